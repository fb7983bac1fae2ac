import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { browsed, document, found, sample, stubbed, years } from './stub.js';

const noRecords = [/<type>dimensions/, document('<dimensions result="1"/>')];
const inList = (name) =>
  document(
    `<dimensions result="1">${readSample(`twinfield/${name}`)
      .replace(/<\?xml.*?\?>/, '')
      .replace(' result="1"', '')}</dimensions>`,
  );

describe.skipIf(noSamples)('master data that others recorded', () => {
  it('lists companies without naming one in the header', async () => {
    const { twinfield, sent } = stubbed([[/offices/, sample('offices-list.xml')]]);
    expect(await twinfield.companies()).toEqual([{ code: '11024', name: 'PRONAMIC' }]);
    expect(sent(/offices/)[0].body).not.toContain('CompanyCode');
  });

  it('reads an account', async () => {
    const { twinfield } = stubbed([[/PNL/, inList('dimension-read-pnl.xml')], noRecords]);
    expect(await twinfield.accounts()).toEqual([
      { code: '4004', name: 'Bonussen/gratificaties', type: 'profit-and-loss', active: true },
    ]);
  });

  it('reads a supplier with address and bank, and a customer whose save repeated elements', async () => {
    const { twinfield } = stubbed([
      [/CRD/, inList('dimension-read-crd.xml')],
      [/DEB/, inList('dimension-save-deb-response.xml')],
    ]);
    expect(await twinfield.parties()).toEqual([
      {
        role: 'customer',
        code: '10003',
        name: 'Test',
        active: true,
        address: { country: 'NL' },
        paymentTermDays: 30,
        controlAccount: '1300',
      },
      {
        role: 'supplier',
        code: '2000',
        name: 'Smits',
        active: true,
        contact: 'TAV',
        email: 'test@test.com',
        phone: 'Telefoon',
        taxNumber: 'NL854800219B01',
        registrationNumber: 'KVK',
        address: { lines: ['ADRESRGL1', 'ADRESRGL2'], postcode: 'Postcode', city: 'Utrecht', country: 'NL' },
        bankAccounts: [{ iban: 'NL91ABNA0417164300', number: '417164300', bic: 'ABNANL2A', holder: 'Smits' }],
        paymentTermDays: 30,
        controlAccount: '1600',
        taxCode: 'IH',
      },
    ]);
  });

  it('reads a cost centre with its zeros, a project and a fixed asset', async () => {
    const { twinfield } = stubbed(
      ['kpl', 'prj', 'ast'].map((type) => [new RegExp(`<dimtype>${type}`, 'i'), inList(`dimension-read-${type}.xml`)]),
    );
    expect(await twinfield.dimensions()).toEqual([
      { type: 'cost-centre', code: '00001', name: 'Hoevelaken', active: true },
      { type: 'project', code: 'P0000', name: 'Project direct', active: true },
      { type: 'asset', code: '60000', name: 'Afschrijving Computer', active: true },
    ]);
    expect(await twinfield.fixedAssets()).toMatchObject([
      {
        code: '60000',
        status: 'active',
        method: '100',
        purchaseDate: '2018-04-01',
        residualValue: '500.00',
        rate: '10',
        lastDepreciation: { year: 2019, number: 12 },
      },
    ]);
  });

  it('reads a VAT code with two dated rates, and leaves out the code for no VAT', async () => {
    const { twinfield } = stubbed([
      [/finder/, found(['#', 'VH'])],
      [/<type>vat/, sample('vat-code-read.xml')],
    ]);
    expect(await twinfield.taxCodes()).toEqual([
      {
        code: 'VH',
        name: 'BTW Hoog',
        kind: 'sales',
        accounts: ['17120'],
        rates: [
          { from: '2000-01-01', rate: '19' },
          { from: '2012-10-01', rate: '21' },
        ],
      },
    ]);
  });

  it('reads periods, and takes a year that is not found as one without any', async () => {
    const { twinfield } = stubbed([
      [/GetYears/, years(2025, 1901)],
      [/1901/, () => new Response(sample('fault-period-year-not-found.soap.xml'), { status: 500 })],
      [/GetPeriods/, sample('periods-of-year.soap.xml')],
    ]);
    expect(await twinfield.periods()).toEqual([
      { year: 2025, number: 0, name: 'Openingsbalans 2025', status: 'open' },
      { year: 2025, number: 1, name: 'januari 2025', end: '2025-01-31', status: 'closed' },
      { year: 2025, number: 2, name: 'februari 2025', start: '2025-02-01', end: '2025-02-28', status: 'open' },
      { year: 2025, number: 55, name: 'Voorafgaande journaalposten 2025', status: 'open' },
    ]);
  });
});

