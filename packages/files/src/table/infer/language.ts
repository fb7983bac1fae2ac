import type { Language } from '../roles.js';
import type { Column } from './column.js';

/** Words that give away the language of a header. */
const TELLING: readonly (readonly [Language, RegExp])[] = [
  ['de', /soll|haben|betrag|buchung|^beleg|^blg$|^g?kto$|umsatz|gegenkonto/],
  ['fr', /^compte|libelle|^piece$|montant$|ecriture/],
  ['no', /^bilag|dato$|^belo[pb]$|^bogf|^bokfor(?!ingsdatum)|^tekst$/],
  ['nl', /bedrag|boek|rekening|omschrijving/],
  ['fi', /^tili|^tosite|selite|paiva|pvm/],
  ['sv', /belopp|^verifika|bokforingsdatum/],
  ['it', /^(dare|avere|conto|importo|descrizione|registrazione)$/],
  ['es', /^(fecha|cuenta|subcuenta|importe|concepto|debe|haber|asiento)$/],
  ['pt', /^(conta|lancamento|historico|descricao)$/],
  ['pl', /^(kwota|ksiegowania|dowodu?|winien|wn|opis)$/],
];

export function languageOf(columns: readonly Column[]): Language | undefined {
  const words = columns.flatMap(({ meaning }) => meaning.words);
  const votes = TELLING.map(([language, telling]) => ({
    language,
    count: words.filter((word) => telling.test(word)).length,
  }));
  return votes.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.language;
}
