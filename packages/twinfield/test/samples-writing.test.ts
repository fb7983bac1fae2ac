import { describe, expect, it } from 'vitest';
import { noSamples } from '#fixtures/samples';
import { browsed, document, found, sample, stubbed } from './stub.js';

function posting(answer) {
  const vat = (account) =>
    document(
      `<vat result="1"><type>sales</type><percentages><percentage><percentage>21</percentage><accounts><account><dim1>${account}</dim1></account></accounts></percentage></percentages></vat>`,
    );
  return stubbed([
    [/<transactions>/, sample(answer)],
    [/030_3/, browsed([], [])],
    [/<type>vat/, vat(answer.includes('bank') ? '1502' : '1530')],
    [/level/, found(['1002', '1100', '1300', '1502', '1530', '1800', '2200', '4008', '4700', '8000', '8020'])],
    [/BAS/, found(['1100'])],
    [/DEB/, found(['1000'])],
    [/journal/, found(['MEMO'])],
    [/sales/, found(['SLS'])],
    [/banktype<\/string><string>0/, found(['BNK'])],
    [/banktype/, found(['CASH'])],
  ]);
}

const party = { role: 'customer', code: '1000' };
const entry = (kind, lines, more = {}) => ({
  key: JSON.stringify([kind, lines, more]),
  draft: {
    kind,
    date: '2013-11-04',
    lines: lines.map(([account, amount, rest]) => ({ account, amount, ...rest })),
    ...more,
  },
});
const bankEntry = (amount) =>
  entry('bank', [
    ['1100', '0.00'],
    ['1800', amount],
    ['8000', `-${amount}`],
  ]);

describe.skipIf(noSamples)('answers to a save that others recorded', () => {
  it.each([
    [
      'sales',
      'SLS/201300095',
      [
        ['1300', '121.00', { party }],
        ['8020', '-100.00', { tax: { code: 'VH' } }],
        ['1530', '-21.00'],
      ],
    ],
    [
      'journal',
      'MEMO/201300003',
      [
        ['4008', '435.55'],
        ['1300', '-435.55', { party }],
      ],
    ],
    [
      'cash',
      'CASH/201300008',
      [
        ['1002', '435.55'],
        ['1300', '-435.55', { party }],
      ],
    ],
    [
      'bank',
      'BNK/201700001',
      [
        ['1100', '121.00'],
        ['2200', '-100.00', { tax: { code: 'VH' } }],
        ['1502', '-21.00'],
      ],
    ],
  ])('gives the number of a %s transaction, whose lines agree with ours', async (name, id, lines) => {
    const { twinfield, sent } = posting(`transaction-save-${name}-response.xml`);
    expect(await twinfield.post([entry(name === 'journal' ? 'general' : name, lines)])).toMatchObject([
      { outcome: 'posted', id, warnings: [] },
    ]);
    const types = (text) => [...text.matchAll(/line [^>]*?type="(total|detail)"/g)].map(([, type]) => type);
    expect(types(sent(/<transactions>/)[0].text)).toEqual(types(sample(`transaction-save-${name}-response.xml`)));
  });

  it('warns when Twinfield booked other amounts', async () => {
    const { twinfield } = posting('transaction-save-journal-response.xml');
    const [{ warnings }] = await twinfield.post([
      entry('general', [
        ['4008', '435.54'],
        ['1300', '-435.54'],
      ]),
    ]);
    expect(warnings).toMatchObject([
      { code: 'booked-differently', message: expect.stringContaining('-0.01 on 1300, 0.01 on 4008') },
    ]);
  });

  it('reports each child of a batch that was partly saved', async () => {
    const { twinfield } = posting('transaction-save-batch-2-failed-1-saved.xml');
    const entries = [bankEntry('12.90'), bankEntry('5.15'), bankEntry('0.87')];
    const refusal = {
      outcome: 'refused',
      problems: [{ vendorText: expect.stringMatching(/^De boeking is niet in balans/) }],
    };
    expect(await twinfield.post(entries)).toMatchObject([
      refusal,
      refusal,
      { outcome: 'posted', id: 'BNK/201700334', warnings: [] },
    ]);
  });

  it('takes a warning as a refusal, on the field that carries it', async () => {
    const { twinfield } = posting('transaction-save-refused-by-warning.xml');
    expect(await twinfield.post([bankEntry('1.00')])).toMatchObject([
      {
        outcome: 'refused',
        problems: [{ field: 'date', vendorText: 'Datum 25-07-2019 valt buiten de opgegeven periode (2019/09).' }],
      },
    ]);
  });

  it('collects the messages of a raw request from every level', async () => {
    const { twinfield } = stubbed([[/salesinvoice/, sample('salesinvoice-save-error.soap.xml')]]);
    await expect(twinfield.processXml('<salesinvoice>\n <!-- x --><header/></salesinvoice>')).rejects.toMatchObject({
      code: 'refused',
      problems: [{ vendorText: expect.stringContaining('koptekst') }, { vendorText: 'Het factuurtype bestaat niet' }],
    });
  });

  it('gives a result for each match set', async () => {
    const { twinfield, sent } = stubbed([[/<match>/, sample('match-response-1-ok-1-failed.xml')]]);
    const set = {
      kind: 'customer',
      date: '2018-02-19',
      lines: [{ journal: 'VRK/201700103', line: '1', amount: '5.26' }],
    };
    expect(await twinfield.match([set, set])).toMatchObject([
      { outcome: 'matched', number: '1' },
      { outcome: 'refused', problems: [{ field: 'lines[0]', vendorText: 'De regel bestaat niet.' }] },
    ]);
    expect(sent(/<match>/)[0].text).toContain('<matchcode>170</matchcode><matchdate>20180219</matchdate>');
  });
});