describe.skipIf(noSamples)('the Finder', () => {
  it('reads cells by position', async () => {
    const { twinfield } = stubbed([[/finder/, sample('finder-dimensions.soap.xml')]]);
    expect(await twinfield.search({ type: 'DIM' })).toEqual([
      ['1000', 'Voorbeeld BV'],
      ['1010', 'Test & Co'],
    ]);
  });

  it('asks for the rows after a short page, and never gives part of them as all', async () => {
    const first = sample('finder-open-invoices-100-of-316.soap.xml');
    const rest = found(
      Array.from({ length: 216 }, (_, i) => `more ${i}`),
      316,
    );
    const { twinfield } = stubbed([
      [/<firstRow>1</, first],
      [/<firstRow>101</, [rest, found([], 316)]],
    ]);
    const rows = await twinfield.search({ type: 'IVT' });
    expect([rows.length, rows[0], rows[100]]).toEqual([316, ['1', '1210.00', '1002', 'Bosman', 'C'], ['more 0']]);
    await expect(twinfield.search({ type: 'IVT' })).rejects.toThrow('ends at row 100 of 316');
  });

  it('gives a refusal with its code and text', async () => {
    const { twinfield } = stubbed([[/finder/, sample('finder-error-option-not-allowed.soap.xml')]]);
    await expect(twinfield.search({ type: 'DIM', options: { foo: '1' } })).rejects.toMatchObject({
      code: 'refused',
      retryable: false,
      vendorCode: 'OptionNotAllowed',
      vendorText: 'Optie foo is niet toegestaan.',
    });
  });
});

