import { roughNumber } from './numbers.js';
import { headerKey } from './roles.js';
import { cellText, type Row } from './rows.js';
import { bookedSide, directionOf, wordSet } from './side-words.js';

export { roughNumber } from './numbers.js';
export { bookedSide, type Side, sideOf } from './side-words.js';

const SIDE_HEADERS = wordSet('CD|SH|CR/DR|Credit/Debit|Soll/Haben|Soll/Haben-Kennzeichen|Sens|Richting|Direction');
/** With more negative amounts than this, the amounts carry their own signs. */
const MOST_REVERSALS = 0.25;

/** Whether the header lists the column's values, as "Af Bij" and "In/Out" do. */
function listsValues(header: string, values: readonly string[]): boolean {
  const words = header.toLowerCase().split(/[\s/|_-]+/);
  return words.length >= 2 && words.length <= 3 && values.every((value) => words.includes(value));
}

function holdsSides(header: string, values: readonly string[]): boolean {
  const isSide = (value: string): boolean => bookedSide(value) !== undefined;
  const isNamed = SIDE_HEADERS.has(headerKey(header));
  if (values.length === 1) {
    const [value = ''] = values;
    // One short word can be anything: a status, a country or a state.
    const isPlainDirection = value.length > 2 && directionOf(value) !== undefined;
    return isPlainDirection || (isSide(value) && (isNamed || listsValues(header, values)));
  }
  const sides = new Set(values.map(bookedSide));
  const hasBothSides = sides.has('debit') && sides.has('credit');
  const isPair = values.length === 2 && (isNamed || listsValues(header, values));
  return isPair || (values.every(isSide) && (hasBothSides || values.length === 2));
}

/** The column that gives unsigned amounts their side, whatever its header is. */
export function findSideColumn(
  headers: readonly string[],
  unread: readonly number[],
  amountAt: number,
  below: readonly Row[],
): number | undefined {
  const rows = below.filter(({ cells }) => roughNumber(cells[amountAt]) !== 0);
  const amounts = rows.map(({ cells }) => roughNumber(cells[amountAt]));
  const negatives = amounts.filter((amount) => amount < 0).length;
  if (negatives > MOST_REVERSALS * rows.length) return undefined;

  return unread.find((position) => {
    const words = rows.map(({ cells }) => cellText(cells[position]).toLowerCase());
    const filled = words.filter(Boolean);
    if (filled.length * 2 <= rows.length) return false;
    const negativeWords = new Set(words.filter((word, i) => word && (amounts[i] ?? 0) < 0));
    const positiveWords = new Set(words.filter((word, i) => word && (amounts[i] ?? 0) > 0));
    const repeatsTheSigns = negatives > 0 && ![...negativeWords].some((word) => positiveWords.has(word));
    return !repeatsTheSigns && holdsSides(headers[position] ?? '', [...new Set(filled)]);
  });
}
