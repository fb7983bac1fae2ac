import type { CallOptions, OpenItem, OpenItemFilter } from '@crossledger/core';
import { compact, openItemMatcher, parseOpenItemFilter } from '@crossledger/core/adapter';
import type { Books } from '../books.js';
import { browsePeriods } from '../browse/browse.js';
import { between, equal, isBooked } from '../browse/query.js';
import type { Row, RowSink } from '../browse/rows.js';
import { optionalDate, readAmount } from '../client/values.js';
import { idOfRow } from '../journals/ids.js';

const COLUMNS = [
  'head.status',
  'head.date',
  'head.curcode',
  'line.dim1',
  'line.dim2',
  'line.dim2name',
  'line.invnumber',
  'line.datedue',
  'line.basevaluesigned',
  'line.openvaluesigned',
  'line.openbasevaluesigned',
] as const;
type Field = (typeof COLUMNS)[number];

const LEDGERS = [
  ['customer', '130_3'],
  ['supplier', '230_2'],
] as const;

function toOpenItem(row: Row<Field>, role: OpenItem['role'], base: string | undefined): OpenItem {
  const [currency, open] = [row.get('head.curcode'), row.get('line.openvaluesigned')];
  const foreign = base && currency && open && currency !== base;
  return compact({
    role,
    party: row.get('line.dim2'),
    partyName: row.get('line.dim2name'),
    amount: readAmount(row.get('line.basevaluesigned'), "an item's amount"),
    openAmount: readAmount(row.get('line.openbasevaluesigned'), "an item's open amount"),
    foreign: foreign ? { currency, amount: readAmount(open, "an item's foreign amount") } : undefined,
    date: optionalDate(row.get('head.date'), "an item's date"),
    dueDate: optionalDate(row.get('line.datedue'), "an item's due date"),
    reference: row.get('line.invnumber'),
    account: row.get('line.dim1'),
    journal: idOfRow(row.key),
    line: row.key.line,
  });
}

export async function readOpenItems(
  { client, directory }: Books,
  options: OpenItemFilter & CallOptions = {},
): Promise<OpenItem[]> {
  const filter = parseOpenItemFilter(options);
  const { signal } = options;
  const { currency } = await directory.company(signal);
  const items = new Map<string, OpenItem>();
  for (const [role, code] of LEDGERS.filter(([role]) => (filter.role ?? role) === role)) {
    const sink = (): RowSink<Field, OpenItem[]> => {
      const rows: OpenItem[] = [];
      return {
        add: (row) => void (isBooked(row.get('head.status')) && rows.push(toOpenItem(row, role, currency))),
        end: () => rows,
      };
    };
    // An item in a payment run is `proposed`, and still open. A criterion takes one value.
    for (const status of ['available', 'proposed']) {
      const party = filter.party ? [between('line.dim2', filter.party, filter.party)] : [];
      const query = { code, columns: COLUMNS, criteria: [equal('line.matchstatus', status), ...party] };
      for await (const part of browsePeriods(client, { query, sink, signal })) {
        for (const [i, item] of part.entries()) items.set(`${item.journal} ${item.line ?? i}`, item);
      }
    }
  }
  return [...items.values()].filter(openItemMatcher(filter)).filter(({ openAmount }) => openAmount !== '0.00');
}