describe.skipIf(noSamples)('browse', () => {
  it('makes a journal of optimized rows that lack many of the columns asked for', async () => {
    const { twinfield } = stubbed([[/030_3/, sample('browse-result-030_3-optimized.soap.xml')]]);
    const description = 'Invoice 2026-0001';
    expect(await collect(twinfield.journals())).toEqual([
      {
        id: 'VRK/202600001',
        daybook: 'VRK',
        number: '202600001',
        status: 'final',
        date: '2026-01-15',
        currency: 'EUR',
        lines: [
          { id: '1', account: '1300', amount: '121.00', description, party: { role: 'other', code: '1000' } },
          { id: '2', account: '8000', amount: '-100.00', description, tax: { code: 'VH' } },
          { id: '3', account: '1510', amount: '-21.00', description, tax: { code: 'VH' } },
        ],
      },
    ]);
  });

  it('reads verbose rows by the names on their cells', async () => {
    const { twinfield } = stubbed([[/code="000"/, sample('browse-result-000-verbose.xml')]]);
    const rows = await twinfield.browse({
      code: '000',
      columns: ['fin.trs.line.valuesigned', 'head.yearperiod', 'line.description'],
    });
    expect(rows).toHaveLength(6);
    expect(rows.slice(0, 2)).toEqual([
      {
        key: { office: '001', code: 'BNK', number: '201300001', line: '2' },
        cells: { 'fin.trs.line.valuesigned': '-121.00', 'head.yearperiod': '2013/04', 'line.description': 'test' },
      },
      {
        key: expect.objectContaining({ code: 'BNK1' }),
        cells: { 'fin.trs.line.valuesigned': '-700.00', 'head.yearperiod': '2013/02' },
      },
    ]);
  });

  it('reads balances', async () => {
    expect(await stubbed([[/040_1/, sample('browse-result-040_1-totals.soap.xml')]]).twinfield.balances()).toEqual([
      { account: '1300', amount: '242.00' },
      { account: '1510', amount: '-42.00' },
      { account: '8000', amount: '-200.00' },
    ]);
  });

  it('tells an empty ledger from a refused query', async () => {
    const { twinfield } = stubbed([
      [/030_3/, [sample('browse-result-empty.soap.xml'), sample('browse-error-unknown-field.soap.xml')]],
    ]);
    expect(await collect(twinfield.journals())).toEqual([]);
    await expect(collect(twinfield.journals())).rejects.toMatchObject({
      code: 'refused',
      vendorText: expect.stringContaining('Veld fin.trs.nope bestaat niet.'),
    });
  });

  it.each([
    ['000', 'fin.trs.head.yearperiod', 'between'],
    ['020', 'fin.trs.head.date', 'between'],
    ['030_3', 'fin.trs.head.modified', 'between'],
    ['130_1', 'fin.trs.line.matchstatus', 'equal'],
  ])('reads the definition of %s', async (code, field, operator) => {
    const { twinfield } = stubbed([[/<type>browse/, sample(`browse-definition-${code}.xml`)]]);
    expect(await twinfield.browseColumns(code)).toContainEqual(expect.objectContaining({ field, operator }));
  });

  it('shows and filters only what the recorded definitions declare, and the daybook as the vendor does', async () => {
    const { twinfield, sent } = stubbed(
      [
        [/<type>browse.*020/, sample('browse-definition-020.xml')],
        [/<type>browse/, sample('browse-definition-030_3.xml')],
        [/<columns/, browsed([], [])],
      ],
      { regime: 'Fiscal' },
    );
    await collect(twinfield.journals({ from: '2026-01-01', to: '2026-01-31', daybooks: ['VRK'] }));
    for (const code of ['020', '030_3']) {
      const declared = await twinfield.browseColumns(code);
      const columns = sent(new RegExp(`<columns code="${code}"`))[0].text.matchAll(
        /<field>(.*?)<\/field><visible>(\w+)<\/visible>(<operator>)?/g,
      );
      for (const [, field, visible, filters] of columns) {
        const own = declared.filter((column) => column.field === field);
        expect(
          own.some((column) => visible === 'false' || column.visible),
          field,
        ).toBe(true);
        if (filters && field !== 'fin.trs.head.code') expect(own[0].operator, field).toBeDefined();
      }
    }
  });

  it('gives deleted transactions as removed', async () => {
    const { twinfield } = stubbed([
      [/Deleted/, sample('deleted-transactions-19.soap.xml')],
      [/<columns/, browsed([], [])],
    ]);
    const { removed } = await twinfield.changes((await twinfield.changes()).cursor);
    expect([removed.length, ...removed.slice(0, 2)]).toEqual([19, 'HGSF/965764205', 'GWPO/752708213']);
  });
});

describe.skipIf(noSamples)('one transaction', () => {
  const read = (name) => stubbed([[/<type>transaction/, sample(name)]]).twinfield.journal('INK/1');

  it('is read with its zero VAT line', async () => {
    const description = 'Wat is dit?';
    expect(await read('transaction-read-purchase.xml')).toEqual({
      id: 'INK/201400001',
      daybook: 'INK',
      number: '201400001',
      status: 'provisional',
      date: '2014-12-31',
      period: { year: 2014, number: 12 },
      currency: 'EUR',
      reference: '20170001',
      dueDate: '2017-03-02',
      lines: [
        { id: '1', account: '1600', amount: '-50.00', description, party: { role: 'supplier', code: '2000' } },
        { id: '2', account: '1280', amount: '50.00', description, tax: { code: 'IN' } },
        { id: '3', account: '1515', amount: '0.00', tax: { code: 'IN' } },
      ],
    });
  });

  it('counts its VAT once', async () => {
    expect((await read('transaction-read-journal.soap.xml')).lines).toMatchObject([
      { account: '8199', amount: '-1000.00', tax: { code: 'PRIVE-H', amount: '-210.00' } },
      { account: '8199', amount: '1000.00' },
      {
        account: '4406',
        amount: '210.00',
        dimensions: [
          { type: 'cost-centre', code: '00100' },
          { type: 'project', code: 'P0001' },
        ],
      },
      { account: '1618', amount: '-210.00' },
    ]);
  });

  it('is void when deleted, and not found when it never was', async () => {
    expect(await read('transaction-read-deleted.soap.xml')).toMatchObject({
      id: 'MEMO/202600002',
      status: 'void',
      lines: [],
    });
    await expect(read('transaction-read-not-found.soap.xml')).rejects.toMatchObject({
      code: 'not-found',
      vendorText: 'De boeking bestaat niet.',
    });
  });
});
