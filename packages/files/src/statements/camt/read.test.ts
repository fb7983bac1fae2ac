import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { refusal } from '../../../test/files.js';
import { statementOf, summarise } from '../../../test/statements.js';
import { openLedgerFile } from '../../index.js';

const money = (amount) =>
  `<Amt Ccy="EUR">${amount.replace('-', '')}</Amt><CdtDbtInd>${amount.startsWith('-') ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
const balance = (type, amount, date) =>
  `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp>${money(amount)}<Dt><Dt>${date}</Dt></Dt></Bal>`;
const entry = (amount, details = '', status = 'BOOK') =>
  `<Ntry>${money(amount)}<Sts><Cd>${status}</Cd></Sts><BookgDt><DtTm>2026-03-03T23:30:00-05:00</DtTm></BookgDt>
  <ValDt><Dt>2026-03-04</Dt></ValDt><AcctSvcrRef>A${amount}</AcctSvcrRef><NtryDtls>${details}</NtryDtls></Ntry>`;
const camt = (closing, ...parts) =>
  `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt><Id>7</Id>
  <Acct><Id><IBAN>FI2112345600000785</IBAN></Id></Acct>
  ${balance('PRCD', '-10', '2026-02-28')}${balance('CLAV', '1', '2026-03-31')}${balance('CLBD', closing, '2026-03-31')}
  ${parts.join('\n')}</Stmt></BkToCstmrStmt></Document>`;
const payments = (...amounts) => amounts.map((amount) => `<TxDtls>${money(amount)}</TxDtls>`).join('');

it('reads an entry with its references, its counterparty and its foreign amount', async () => {
  const details = `<TxDtls><Refs><EndToEndId>E2E-1</EndToEndId></Refs><AmtDtls><InstdAmt><Amt Ccy="SEK">1100</Amt></InstdAmt></AmtDtls>
    <RltdPties><Dbtr><Pty><Nm>Kahvila Oy</Nm></Pty></Dbtr><Cdtr><Pty><Nm>We</Nm></Pty></Cdtr></RltdPties>
    <RmtInf><Ustrd>Lasku 7</Ustrd><Strd><CdtrRefInf><Ref>1232</Ref></CdtrRefInf></Strd></RmtInf></TxDtls>`;
  expect(await statementOf(camt('90', entry('100', details), entry('-5', '', 'PDNG')))).toEqual({
    entries: ['2026-03-03 100.00'],
    ids: ['2026-03-03/A100'],
    lines: [
      {
        account: 'FI2112345600000785',
        amount: '100.00',
        date: '2026-03-04',
        reference: '1232',
        description: 'Lasku 7 E2E-1',
        party: { role: 'other', code: 'Kahvila Oy' },
        foreign: { currency: 'SEK', amount: '1100.00' },
      },
    ],
    accounts: ['FI2112345600000785'],
    parties: ['Kahvila Oy'],
    currency: 'EUR',
    days: ['2026-03-01', '2026-03-31'],
    balances: ['-10.00', '90.00'],
    findings: ['not-booked'],
  });
});

it.each([
  [payments('60', '50', '-10'), '60.00 50.00 -10.00'],
  [payments('60', '42'), '60.00 42.00 -2.00'],
  [payments('10', '20'), '100.00'],
])('splits a batch only into payments that explain it', async (details, amounts) => {
  expect((await statementOf(camt('90', entry('100', details)))).entries).toEqual([`2026-03-03 ${amounts}`]);
});

it.each([
  ['1', '100', []],
  ['2', '100', ['control-total']],
  ['1', '101', ['control-total']],
])('checks a summary of %s entries and %s', async (count, sum, findings) => {
  const summary = `<TxsSummry><TtlCdtNtries><NbOfNtries>${count}</NbOfNtries><Sum>${sum}</Sum></TtlCdtNtries></TxsSummry>`;
  expect((await statementOf(camt('90', summary, entry('100')))).findings).toEqual(findings);
});

it('refuses a statement that is cut off, lacks its last page or has a damaged entry', async () => {
  const page = '<StmtPgntn><PgNb>1</PgNb><LastPgInd>false</LastPgInd></StmtPgntn>';
  await expect(statementOf(camt('90', entry('100')).slice(0, -40))).rejects.toMatchObject({ code: 'bad-file' });
  await expect(statementOf(camt('90', page, entry('100')))).rejects.toMatchObject(refusal('bad-file', /cut off/));
  await expect(statementOf(camt('90', entry('1OO')))).rejects.toMatchObject(refusal('bad-file', /line 4: <Amt>/));
});

describe.skipIf(noSamples)('a public sample', () => {
  it('has a batch, and entries that do not give its closing balance', async () => {
    expect(await summarise(await openLedgerFile(samplePath('exports/bank-camt053.xml')))).toMatchObject({
      entries: ['2014-01-05 -754.25', '2014-01-05 -564.05 -100.00', '2014-01-05 1405.31'],
      balances: ['15568.27', '15121.12'],
      findings: ['closing-balance'],
    });
  });
});