describe.skipIf(noSamples)('saving a dimension', () => {
  const absent = () => [/<read>/, sample('dimension-error-not-found-en.xml')];
  const customer = { role: 'customer', code: '10003', name: 'Test' };

  it('creates what a read does not find', async () => {
    const { twinfield } = stubbed([absent(), [/<dimension>/, sample('dimension-save-deb-response.xml')]]);
    expect(await twinfield.saveParty(customer)).toEqual({ outcome: 'created', warnings: [] });
  });

  it('gives a refusal on the root', async () => {
    const { twinfield } = stubbed([absent(), [/<dimension>/, sample('dimension-error-no-office.xml')]]);
    await expect(twinfield.saveParty(customer)).rejects.toMatchObject({
      code: 'refused',
      vendorText: 'De administratie bestaat niet.',
    });
  });

  it("names the company's mask when the code is refused", async () => {
    const refused = document('<dimension result="0"><code result="0" msg="Nee.">10003</code></dimension>');
    const { twinfield } = stubbed([
      absent(),
      [/<dimensiontype>/, sample('dimension-type-deb.xml')],
      [/<dimension>/, refused],
    ]);
    await expect(twinfield.saveParty(customer)).rejects.toMatchObject({
      hint: expect.stringContaining('1[0-9][0-9][0-9]'),
    });
  });

  it('sends back all that the caller left out, and nothing that is read-only', async () => {
    const { twinfield, sent } = stubbed([[/CRD/, sample('dimension-read-crd.xml')]]);
    await twinfield.saveParty({ role: 'supplier', code: '2000', address: { city: 'Zwolle' }, phone: '' });
    const { text } = sent(/<dimension>/)[0];
    for (const kept of [
      '<name>Smits</name>',
      '<website>http://www.test.com</website>',
      '<duedays>30</duedays>',
      '<paycode>SEPANLCT</paycode>',
      '<address id="1" type="invoice" default="true">',
      '<city>Zwolle</city><postcode>Postcode</postcode><telephone></telephone><telefax>Fax</telefax>',
      '<iban>NL91ABNA0417164300</iban>',
      '<dimension1>0100</dimension1>',
      '<discountdays>14</discountdays>',
    ])
      expect(text).toContain(kept);
    expect(text).not.toMatch(/<(uid|inuse|behaviour|touched|level)>|shortname=/);
  });

  it('leaves the locked fields of an asset alone', async () => {
    const { twinfield, sent } = stubbed([[/AST/, sample('dimension-read-ast.xml')]]);
    await twinfield.saveDimension({ type: 'asset', code: '60000', name: 'Laptop' });
    expect(sent(/<dimension>/)[0].text).toMatch(/<name>Laptop<.*<fixedassets><residualvalue>500.00</);
  });

  it('does not delete an unused record to make it inactive', async () => {
    const { twinfield, sent } = stubbed([[/KPL/, sample('dimension-read-kpl.xml')]]);
    const { warnings } = await twinfield.saveDimension({ type: 'cost-centre', code: '00001', active: false });
    expect([warnings[0].code, sent(/status="deleted"/)]).toEqual(['inactive-dropped', []]);
  });
});

it.skipIf(noSamples)('renews the token once on the recorded fault 354', async () => {
  const { twinfield, sent } = stubbed([
    [/offices/, () => new Response(sample('fault-354-token-invalid.soap.xml'), { status: 401 })],
  ]);
  await expect(twinfield.companies()).rejects.toMatchObject({
    code: 'authentication',
    vendorCode: '354',
    vendorText: 'Access denied. Token invalid.',
  });
  expect([sent(/connect\/token/).length, sent(/offices/).length]).toEqual([2, 2]);
});
