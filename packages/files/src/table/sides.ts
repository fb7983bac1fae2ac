import { markOf, numberOf } from './numbers.js';
import { headerKey } from './roles.js';
import { type Cell, cellText, type Row } from './rows.js';

export type Side = 'debit' | 'credit';

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split('|').map(headerKey));

const MONEY_IN = wordSet(
  'Bij|Bijschrijving|Ontvangst|Ontvangen|Inkomsten|In|Money in|Paid in|Inflow|Incoming|Deposit|Received|Receipt|CRDT|' +
    'Pano|Tulo|Sisään|Insättning|Inbetalning|Inn|Ind|Ein|Eingang|Einnahme|Gutschrift|Entrée|Recette|Entrada|Entrata',
);
const MONEY_OUT = wordSet(
  'Af|Afschrijving|Uitgave|Uitgaven|Uit|Out|Money out|Paid out|Outflow|Outgoing|Withdrawal|Spent|DBIT|' +
    'Otto|Meno|Ulos|Uttag|Utbetalning|Ut|Ud|Aus|Ausgang|Ausgabe|Belastung|Lastschrift|Sortie|Dépense|Salida|Uscita',
);
/** Sides that are not read, but that show a column to be one of sides, which must not be passed over. */
const UNREAD_SIDE = /^(s|h|soll|haben|debe|haber|dare|avere|débit|crédit|wn|ma|[-+−])$/i;
const SIDE_HEADERS = wordSet('CD|SH|CR/DR|Credit/Debit|Soll/Haben|Soll/Haben-Kennzeichen|Sens|Richting|Direction');
/** With more negative amounts than this, the amounts carry their own signs. */
const MOST_REVERSALS = 0.25;

export function sideOf(text: string): Side | undefined {
  if (/^(d|dr|db|deb|debit|debet|veloitus)\.?$/i.test(text)) return 'debit';
  return /^([ck]|[ck]r|[ck]red|[ck]redit|hyvitys)\.?$/i.test(text) ? 'credit' : undefined;
}

/** A bank statement says which way the money went. In the books, money in is a debit on the bank account. */
function directionOf(text: string): Side | undefined {
  if (text === '') return undefined;
  const key = headerKey(text);
  if (MONEY_IN.has(key)) return 'debit';
  return MONEY_OUT.has(key) ? 'credit' : undefined;
}

/** The side that a cell in a column of sides gives. */
export const bookedSide = (text: string): Side | undefined => sideOf(text) ?? directionOf(text);

/** A cell's value before the file's decimal mark is known. It is for votes only, never for an amount. */
export function roughNumber(cell: Cell | undefined): number {
  return cell ? Number(numberOf(cell, markOf(cell) === ',' ? ',' : '.') ?? 0) : 0;
}

/** Whether the header lists the column's values, as "Af Bij" and "In/Out" do. */
function listsValues(header: string, values: readonly string[]): boolean {
  const words = header.toLowerCase().split(/[\s/|_-]+/);
  return words.length >= 2 && words.length <= 3 && values.every((value) => words.includes(value));
}

function holdsSides(header: string, values: readonly string[]): boolean {
  const isSide = (value: string): boolean => bookedSide(value) !== undefined || UNREAD_SIDE.test(value);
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
