const PLACEHOLDER = /^(NOT ?PROVIDED|NONREF|NICHT ANGEGEBEN|UNKNOWN|N\/A|0+|-+)$/i;
const IBAN = /^[A-Z]{2}\d\d[A-Z\d]{10,30}$/;
const RF_REFERENCE = /\bRF\d\d(?:[A-Z\d]{1,21}|(?: [A-Z\d]{4}){0,5}(?: [A-Z\d]{1,4}))\b/g;
const LABELLED_REFERENCE =
  /\b(?:betalingskenm(?:erk|\.)|viite(?:numero|nro)?|OCR(?:-?(?:nr|nummer|referens))?|KID(?:-?(?:nr|nummer))?)[.: ]+(\d{4}(?: \d{4}){3}|\d{1,5}(?: \d{5})+|\d{2,25})\b/i;

/** A text on one line, or nothing when it is blank. */
export const tidy = (text: string | undefined): string | undefined => text?.replace(/\s+/g, ' ').trim() || undefined;

/** The different texts, in one. */
export const joinTexts = (texts: readonly (string | undefined)[]): string | undefined =>
  tidy([...new Set(texts.map(tidy))].join(' '));

/** A reference, or nothing for what banks write where there is none. */
export function meaningful(text: string | undefined): string | undefined {
  const reference = tidy(text);
  return reference === undefined || PLACEHOLDER.test(reference) ? undefined : reference;
}

export const withoutSpaces = (text: string): string => text.replace(/\s/g, '').toUpperCase();

export const isIban = (text: string): boolean => IBAN.test(withoutSpaces(text));

/** An IBAN in its one spelling, and any other account number as it is. */
export const accountCode = (text: string | undefined): string | undefined =>
  text !== undefined && isIban(text) ? withoutSpaces(text) : meaningful(text);

/** The check of ISO 7064 that IBANs and RF references share. */
export function passesMod97(code: string): boolean {
  const digits = [...(code.slice(4) + code.slice(0, 4))].map((character) => Number.parseInt(character, 36));
  return BigInt(digits.join('')) % 97n === 1n;
}

/** A creditor reference in free text: a valid RF reference, or a number that is labelled as one. */
export function referenceIn(text: string | undefined): string | undefined {
  const rf = text?.match(RF_REFERENCE)?.map(withoutSpaces).find(passesMod97);
  return rf ?? meaningful(LABELLED_REFERENCE.exec(text ?? '')?.[1]?.replaceAll(' ', ''));
}
