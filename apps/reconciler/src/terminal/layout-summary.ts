import type { TableLayout } from '@crossledger/files';
import { table } from '@crossledger/reports/internal/text';

const SIGNS: Readonly<Record<TableLayout['signs'], string>> = {
  'debit-and-credit': 'debit and credit columns',
  'negative-credit': 'debit and credit columns, with credits negative',
  'plus-is-debit': 'one column, plus is debit',
  'plus-is-credit': 'one column, plus is credit',
  'amount-and-side': 'an amount and its side',
  'two-accounts': 'a debit account, a credit account and an amount',
};
const ORDERS = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

export function layoutSummary({
  separator,
  sheet,
  headerLine,
  columns,
  decimal,
  dateOrder,
  signs,
}: TableLayout): string[] {
  const facts = [
    ['Sheet', sheet],
    ['Separator', separator === '\t' ? 'tab' : separator],
    ['Header', headerLine === 0 ? 'none' : `line ${headerLine}`],
    ['Amounts', SIGNS[signs]],
    ['Decimal mark', decimal && (decimal === ',' ? 'comma' : 'point')],
    ['Dates', dateOrder && ORDERS[dateOrder]],
  ];
  return [
    'Layout',
    ...table(
      'll',
      facts.flatMap(([name = '', value]) => (value ? [[name, value]] : [])),
    ),
    '',
    'Columns (change one with --column ROLE=HEADER)',
    ...table(
      'rll',
      columns.map(({ header, role }, i) => [String(i + 1), header, role ?? 'not read']),
    ),
    '',
  ];
}
