import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { blockingIn, journalsOf, open } from '../../test/files.js';

const money = (name, amount) => `<${name}><Amount>${amount}</Amount></${name}>`;
const tax = (code, amount) =>
  `<TaxInformation><TaxCode>${code}</TaxCode>${money('TaxAmount', amount)}</TaxInformation>`;
const line = (account, side, more = '', name = 'Line') =>
  `<${name}><AccountID>${account}</AccountID>${money(`${side}Amount`, '121.00')}${more}</${name}>`;
const transaction = (lines, more = '') =>
  `<Transaction><TransactionID>1</TransactionID><TransactionDate>2026-03-25</TransactionDate>${more}${lines}</Transaction>`;
const daybook = (code, body) => `<Journal><JournalID>${code}</JournalID>${body}</Journal>`;
const PLAIN = daybook('B', transaction(line(6, 'Debit') + line(2, 'Credit')));

const saft = ({ namespace = '', header = '', master = '', books = PLAIN }) =>
  `<AuditFile xmlns="${namespace}"><Header>${header}</Header>${master}<GeneralLedgerEntries>${books}</GeneralLedgerEntries></AuditFile>`;

it.each([
  ['Danish', 'urn:StandardAuditFile-Taxation-Financial:DK'],
  ['Luxembourg and OECD', 'urn:OECD:StandardAuditFile-Taxation/2.00'],
  ['reduced Luxembourg', ''],
])('reads the %s form', async (_, namespace) => {
  expect((await journalsOf(saft({ namespace })))[0].lines).toEqual([
    { account: '6', amount: '121.00' },
    { account: '2', amount: '-121.00' },
  ]);
});

it.each([
  '',
  '<MasterFiles><TaxTable><TaxTableEntry><TaxCodeDetails><TaxCodeDetail><TaxCode>PVM1</TaxCode></TaxCodeDetail></TaxCodeDetails></TaxTableEntry></TaxTable></MasterFiles>',
])('reads the lists in which Lithuania wraps whatever repeats (%#)', async (master) => {
  const labels = `<Analyses><Analysis><AnalysisType>A</AnalysisType><AnalysisID>7</AnalysisID></Analysis></Analyses>
<TaxInformations>${tax('PVM1', '21.00')}</TaxInformations>`;
  const body = `<Transactions>${transaction(`<Lines>${line(6, 'Debit', labels)}${line(2, 'Credit')}</Lines>`)}</Transactions>`;
  const file = await open(saft({ master, books: `<Journals>${daybook('B', body)}${daybook('P', body)}</Journals>` }));
  const journals = await collect(file.journals());
  expect(journals.map(({ id }) => id)).toEqual(['2026/B/1', '2026/P/1']);
  expect(journals[1]?.lines).toEqual([
    { account: '6', amount: '121.00', dimensions: [{ type: 'A', code: '7' }], tax: { code: 'PVM1', amount: '21.00' } },
    { account: '2', amount: '-121.00' },
  ]);
  expect(await file.daybooks()).toEqual([{ code: 'B' }, { code: 'P' }]);
  expect(await file.taxCodes()).toEqual(master ? [{ code: 'PVM1' }] : []);
});

it('leaves out what Romania writes for no party and no tax', async () => {
  const parties = (customer, supplier) => `<CustomerID>${customer}</CustomerID><SupplierID>${supplier}</SupplierID>`;
  const lines =
    line(628, 'Debit', parties('00123', '00123') + tax('000000', '0.00'), 'TransactionLine') +
    line(401, 'Credit', parties('0', '00456'), 'TransactionLine');
  const header = '<Company><RegistrationNumber>RO123</RegistrationNumber></Company>';
  expect((await journalsOf(saft({ header, books: daybook('B', transaction(lines)) })))[0].lines).toEqual([
    { account: '628', amount: '121.00' },
    { account: '401', amount: '-121.00', party: { role: 'supplier', code: '00456' } },
  ]);
});

it('gives the party to a Portuguese line from before version 1.04', async () => {
  const more = '<DocArchivalNumber>1</DocArchivalNumber><SupplierID>F1</SupplierID>';
  const [journal] = await journalsOf(
    saft({ books: daybook('B', transaction(line(62, 'Debit') + line(221, 'Credit'), more)) }),
  );
  expect(journal.lines.map(({ party }) => party?.code)).toEqual([undefined, 'F1']);
});

it.each([
  ['PartNumber', 'NumberOfParts'],
  ['SegmentIndex', 'TotalSegmentsInsequence'],
])('does not take one part for the whole, by %s', async (number, count) => {
  const part = (n, of) => blockingIn(saft({ header: `<${number}>${n}</${number}><${count}>${of}</${count}>` }));
  expect([await part(1, 1), await part(1, 2), await part(2, 2)]).toEqual([[], ['partial-file'], ['partial-file']]);
});
