/** What the texts of a line give to know it by. */
export interface Clues {
  /** Numbers and codes, such as `1001` and `inv1001`. */
  readonly codes: ReadonlySet<string>;
  /** In the order of the text. */
  readonly words: ReadonlySet<string>;
  /** The words in the counterparty's name. */
  readonly party: ReadonlySet<string>;
}

const SHORTEST_NUMBER = 3;
const SHORTEST_WORD = 3;
/** A text can be a whole invoice, and its start tells enough. */
const LONGEST_TEXT = 2000;

const DATE = /\b(?:\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-](?:\d{4}|\d\d)|\d\d:\d\d(?::\d\d)?)\b/g;
const YEAR = /^20\d\d$/;
const IBAN = /\b[a-z]{2}\d\d[a-z0-9]{11,30}\b/g;
/** ISO 11649: `RF`, two check digits and the creditor's own reference, which is printed in groups of four. */
const CREDITOR_REFERENCE = /\brf\d\d((?: ?\d{1,4})+|[a-z0-9]{1,21})\b/g;
/** A Finnish reference is printed in groups of five, counted from its end. */
const GROUPED_NUMBER = /\b\d{1,5}(?: \d{5})+\b/g;
const CODE = /(\p{L}*)[-/_#.]?(\d+)/gu;
const WORD = /\p{L}+/gu;
const LEGAL_FORM = /^(ltd|limited|inc|llc|plc|gmbh|oyj|aps|vof|sarl|the|and|van|der|och)$/;
const CHECK_WEIGHTS = [7, 3, 1];

const plain = (text: string): string =>
  text.slice(0, LONGEST_TEXT).toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '');

const withoutZeros = (digits: string): string => digits.replace(/^0+(?=.)/, '');

/** A Finnish reference is a number of the creditor's, mostly the invoice's, with a check digit after it. */
function baseOfReference(digits: string): string | undefined {
  const base = digits.slice(0, -1);
  const sum = [...base].reverse().reduce((total, digit, at) => total + Number(digit) * (CHECK_WEIGHTS[at % 3] ?? 0), 0);
  return (10 - (sum % 10)) % 10 === Number(digits.at(-1)) ? base : undefined;
}

function codesIn(text: string): Set<string> {
  const ungrouped = (reference: string): string => reference.replaceAll(' ', '');
  const references = [
    ...[...text.matchAll(CREDITOR_REFERENCE)].map(([, own = '']) => ungrouped(own)),
    ...(text.match(GROUPED_NUMBER) ?? []).map(ungrouped),
  ];
  const rest = text.replace(CREDITOR_REFERENCE, ' ').replace(IBAN, ' ').replace(DATE, ' ');
  const codes = new Set<string>();
  for (const [, letters = '', digits = ''] of [rest, ...references].join(' ').matchAll(CODE)) {
    const number = withoutZeros(digits);
    if (YEAR.test(number)) continue;
    if (letters !== '') codes.add(letters + number);
    if (number.length >= SHORTEST_NUMBER) codes.add(number);
    const base = letters === '' && number.length > SHORTEST_NUMBER + 1 ? baseOfReference(number) : undefined;
    if (base !== undefined) codes.add(base);
  }
  return codes;
}

const wordsIn = (text: string): Set<string> =>
  new Set((text.match(WORD) ?? []).filter((word) => word.length >= SHORTEST_WORD && !LEGAL_FORM.test(word)));

export function cluesOf(reference: string, texts: readonly string[], partyName: string): Clues {
  const text = plain(texts.join(' ; '));
  const codes = codesIn(`${plain(reference)} ; ${text}`);
  // A short reference, such as 17 or A/B, names its line although no text would give it away.
  const whole = withoutZeros(plain(reference).replace(/[^\p{L}\d]/gu, ''));
  if (/[1-9]/.test(whole)) codes.add(whole);
  return { codes, words: wordsIn(`${text} ; ${plain(partyName)}`), party: wordsIn(plain(partyName)) };
}
