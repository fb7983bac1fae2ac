import { expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { bakeryXaf, journalsOf, refusal, saftFile, xaf2 } from '../../test/files.js';
import { openLedgerFile } from '../index.js';

const version2 = xaf2(['4100', 'debit', '5'], ['1100', 'credit', '5']);
const CASH_REGISTER = `<auditfile xmlns="urn:StandardAuditFile-Taxation-CashRegister:NO">
<header><fiscalYear>2026</fiscalYear><auditfileVersion>1.0</auditfileVersion></header></auditfile>`;

it.each([
  ['XAF 3 lines of another name', bakeryXaf.replaceAll('trLine>', 'row>'), /<row> holds amounts/],
  ['XAF 2 lines of another name', version2.replaceAll('line>', 'row>'), /<row> holds amounts/],
  ['one such line among known ones', version2.replace('line>', 'row>').replace('/line>', '/row>'), /<row> holds/],
  ['SAF-T lines of another name', saftFile.replaceAll('n1:Line>', 'n1:Row>'), /<Row> holds amounts/],
  ['only empty journals', xaf2(), /none of them has a line/],
  ['XAF 2 transactions of another name', version2.replaceAll('transaction>', 'entry>'), /journal\/entry/],
  ['SAF-T transactions of another name', saftFile.replaceAll('n1:Transaction>', 'n1:Entry>'), /Journal\/Entry/],
  ['XAF 3 transactions of another name', bakeryXaf.replace(/(transaction|trLine)>/g, 'my$1>'), /mytransaction/],
  ['a header alone', version2.replace(/<transactions>.*<\/transactions>/s, ''), /holds no books/],
  ['a company alone', bakeryXaf.replace(/<company>.*<\/company>/s, '<company/>'), /holds no books/],
])('refuses %s', async (_, content, message) => {
  await expect(journalsOf(content)).rejects.toMatchObject(refusal('bad-file', message));
});

it('refuses a cash register file by name', async () => {
  await expect(journalsOf(CASH_REGISTER)).rejects.toMatchObject(refusal('unsupported', /SAF-T Cash Register/));
});

it.skipIf(noSamples)("refuses the tax office's cash register example by name", async () => {
  await expect(openLedgerFile(samplePath('exports/saft-no-cash-register.xml'))).rejects.toThrow(/Cash Register/);
});
