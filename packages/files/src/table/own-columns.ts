import { type DimensionRef, formatPeriod, type Journal } from '@crossledger/core';
import { headerKey } from './roles.js';

/** The columns of a table that holds journals whole, and how a spreadsheet should treat each. */
export const JOURNAL_COLUMNS = {
  journal: 'text',
  line: 'number',
  daybook: 'text',
  number: 'text',
  date: 'date',
  period: 'text',
  account: 'text',
  amount: 'amount',
  currency: 'text',
  reference: 'text',
  description: 'text',
  lineDescription: 'text',
  partyRole: 'text',
  party: 'text',
  dimensions: 'text',
  taxCode: 'text',
  taxRate: 'number',
  taxAmount: 'amount',
  foreignCurrency: 'text',
  foreignAmount: 'amount',
  quantity: 'number',
  kind: 'text',
  status: 'text',
  dueDate: 'date',
  marker: 'text',
  lineId: 'text',
  lineReference: 'text',
  lineDate: 'date',
  lineDueDate: 'date',
} as const;

export type JournalColumn = keyof typeof JOURNAL_COLUMNS;

export function isOwnTable(headers: readonly string[]): boolean {
  const keys = headers.map(headerKey);
  return ['journal', 'lineDescription', 'partyRole'].every((name) => keys.includes(headerKey(name)));
}

/** `cost-centre=100; project=P7`, or JSON where that would be unclear. */
function dimensionsCell(dimensions: readonly DimensionRef[]): string {
  const isPlain = dimensions.every(
    ({ type, code, amount }) => !amount && [type, code].every((text) => /^[\w.-]+$/.test(text)),
  );
  return isPlain ? dimensions.map(({ type, code }) => `${type}=${code}`).join('; ') : JSON.stringify(dimensions);
}

/** One row per line, which `openLedgerFile` reads back as the same journal. A journal without lines gets one row. */
export function journalRows(journal: Journal): Partial<Record<JournalColumn, string>>[] {
  const { id, period, lines, ...rest } = journal;
  const header = { journal: id, period: period && formatPeriod(period), ...rest };
  if (lines.length === 0) return [header];
  return lines.map((line, i) => ({
    ...header,
    line: String(i + 1),
    account: line.account,
    amount: line.amount,
    lineDescription: line.description,
    partyRole: line.party?.role,
    party: line.party?.code,
    dimensions: line.dimensions && dimensionsCell(line.dimensions),
    taxCode: line.tax?.code,
    taxRate: line.tax?.rate,
    taxAmount: line.tax?.amount,
    foreignCurrency: line.foreign?.currency,
    foreignAmount: line.foreign?.amount,
    quantity: line.quantity,
    lineId: line.id,
    lineReference: line.reference,
    lineDate: line.date,
    lineDueDate: line.dueDate,
  }));
}
