import { addAmounts } from '@crossledger/core';
import type { XmlNode } from '../../xml/parse.js';
import { escapeText, type Markup, tag } from '../../xml/write.js';
import { refusedRoot } from '../documents/echo.js';
import type { Office } from '../office/office.js';
import { compareText } from '../office/values.js';
import { GatewayTimeout } from '../soap/faults.js';
import { registerOf } from '../transactions/register.js';
import { linesOf, type Transaction, transactionOf } from '../transactions/view.js';
import { type CellType, cellText, PREFIX, type Row } from './columns.js';
import { ColumnError, comparerFor } from './criteria.js';
import { type Field, type Query, readQuery } from './query.js';

const DISPLAY_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ draft: 'Klad', temporary: 'Concept', final: 'Definitief', debit: 'Debet', credit: 'Credit' }),
);

export function transactionsIn(office: Office): Transaction[] {
  const { books, variants } = office;
  const register = registerOf(office);
  const horizon = variants.browseLagMs > 0 ? books.clock.now() - variants.browseLagMs : Number.POSITIVE_INFINITY;
  const saved = books
    .entries()
    .filter(({ journal, createdAt }) => journal.status !== 'void' && createdAt <= horizon)
    .map((entry) => transactionOf(entry, register.keyOf(entry), office));
  return variants.draft && saved[0] ? [...saved, { ...saved[0], status: 'draft', number: '-1' }] : saved;
}

function rowsFor({ definition, criteria, order }: Query, office: Office): Row[] {
  const rows = transactionsIn(office)
    .filter((head) => criteria.every(({ column, test }) => !('ofHead' in column) || test(column.ofHead(head) ?? '')))
    .flatMap((head) => linesOf(head).map((line) => ({ head, line })))
    .filter(({ line }) => definition.party === undefined || line.dim2?.type === definition.party)
    .filter((row) => criteria.every(({ column, test }) => !('ofRow' in column) || test(column.ofRow(row) ?? '')));
  if (office.variants.browseRows === 'reversed') rows.reverse();
  if (office.variants.browseRows === 'account') rows.sort((a, b) => compareText(a.line.dim1.code, b.line.dim1.code));
  // The sort is stable, so the last field goes first.
  for (const { field, column, descending } of [...order].reverse()) {
    const compare = comparerFor(field, column.type);
    rows.sort((a, b) => compare(cellText(column, a), cellText(column, b)) * (descending ? -1 : 1));
  }
  return rows;
}

/** What a person would see. The value is the cell's text. */
function displayName(field: string, type: CellType, text: string): string | undefined {
  if (field === 'head.status' || field === 'line.debitcredit') return DISPLAY_NAMES.get(text);
  if (type === 'Date') return text.replace(/(....)(..)(..)/, '$3/$2/$1');
  return type === 'Datetime' ? text.replace(/(....)(..)(..)(..)(..)(..)/, '$3/$2/$1 $4:$5:$6') : undefined;
}

// Written without `tag`, which would be called millions of times for a large ledger.
function cellWriter({ field, column }: Field, optimized: boolean): (row: Row) => string {
  const attributes = optimized ? '' : ` field="${PREFIX}${field}" hideforuser="false" type="${column.type}"`;
  let last: { readonly head: Transaction; readonly xml: string } | undefined;
  return (row) => {
    if (last?.head === row.head) return last.xml;
    const text = cellText(column, row);
    const name = displayName(field, column.type, text);
    const xml = `<td${attributes}${name ? ` name="${name}"` : ''}>${escapeText(text)}</td>`;
    if ('ofHead' in column) last = { head: row.head, xml };
    return xml;
  };
}

/** One row for each set of equal cells, with the amounts added up. */
function summed({ shown }: Query, rows: readonly Row[]): Row[] {
  const sums = new Map<string, Row>();
  for (const row of rows) {
    const key = JSON.stringify(shown.map(({ column }) => column.type === 'Value' || cellText(column, row)));
    const amount = addAmounts(sums.get(key)?.line.line.amount ?? '0', row.line.line.amount);
    sums.set(key, { head: row.head, line: { ...row.line, line: { ...row.line.line, amount } } });
  }
  return [...sums.values()];
}

function* table({ definition, shown, optimized }: Query, rows: readonly Row[]): Generator<string> {
  const total = rows.length;
  yield `<browse result="1" first="${Math.min(1, total)}" last="${total}" total="${total}">`;
  const titles = shown.map(({ field, column, label }) =>
    tag('td', PREFIX + field, { label, hideforuser: 'false', type: column.type }),
  );
  yield tag('th', titles).xml;
  const writers = shown.map((field) => cellWriter(field, optimized));
  for (const row of rows) {
    const { office, daybook, number } = row.head;
    const line = `<code>${escapeText(daybook.code)}</code><number>${number}</number><line>${row.line.id}</line>`;
    const key = `<key><office>${office.code}</office>${definition.sums ? '' : line}</key>`;
    yield `<tr>${writers.map((write) => write(row)).join('')}${key}</tr>`;
  }
  yield '</browse>';
}

/** There is no paging. The rows are chosen at once, so a save during a slow read does not change the answer. */
export function browse(request: XmlNode, office: Office): Markup | Iterable<string> {
  try {
    const query = readQuery(request, office);
    const rows = query.definition.sums ? summed(query, rowsFor(query, office)) : rowsFor(query, office);
    if (rows.length > (office.variants.browseTimeoutRows ?? Infinity)) throw new GatewayTimeout();
    return table(query, rows);
  } catch (error) {
    if (!(error instanceof ColumnError)) throw error;
    const text = `De volgende fouten zijn opgetreden bij de kolommen: ${error.message}`;
    return refusedRoot('browse', text, office.variants);
  }
}
