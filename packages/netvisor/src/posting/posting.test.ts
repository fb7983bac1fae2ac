import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { noXmllint } from '#fixtures/xmllint';
import { failed, inTurn, ok, stubbed, voucher, vouchers, voucherTypeList } from '../../test/stub.js';

const draft = (head = {}, credit = {}) => ({
  date: '2026-03-10',
  lines: [
    { account: '0089', amount: '100.50' },
    { account: '3000', amount: '-100.50', ...credit },
  ],
  ...head,
});
const full = draft(
  { daybook: 'ML', description: 'Mäki & <Co>' },
  { description: 'Työ', tax: { code: 'KOMY', rate: '25.5' }, dimensions: [{ type: 'Osasto', code: '010' }] },
);

async function post(one, answers = {}) {
  const { ledger, callsTo } = stubbed(answers);
  const [result] = await ledger.post([{ key: 'k', draft: one }]);
  const sent = callsTo('accounting');
  return { result, sent, body: sent[0]?.body, warnings: result.warnings.map(({ code }) => code) };
}

describe('a posted voucher', () => {
  it('is net, in lower case, with commas, full names and the marker first', async () => {
    const { result, sent, body } = await post(full);
    expect(result).toMatchObject({ outcome: 'posted', id: '8', warnings: [] });
    expect(sent[0]).toMatchObject({ method: 'POST', headers: { 'Content-Type': 'text/xml; charset=utf-8' } });
    expect(body).toBe(
      '<root><voucher><calculationmode>net</calculationmode><voucherdate format="ansi">2026-03-10</voucherdate>' +
        `<description>${result.marker} Mäki &amp; &lt;Co&gt;</description><voucherclass>Myyntilasku</voucherclass>` +
        '<voucherline><linesum type="net">100,50</linesum><accountnumber>0089</accountnumber>' +
        '<vatpercent vatcode="NONE">0</vatpercent></voucherline>' +
        '<voucherline><linesum type="net">-100,50</linesum><description>Työ</description>' +
        '<accountnumber>3000</accountnumber><vatpercent vatcode="KOMY">25,5</vatpercent>' +
        '<dimension><dimensionname>Osasto</dimensionname><dimensionitem>010 Myynti</dimensionitem></dimension>' +
        '</voucherline></voucher></root>',
    );
  });

  it.skipIf(noSamples || noXmllint)("is valid by the vendor's DTD, and its key is read from the sample", async () => {
    const { body, result } = await post(full, { accounting: readSample('netvisor/responses/accounting-post-ok.xml') });
    const input = readSample('netvisor/dtd/accounting.dtd') + body;
    const lint = spawnSync('xmllint', ['--valid', '--noout', '-'], { input, encoding: 'utf8' });
    expect([lint.status, lint.stderr, result.id]).toEqual([0, '', '8']);
  });

  it.each([
    ['sales', 'Myyntilasku'],
    ['bank', 'Pankki'],
    ['payroll', 'Muut'],
    [undefined, 'Muut'],
  ])('of kind %s without a daybook goes to %s', async (kind, name) => {
    expect((await post(draft({ kind }))).body).toContain(`<voucherclass>${name}<`);
  });

  it('drops a closed period, a party and a foreign tax code, with warnings', async () => {
    const credit = { party: { role: 'customer', code: '1' }, tax: { code: 'VH', rate: '21' } };
    const { warnings, body } = await post(draft({ period: { year: 2026, number: 1 } }, credit));
    expect(warnings).toEqual(['period-dropped', 'party-dropped', 'tax-dropped']);
    expect(body.match(/<vatpercent vatcode="NONE">0</g)).toHaveLength(2);
  });

  it('drops a split over dimension values, with a warning', async () => {
    const dimensions = ['010', 'Turku'].map((code) => ({ type: 'Osasto', code, amount: '-50.25' }));
    const { warnings, body } = await post(draft({}, { dimensions }));
    expect(warnings).toEqual(['dimension-split-dropped']);
    expect(body).not.toContain('<dimension>');
  });

  it('has texts of at most 255 characters, with the marker whole', async () => {
    const { warnings, body, result } = await post(
      draft({ description: 'a'.repeat(232) }, { description: 'b'.repeat(256) }),
    );
    expect(warnings).toEqual(['text-shortened', 'text-shortened']);
    expect(body).toContain(`>${result.marker} ${'a'.repeat(231)}<`);
    expect(body).toContain(`>${'b'.repeat(255)}<`);
  });
});

