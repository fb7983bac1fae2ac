import { expect, it } from 'vitest';
import { balancesOf, blockingIn, journalsOf, open } from '../../test/files.js';

const account = (code, more = '') => `<Account><AccountID>${code}</AccountID>${more}</Account>`;
const debits = (opening, closing) =>
  `<OpeningDebitBalance>${opening}</OpeningDebitBalance><ClosingDebitBalance>${closing}</ClosingDebitBalance>`;
const category = (letters) => `<GroupingCategory>${letters}</GroupingCategory>`;

const PORTUGUESE_HEADER = `<CompanyName>Estaleiro Exemplo</CompanyName><TaxRegistrationNumber>500</TaxRegistrationNumber>
<FiscalYear>2026</FiscalYear><StartDate>2026-01-01</StartDate><EndDate>2026-12-31</EndDate><CurrencyCode>EUR</CurrencyCode>`;
const PORTUGUESE_LINES = `<Lines><DebitLine><AccountID>6261</AccountID><DebitAmount>1200.00</DebitAmount></DebitLine>
<CreditLine><AccountID>121</AccountID><CreditAmount>1200.00</CreditAmount></CreditLine></Lines>`;
const ROMANIAN_LINES = `<TransactionLine><AccountID>6261</AccountID><CustomerID>0</CustomerID><SupplierID>0</SupplierID>
<DebitAmount><Amount>1200.00</Amount></DebitAmount></TransactionLine>
<TransactionLine><AccountID>121</AccountID><CreditAmount><Amount>1200.00</Amount></CreditAmount></TransactionLine>`;
const ACCOUNTS = account(121, debits('5000.00', '3800.00')) + account(6261, debits('0.00', '1200.00'));

const saft = ({ header = PORTUGUESE_HEADER, accounts = ACCOUNTS, lines = PORTUGUESE_LINES, period = 3 } = {}) =>
  `<AuditFile><Header>${header}</Header><MasterFiles><GeneralLedgerAccounts>${accounts}</GeneralLedgerAccounts></MasterFiles>
<GeneralLedgerEntries><NumberOfEntries>1</NumberOfEntries><TotalDebit>1200.00</TotalDebit><TotalCredit>1200.00</TotalCredit>
<Journal><JournalID>B</JournalID><Transaction><TransactionID>1</TransactionID><Period>${period}</Period>
<TransactionDate>2026-03-25</TransactionDate>${lines}</Transaction></Journal></GeneralLedgerEntries></AuditFile>`;

it.each([
  ['Portuguese', PORTUGUESE_LINES],
  ['Romanian', ROMANIAN_LINES],
])('reads %s lines', async (_, lines) => {
  expect((await journalsOf(saft({ lines })))[0].lines).toEqual([
    { account: '6261', amount: '1200.00' },
    { account: '121', amount: '-1200.00' },
  ]);
  expect(await blockingIn(saft({ lines }))).toEqual([]);
});

it('reads the Portuguese header, and leaves out the accounts that group others', async () => {
  const accounts =
    account(12, debits('5000.00', '3800.00') + category('GR')) +
    account(121, debits('5000.00', '3800.00') + category('GM')) +
    account(626, debits('0.00', '1200.00') + category('GA')) +
    account(6261, debits('0.00', '1200.00') + category('GM'));
  const file = await open(saft({ accounts }));
  expect(await file.company()).toEqual({ code: '500', name: 'Estaleiro Exemplo', currency: 'EUR' });
  expect(await file.openingBalances()).toEqual([{ account: '121', amount: '5000.00', date: '2026-01-01' }]);
  expect(await file.statedBalances()).toEqual({
    from: '2026-01-01',
    to: '2026-12-31',
    closing: balancesOf({ 121: '3800.00', 6261: '1200.00' }),
  });
  expect(await file.findings()).toEqual([]);
});

it('takes a selection of periods for dates only where periods are calendar months', async () => {
  const header = `<SelectionCriteria><PeriodStart>1</PeriodStart><PeriodStartYear>2026</PeriodStartYear>
<PeriodEnd>04</PeriodEnd><PeriodEndYear>2026</PeriodEndYear></SelectionCriteria>`;
  expect(await (await open(saft({ header }))).statedBalances()).toMatchObject({ from: '2026-01-01', to: '2026-04-30' });
  expect(await (await open(saft({ header, period: 1 }))).statedBalances()).not.toHaveProperty('to');
});

it.each([
  ['an unreadable opening balance', saft({ accounts: ACCOUNTS + account(7, debits('1 000', '0')) })],
  ['an unreadable closing balance', saft().replace('3800.00', '3.800,00')],
  ['an unreadable control total', saft().replace('<TotalDebit>1200.00', '<TotalDebit>many')],
  ['a repeated account with other balances', saft({ accounts: ACCOUNTS + account(121, debits('1.00', '1.00')) })],
])('blocks on %s', async (_, content) => {
  expect(await blockingIn(content)).toEqual(['value-left-out']);
});
