/** What spreadsheets show in place of a formula's result, without the `#` and the closing `!` or `?`. */
const ERROR_NAMES = {
  english: 'N/A REF VALUE NAME DIV/0 NULL NUM SPILL CALC FIELD BLOCKED CONNECT BUSY UNKNOWN GETTING_DATA ERROR',
  dutch: 'N/B VERW WAARDE NAAM DEEL/0 DELING.DOOR.0 LEEG GETAL OVERLOOP OVERLOPEN',
  german: 'NV BEZUG WERT ZAHL ÜBERLAUF KALK',
  french: 'N/D VALEUR NOM NUL NOMBRE PROPAGATION EPARS',
  finnish: 'PUUTTUU VIITTAUS ARVO NIMI JAKO/0 TYHJÄ LUKU LEVITTYMINEN',
  swedish: 'SAKNAS REFERENS VÄRDEFEL VÄRDE NAMN DIVISION/0 SKÄRNING OGILTIGT',
  norwegianAndDanish: 'I/T VERDI NAVN OVERFLYT REFERENCE VÆRDI OVERLØB',
};
const NAMES = new Set(Object.values(ERROR_NAMES).flatMap((names) => names.split(' ')));
const LIBREOFFICE_ERROR = /^(Err|Fout|Fehler|Virhe|Fel|Feil|Fejl) ?: ?5\d\d$/i;
/** Every language writes most errors so, and no account code looks like it. */
const ANY_LANGUAGE = /^#[¡¿]?\p{Lu}[\p{Lu}/0.]+[!?]$/u;
/** A column that was too narrow when the sheet was saved as text. */
const TOO_NARROW = /^#{4,}$/;

export const FILL_IN = 'Fill in the code, or use the original export.';

/** Whether a cell holds a spreadsheet's error, such as `#N/A`, and so no code. */
export function isErrorCell(cell: string): boolean {
  const text = cell.trim();
  if (!text.startsWith('#')) return text.includes(':') && LIBREOFFICE_ERROR.test(text);
  return (
    NAMES.has(text.slice(1).replace(/[!?]$/, '').toUpperCase()) || ANY_LANGUAGE.test(text) || TOO_NARROW.test(text)
  );
}
