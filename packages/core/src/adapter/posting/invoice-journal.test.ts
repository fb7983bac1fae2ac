import { expect, it } from 'vitest';
import { invoiceJournal } from './invoice-journal.js';

const party = { role: 'customer', code: '1001', controlAccount: '1300' };
const rates = [{ rate: '24' }, { from: '2024-09-01', rate: '25.5' }];
const taxCodes = [{ code: 'VAT', accounts: ['1530'], rates }];

it.each([
  ['the old rate on its last day', '2024-08-31', '-24.00'],
  ['a new rate on its first day', '2024-09-01', '-25.50'],
])('taxes an invoice at %s', (_, date, tax) => {
  const lines = [{ account: '8000', amount: '100.00', tax: { code: 'VAT' } }];
  const { value } = invoiceJournal({ kind: 'sales', party: '1001', date, lines }, { party, taxCodes });
  expect(value.lines.at(-1)).toMatchObject({ account: '1530', amount: tax });
});
