import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClientAsync } from 'soap';
import { describe, expect, it, onTestFinished } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { collect, scratchFolder } from '#fixtures/support';
import { periodWsdl } from '#fixtures/twinfield-schemas';
import { startMockServer } from '../../src/index.js';
import { caller, TW, transaction } from './caller.js';

const coded = (...codes) => codes.map((code) => ({ code }));
const books = {
  company: { code: '001', currency: 'EUR' },
  accounts: coded('1002', '1300', '1510', '1530', '1600', '4008', '8020'),
  parties: [
    { role: 'customer', code: '1000' },
    { role: 'supplier', code: '2000' },
  ],
  daybooks: [
    { code: 'SLS', kind: 'sales' },
    { code: 'INK', kind: 'purchase' },
    { code: 'CASH', kind: 'cash' },
    { code: 'MEMO' },
  ],
  periods: [
    { year: 2013, number: 5, start: '2013-05-01', end: '2013-05-31' },
    { year: 2013, number: 11, start: '2013-11-01', end: '2013-11-30' },
  ],
};

describe.skipIf(noSamples)('requests that others wrote', () => {
  it.each([
    ['sales', { 1300: '121.00', 8020: '-100.00', 1530: '-21.00' }],
    ['purchase', { 1600: '-121.00', 8020: '100.00', 1510: '21.00' }],
    ['journal', { 4008: '435.55', 1300: '-435.55' }],
    ['cash', { 1002: '435.55', 1300: '-435.55' }],
  ])('are booked: %s', async (name, amounts) => {
    const { process, mock } = await caller({ books, variants: { closeValueChecked: true } });
    expect(await process(readSample(`twinfield/transaction-save-${name}-request.xml`))).toMatch(
      /^<transactions result="1">/,
    );
    const [{ lines }] = await collect(mock.ledger.journals());
    expect(Object.fromEntries(lines.map(({ account, amount }) => [account, amount]))).toEqual(amounts);
  });

  it.each(['000', '020', '030_3'])(
    'can ask for every column that the recorded definition of %s shows',
    async (code) => {
      const definition = readSample(`twinfield/browse-definition-${code}.xml`).replaceAll('$DEFAULT$', '');
      expect(await (await caller()).process(/<columns.*<\/columns>/s.exec(definition)[0])).toMatch(
        /^<browse result="1"/,
      );
    },
  );
});

describe.skipIf(noSamples)("the soap package, built from the vendor's WSDLs", () => {
  async function clientFor(wsdl, path) {
    const { mock, token } = await caller();
    const server = await startMockServer([mock]);
    onTestFinished(() => server.close());
    const client = await createClientAsync(wsdl, { endpoint: `${server.url}/webservices/${path}` });
    return { client, token, call: async (name, body) => (await client[`${name}Async`](body, { proxy: false }))[0] };
  }
  const header = (token) => ({ Header: { AccessToken: token, CompanyCode: 'DEMO' } });

  it('saves a transaction, and understands a fault', async () => {
    const { client, token, call } = await clientFor(samplePath('twinfield/schema-processxml.wsdl'), 'processxml.asmx');
    await expect(call('ProcessXmlString', { xmlRequest: transaction() })).rejects.toMatchObject({
      root: { Envelope: { Body: { Fault: { detail: { code: '101' } } } } },
    });
    client.addSoapHeader(header(token), '', 'tw', TW);
    expect((await call('ProcessXmlString', { xmlRequest: transaction() })).ProcessXmlStringResult).toContain(
      '<number>202500001</number>',
    );
  });

  it('searches', async () => {
    const { client, token, call } = await clientFor(samplePath('twinfield/schema-finder.wsdl'), 'finder.asmx');
    client.addSoapHeader(header(token), '', 'tw', TW);
    const options = { ArrayOfString: [{ string: ['dimtype', 'DEB'] }] };
    expect(
      (await call('Search', { type: 'DIM', pattern: '*', field: 0, firstRow: 2, maxRows: 1, options })).data,
    ).toMatchObject({
      TotalRows: 5,
      Items: { ArrayOfString: [{ string: ['1002', 'Hotel Meridian'] }] },
    });
  });

  it('asks for periods', async () => {
    const wsdl = join(scratchFolder(), 'periods.wsdl');
    writeFileSync(wsdl, periodWsdl());
    const { client, token, call } = await clientFor(wsdl, 'PeriodService.svc');
    const contracts = 'http://schemas.datacontract.org/2004/07/Twinfield.WebServices';
    client.addSoapHeader(
      `<Authentication xmlns="${TW}" xmlns:h="${contracts}.Shared"><h:AccessToken>${token}</h:AccessToken><h:CompanyCode>DEMO</h:CompanyCode></Authentication>`,
    );
    const attributes = { 'xmlns:a': `${contracts}.PeriodService`, 'xsi:type': 'a:GetPeriods' };
    expect((await call('Query', { attributes, 'a:Year': 2025 })).Periods.Period).toHaveLength(14);
  });
});
