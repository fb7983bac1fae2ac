/** A chart does not mark its equity. An account with one of these words may be equity. */
export const EQUITY_NAME =
  /result|retained|earnings|profit|equity|[ck]apita+l|reserv|vinst|winst|vermogen|voitto|tulos|pääoma|gewinn|overskud/i;

const RESULT_WORD = /result|retained|earnings|profit|vinst|winst|voitto|tulos|gewinn|overskud/i;
/** A capital loan or an equity investment has a word of equity in its name, and is none. */
const OTHER_WORD =
  /loan|debt|payable|receivable|suspense|invest|\bcash\b|\bbank|accru|provision|sharing|bonus|(?<!after )\btax|lening|schuld|lån|skuld|fordr|laina|velka|velat|darlehen/i;
/** "Capital" and "reserve" say little, so they count only beside these words. */
const CAPITAL_WORD =
  /^(?:equity|(?:aktie|aandelen|eigen|egen|stamm|grund)?[ck]apita+l|reserves?|reservfond|vermogen|(?:osake)?pääoma)$/;
const QUALIFIER =
  /^(?:s|and|accounts?|(?:owner|partner|member|shareholder|stockholder|proprietor)s?|share|general|legal|other|opening|balance|eget|fritt|annen|eigen|algemene|overige|wettelijke|oma|vapaa)$/;

export const isCalledOtherThanEquity = (name: string): boolean => OTHER_WORD.test(name);

export function isPlainlyEquity(name: string): boolean {
  const words = name.toLowerCase().match(/\p{L}+/gu) ?? [];
  const telling = words.filter((word) => !QUALIFIER.test(word));
  return RESULT_WORD.test(name) || (telling.length > 0 && telling.every((word) => CAPITAL_WORD.test(word)));
}
