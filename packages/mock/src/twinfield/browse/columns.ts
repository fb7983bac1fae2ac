import { divideAmount, multiplyAmount } from '@crossledger/core';
import type { Category } from '../office/chart.js';
import { USER, wireDate, wireTimestamp } from '../office/values.js';
import type { Transaction, TransactionLine } from '../transactions/view.js';

export const PREFIX = 'fin.trs.';

export interface Row {
  readonly head: Transaction;
  readonly line: TransactionLine;
}

export type CellType = 'String' | 'Number' | 'Decimal' | 'Value' | 'Date' | 'Datetime';
type Text = string | undefined;

/** A column of the header is the same on all of a transaction's rows, so it can be judged once for them all. */
export type Column = { readonly type: CellType } & ({ ofHead(head: Transaction): Text } | { ofRow(row: Row): Text });

export function cellText(column: Column, row: Row): string {
  return ('ofHead' in column ? column.ofHead(row.head) : column.ofRow(row)) ?? '';
}

const head = (ofHead: (head: Transaction) => Text, type: CellType = 'String'): Column => ({ type, ofHead });
const line = (ofRow: (row: Row) => Text, type: CellType = 'String'): Column => ({ type, ofRow });
const empty = (type?: CellType): Column => head(() => undefined, type);

const TYPE_GROUPS: Readonly<Record<Category, string>> = {
  sales: 'SALESINVOICE',
  purchase: 'PURCHASEINVOICE',
  bank: 'BANK',
  cash: 'CASH',
  journal: 'JOURNAL',
};

function openValue({ open, value, line: { amount } }: TransactionLine): Text {
  return open && amount !== '0.00' ? divideAmount(multiplyAmount(open, value), amount) : open;
}

const DIMENSIONS = (['dim1', 'dim2', 'dim3'] as const).flatMap((dim): [string, Column][] => [
  [`line.${dim}`, line((row) => row.line[dim]?.code)],
  [`line.${dim}name`, line((row) => row.line[dim]?.name)],
  [`line.${dim}type`, line((row) => row.line[dim]?.type)],
]);
const GROUPS = [1, 2, 3, 4, 5].flatMap((n): [string, Column][] => [
  [`line.dim1group${n}`, empty()],
  [`line.dim1group${n}name`, empty()],
]);
// A free text of the header shows on every line.
const FREE_TEXTS = [1, 2, 3].map((n): [string, Column] => [`line.freetext${n}`, head((t) => t.freeTexts[n - 1])]);

/** By field name, without the prefix. */
export const COLUMNS: ReadonlyMap<string, Column> = new Map([
  ...DIMENSIONS,
  ...GROUPS,
  ...FREE_TEXTS,
  ...Object.entries({
    'head.office': head((t) => t.office.code),
    'head.officename': head((t) => t.office.name),
    'head.year': head((t) => String(t.period.year), 'Number'),
    'head.period': head((t) => String(t.period.number), 'Number'),
    'head.yearperiod': head((t) => t.office.spellPeriod(t.period)),
    'head.typecategory': head((t) => (t.category === 'cash' ? 'cashbook' : t.category)),
    'head.code': head((t) => t.daybook.code),
    'head.shortname': head((t) => t.daybook.name),
    'head.number': head((t) => t.number, 'Decimal'),
    'head.status': head((t) => t.status),
    'head.date': head((t) => wireDate(t.journal.date), 'Date'),
    'head.curcode': head((t) => t.currency),
    'head.relation': head((t) => t.relation?.code),
    'head.relationname': head((t) => t.relation?.name),
    'head.inpdate': head((t) => wireTimestamp(t.createdAt), 'Datetime'),
    'head.modified': head((t) => wireTimestamp(t.modifiedAt), 'Datetime'),
    'head.user': head(() => USER.code),
    'head.username': head(() => USER.name),
    'head.origin': head((t) => t.origin),
    'head.regime': head((t) => t.regime),
    'head.browseregime': head((t) => t.regime),
    'head.balanceregimeprompt': head((t) => t.regime),
    'head.reportingstructure': empty(),
    'mng.type': head((t) => TYPE_GROUPS[t.category]),
    'line.valuesigned': line((row) => row.line.value, 'Value'),
    'line.basevaluesigned': line((row) => row.line.line.amount, 'Value'),
    'line.repvaluesigned': empty('Value'),
    'line.debitcredit': line((row) => row.line.side),
    'line.vatcode': line((row) => row.line.line.tax?.code),
    'line.vatbasevaluesigned': line((row) => (row.line.type === 'vat' ? '0.00' : row.line.line.tax?.amount), 'Value'),
    'line.quantity': line((row) => row.line.line.quantity, 'Decimal'),
    'line.datedue': line(({ head, line }) => wireDate(line.line.dueDate ?? head.journal.dueDate ?? ''), 'Date'),
    'line.matchstatus': line(({ line: { open } }) =>
      open ? (open === '0.00' ? 'matched' : 'available') : 'notmatchable',
    ),
    'line.openbasevaluesigned': line((row) => row.line.open, 'Value'),
    'line.openvaluesigned': line((row) => openValue(row.line), 'Value'),
    'line.modified': head((t) => wireTimestamp(t.modifiedAt), 'Datetime'),
    'line.chequenumber': empty(),
    'line.description': line((row) => row.line.line.description),
    'line.invnumber': line((row) => row.line.line.reference ?? row.head.journal.reference),
  }),
]);