describe('a draft', () => {
  const osasto = (...codes) => ({ dimensions: codes.map((code) => ({ type: 'Osasto', code })) });
  it.each([
    ['unbalanced', draft({}, { amount: '-100.49' })],
    ['unknown-account', draft({}, { account: '89' })],
    ['unknown-daybook', draft({ daybook: 'Myyntilasku' })],
    ['unknown-dimension', draft({}, osasto('Turkku'))],
    ['inactive-dimension', draft({}, osasto('Vanha'))],
    ['invalid', draft({}, osasto('010', 'Turku'))],
    ['invalid-tax-rate', draft({}, { tax: { code: 'KOMY' } })],
    ['invalid-tax-rate', draft({}, { tax: { code: 'EUMY', rate: '24' } })],
    ['period-closed', draft({ date: '2026-01-31', period: { year: 2026, number: 3 } })],
    ['unknown-period', draft({ date: '2027-01-01' })],
    ['other-currency', draft({ currency: 'SEK' })],
  ])('is refused as %s before anything is sent', async (code, bad) => {
    expect(await post(bad)).toMatchObject({ result: { outcome: 'refused', problems: [{ code }] }, sent: [] });
  });

  it('is refused when its voucher type shares a name', async () => {
    const vouchertypelist = voucherTypeList(['A', 'Muut'], ['B', 'Muut']);
    const { result } = await post(draft({ daybook: 'B' }), { vouchertypelist });
    expect(result.problems).toMatchObject([{ code: 'ambiguous-daybook' }]);
  });

  it('is checked without a write', async () => {
    const { ledger, callsTo } = stubbed();
    expect(await ledger.check([{ key: 'k', draft: full }])).toMatchObject([{ outcome: 'ready' }]);
    expect(callsTo('accounting')).toEqual([]);
  });
});

describe('the answer to a post', () => {
  const accepted = ok('<Replies><InsertedDataIdentifier>9</InsertedDataIdentifier></Replies>');

  it("refuses one entry with the vendor's text, and the next is still sent", async () => {
    const { ledger } = stubbed({ accounting: inTurn(failed('PERIOD_LOCK :: Kausi on lukittu'), accepted) });
    expect(await ledger.post(['a', 'b'].map((key) => ({ key, draft: draft() })))).toMatchObject([
      { outcome: 'refused', problems: [{ code: 'period-closed', vendorText: 'Kausi on lukittu' }] },
      { outcome: 'posted', id: '9' },
    ]);
  });

  it('leads to a resend after a maintenance break', async () => {
    const { result, sent } = await post(draft(), { accounting: inTurn(failed('SYSTEM_MAINTENANCE :: x'), accepted) });
    expect([result.outcome, sent.length]).toEqual(['posted', 2]);
  });

  it.each([
    ['TECHNICAL_ERROR', () => failed('TECHNICAL_ERROR :: 123')],
    ['REQUEST_NOT_UNIQUE', () => failed('REQUEST_NOT_UNIQUE :: x')],
    ['an unknown category', () => failed('SOMETHING_NEW :: x')],
    ['a gateway page', () => new Response('Bad gateway', { status: 502 })],
    ['a cut-off body', () => accepted.slice(0, 70)],
    ['OK without a key', () => ok()],
    ['a broken connection', () => Promise.reject(new Error('socket hang up'))],
  ])('leads to a look-up and no resend after %s', async (_, answer) => {
    const booked = [];
    const { result, sent } = await post(draft(), {
      accountingledger: () => vouchers(...booked),
      accounting({ body }) {
        booked.push(voucher(41, '10.3.2026', { VoucherDescription: /<description>(.*?)</.exec(body)[1] }));
        return answer();
      },
    });
    expect([result.outcome, result.id, sent.length]).toEqual(['posted', '41', 1]);
  });
});
