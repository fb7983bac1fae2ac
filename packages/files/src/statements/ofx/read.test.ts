import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { refusal } from '../../../test/files.js';
import { statementOf, summarise } from '../../../test/statements.js';
import { openLedgerFile } from '../../index.js';

const sgml = `OFXHEADER:100
DATA:OFXSGML

<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>USD<BANKACCTFROM><ACCTID>0012</BANKACCTFROM>
<BANKTRANLIST><DTSTART>20260301<DTEND>20260331
<STMTTRN><TRNTYPE>CREDIT<DTPOSTED>20260320<TRNAMT>+1,200.50<FITID>2<MEMO><NAME>A &amp; B & Co</STMTTRN>
<STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20260303230000[-8:PST]<TRNAMT>-20,5<FITID>1<CHECKNUM>1001</STMTTRN>
</BANKTRANLIST><LEDGERBAL><BALAMT>2000<DTASOF>20260331</LEDGERBAL></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>`;

it('reads OFX 1, and derives the opening balance', async () => {
  expect(await statementOf(sgml)).toMatchObject({
    entries: ['2026-03-03 -20.50', '2026-03-20 1200.50'],
    ids: ['2026-03-03/1', '2026-03-20/2'],
    lines: [{ account: '0012', reference: '1001' }, { description: 'A & B & Co' }],
    days: ['2026-03-01', '2026-03-31'],
    balances: ['820.00', '2000.00'],
    findings: [],
  });
});

it('does not use a balance of a later day', async () => {
  expect(await statementOf(sgml.replace('<DTASOF>20260331', '<DTASOF>20260409'))).toMatchObject({
    balances: [undefined, undefined],
    findings: ['value-left-out'],
  });
});

it('asks what positive debits mean', async () => {
  const unsigned = sgml.replace('-20,5', '20,5');
  await expect(statementOf(unsigned)).rejects.toMatchObject(refusal('bad-file', /DEBIT.*line 7/));
  expect((await statementOf(unsigned, { plus: 'credit' })).entries).toEqual([
    '2026-03-03 -20.50',
    '2026-03-20 1200.50',
  ]);
});

it.each([
  [sgml.slice(0, sgml.indexOf('</BANKTRANLIST>')), /cut off.*line 8/],
  [sgml.replace('Co</STMTTRN>', 'Co'), /damaged.*line 7/],
  [sgml.replace('<TRNAMT>-20,5', ''), /line 7: <TRNAMT> is missing/],
])('refuses a damaged file', async (content, message) => {
  await expect(statementOf(content)).rejects.toMatchObject(refusal('bad-file', message));
});

describe.skipIf(noSamples)('a public sample', () => {
  it('has a bank account and a card', async () => {
    const file = await openLedgerFile(samplePath('exports/bank.ofx'));
    expect((await summarise(file)).lines.map(({ amount }) => amount)).toEqual([
      '-80.00',
      '-90.00',
      '-100.00',
      '-90.00',
    ]);
    expect(await file.openingBalances()).toMatchObject([
      { account: '123412341234', amount: '-562.00' },
      { account: '123456', amount: '2516.56', date: '2013-08-01' },
    ]);
  });
});
