import { expect, it } from 'vitest';
import { gapsOf, inCase } from './cases.js';

it('compares a DATEV batch with net books by its keys and automatic accounts', async () => {
  const books = inCase('datev-gross');
  expect(Object.keys(gapsOf(await books.report()))).toEqual(['1571', '1576', '1776', '4210', '4940', '8400']);
  const report = await books.report('--gross', 'right');
  expect([report.code, report.verdict, gapsOf(report)]).toEqual([0, 'agree', {}]);
});
