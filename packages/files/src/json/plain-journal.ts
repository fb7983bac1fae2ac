import { type Journal, journalSchema, type Line } from '@crossledger/core';
import { isCalendarDate } from '@crossledger/core/adapter';
import { FILLED_TEXT, field, item, oneOf, optional, readItems, record, SPACE, TEXT, textOf } from './json-patterns.js';

// The patterns accept only what the schema would give back unchanged. In any doubt they refuse, and the schema decides.

type Building<T> = { -readonly [Field in keyof T]: T[Field] };
type Share = NonNullable<Line['dimensions']>[number];

const KINDS = journalSchema.shape.kind.unwrap().options;
const STATUSES = journalSchema.shape.status.unwrap().options;
const ROLES = ['customer', 'supplier', 'other'] as const;
const MOST_DATES = 20_000;

const AMOUNT = String.raw`"((?!-0\.00")-?(?:0|[1-9]\d{0,59})\.\d\d)"`;
const DECIMAL = String.raw`"((?!-0")-?(?:0|[1-9]\d{0,59})(?:\.\d{0,59}[1-9])?)"`;
const CURRENCY = '"([A-Z]{3})"';
const DATE = String.raw`"(\d{4}-\d\d-\d\d)"`;

const SHARE = item(field('type', FILLED_TEXT), field('code', FILLED_TEXT), optional('amount', AMOUNT));

const LINE = item(
  field('account', FILLED_TEXT),
  field('amount', AMOUNT),
  optional('id', FILLED_TEXT),
  optional('description', TEXT),
  optional('reference', TEXT),
  optional('date', DATE),
  optional('dueDate', DATE),
  optional('party', record(field('role', oneOf(ROLES)), field('code', FILLED_TEXT))),
  optional('dimensions', String.raw`\[${SPACE}(\{[^\]]*\])`),
  optional('tax', `(${record(optional('code', FILLED_TEXT), optional('rate', DECIMAL), optional('amount', AMOUNT))})`),
  optional('foreign', record(field('currency', CURRENCY), field('amount', AMOUNT))),
  optional('quantity', DECIMAL),
);

const HEAD = new RegExp(
  [
    `^\\{${SPACE}`,
    optional('version', '1'),
    field('id', FILLED_TEXT),
    optional('daybook', FILLED_TEXT),
    optional('number', FILLED_TEXT),
    optional('kind', oneOf(KINDS)),
    optional('status', oneOf(STATUSES)),
    field('date', DATE),
    optional('period', record(field('year', '([1-9]\\d{0,3})'), field('number', '(0|[1-9]\\d{0,2})'))),
    optional('currency', CURRENCY),
    optional('reference', TEXT),
    optional('description', TEXT),
    optional('dueDate', DATE),
    optional('marker', FILLED_TEXT),
    `"lines"${SPACE}:${SPACE}\\[${SPACE}`,
  ].join(''),
);

const TAIL = new RegExp(`\\]${SPACE}\\}$`, 'y');

const knownDates = new Map<string, string>();

/** One copy of each date, which is quicker to look up later. Nothing for a day that no calendar has. */
function dateOf(text: string): string | undefined {
  const known = knownDates.get(text);
  if (known !== undefined || !isCalendarDate(text)) return known;
  if (knownDates.size < MOST_DATES) knownDates.set(text, text);
  return text;
}

const isBadDate = (text: string | undefined): boolean => text !== undefined && dateOf(text) === undefined;

function readShare([, type = '', code = '', amount]: RegExpExecArray): Share {
  const share: Building<Share> = { type: textOf(type), code: textOf(code) };
  if (amount !== undefined) share.amount = textOf(amount);
  return share;
}

function readLine(found: RegExpExecArray): Line | undefined {
  const { 1: account = '', 2: amount = '', 3: id, 4: description, 5: reference, 6: date, 7: dueDate } = found;
  const { 8: role, 9: party = '', 10: shares, 11: tax, 12: taxCode, 13: taxRate, 14: taxAmount } = found;
  const { 15: currency, 16: foreignAmount = '', 17: quantity } = found;
  if (isBadDate(date) || isBadDate(dueDate)) return undefined;
  const line: Building<Line> = { account: textOf(account), amount: textOf(amount) };
  if (id !== undefined) line.id = textOf(id);
  if (description !== undefined) line.description = textOf(description);
  if (reference !== undefined) line.reference = textOf(reference);
  if (date !== undefined) line.date = date;
  if (dueDate !== undefined) line.dueDate = dueDate;
  if (role !== undefined) line.party = { role: ROLES.find((one) => one === role) ?? 'other', code: textOf(party) };
  if (shares !== undefined) {
    const dimensions: Share[] = [];
    if (readItems(shares, 0, SHARE, readShare, dimensions) === undefined) return undefined;
    line.dimensions = dimensions;
  }
  if (tax !== undefined) {
    const label: Building<NonNullable<Line['tax']>> = {};
    if (taxCode !== undefined) label.code = textOf(taxCode);
    if (taxRate !== undefined) label.rate = textOf(taxRate);
    if (taxAmount !== undefined) label.amount = textOf(taxAmount);
    line.tax = label;
  }
  if (currency !== undefined) line.foreign = { currency, amount: textOf(foreignAmount) };
  if (quantity !== undefined) line.quantity = textOf(quantity);
  return line;
}

const isWhole = (journal: Partial<Journal>): journal is Journal =>
  journal.id !== undefined && journal.date !== undefined && journal.lines !== undefined;

function readHead(found: RegExpExecArray, lines: Line[]): Journal | undefined {
  const { 1: id = '', 2: daybook, 3: number, 4: kind, 5: status, 6: date = '', 7: year, 8: period } = found;
  const { 9: currency, 10: reference, 11: description, 12: dueDate, 13: marker } = found;
  if (isBadDate(dueDate)) return undefined;
  const journal: Partial<Building<Journal>> = { id: textOf(id) };
  if (daybook !== undefined) journal.daybook = textOf(daybook);
  if (number !== undefined) journal.number = textOf(number);
  if (kind !== undefined) journal.kind = KINDS.find((one) => one === kind);
  if (status !== undefined) journal.status = STATUSES.find((one) => one === status);
  journal.date = dateOf(date);
  if (year !== undefined) journal.period = { year: Number(year), number: Number(period) };
  if (currency !== undefined) journal.currency = currency;
  if (reference !== undefined) journal.reference = textOf(reference);
  if (description !== undefined) journal.description = textOf(description);
  if (dueDate !== undefined) journal.dueDate = dueDate;
  if (marker !== undefined) journal.marker = textOf(marker);
  journal.lines = lines;
  return isWhole(journal) ? journal : undefined;
}

/**
 * Reads and checks a journal that has its fields in the model's order and every amount in its one spelling, as most
 * exports do. That is several times as fast as `JSON.parse` and the schema. Nothing for any other text.
 */
export function readPlainJournal(text: string): Journal | undefined {
  const head = HEAD.exec(text);
  if (head === null) return undefined;
  const lines: Line[] = [];
  const end = readItems(text, head[0].length, LINE, readLine, lines);
  if (end === undefined) return undefined;
  TAIL.lastIndex = end;
  return TAIL.test(text) ? readHead(head, lines) : undefined;
}
