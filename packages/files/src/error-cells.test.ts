import { expect, it } from 'vitest';
import { rows } from '../test/books.js';
import { journalsOf, refusal } from '../test/files.js';

const LINES = ['Date,Journal number,Account,Debit,Credit', '2026-01-05,1,4000,5.00,'];

it.each([
  ['an account', [...LINES, '2026-01-05,1,#N/A,,5.00']],
  ['a number', [...LINES, '2026-01-05,#REF!,1100,,5.00']],
  ['a trial balance', ['Account,Name,Debit,Credit', '4000,Rent,5.00,', '#N/B,Bank,,2.00', '1600,Creditors,,3.00']],
])("refuses a spreadsheet's error in %s", async (_, lines) => {
  await expect(journalsOf(rows(...lines))).rejects.toMatchObject(refusal('bad-file', /line 3: .* spreadsheet's error/));
});
