import { describe, expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { caller, LOGIN, line, transaction } from '../../test/twinfield/caller.js';

const OFFICES = '<list><type>offices</type></list>';
const key = '<office>DEMO</office><code>MEMO</code><number>202500001</number>';

describe('logging in', () => {
  it.each([
    [{ grant_type: 'client_credentials' }, undefined, 'unsupported_grant_type'],
    [{ grant_type: 'refresh_token' }, undefined, 'invalid_request'],
    [{ grant_type: 'refresh_token', refresh_token: 'other' }, undefined, 'invalid_grant'],
    [{ grant_type: 'refresh_token', refresh_token: 'mock-refresh-token' }, 'wrong', 'invalid_grant'],
  ])('refuses %o', async (form, secret, error) => {
    expect(await (await (await caller()).grant(form, secret)).json()).toEqual({ error });
  });

  it('takes a code once, and lets missing scopes fail late', async () => {
    const { mock, grant, send } = await caller();
    const query = new URLSearchParams({
      client_id: mock.credentials.clientId,
      redirect_uri: 'http://localhost/back',
      response_type: 'code',
      scope: 'twf.organisationUser',
      state: 's',
    });
    const back = new URL((await mock.fetch(`${LOGIN}/authorize?${query}`)).headers.get('location')).searchParams;
    const form = { grant_type: 'authorization_code', code: back.get('code'), redirect_uri: 'http://localhost/back' };
    const tokens = await (await grant(form)).json();
    const claims = await (await mock.fetch(`${LOGIN}/accesstokenvalidation?token=${tokens.access_token}`)).json();
    expect([back.get('state'), tokens.refresh_token, claims['twf.clusterUrl'], (await grant(form)).status]).toEqual([
      's',
      undefined,
      undefined,
      400,
    ]);
    expect(await (await send(OFFICES, `<AccessToken>${tokens.access_token}</AccessToken>`)).text()).toContain(
      '<code>352</code>',
    );
  });

  it('gives an HTML page for a token that is an hour old', async () => {
    const { send, clock } = await caller();
    clock.advance(3_600_000);
    const response = await send(OFFICES);
    expect([response.status, response.headers.get('content-type')]).toEqual([401, 'text/html']);
  });
});

it.each([
  ['', 500, '<code>101<'],
  ['<AccessToken>T</AccessToken>', 500, '<code>359<'],
  ['<AccessToken>T</AccessToken><CompanyCode>NONE</CompanyCode>', 403, '<code>102<'],
  ['<CompanyCode>DEMO</CompanyCode><AccessToken>T</AccessToken>', 400, 'misplaced'],
])('refuses the header %j', async (header, status, text) => {
  const { send, token } = await caller();
  const response = await send(transaction(), header.replace('>T<', `>${token}<`));
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(text)]);
});

describe('saving a transaction', () => {
  it.each([
    ['without destiny', { root: '' }, /^<transaction [^>]*msg=/],
    [
      'out of balance',
      { lines: [line('4100', 'debit', '5.00'), line('1100', 'credit', '5.01')] },
      /Er ontbreekt 0.01 debet/,
    ],
    [
      'on an unknown account',
      { lines: [line('110', 'debit', '5.00'), line('1100', 'credit', '5.00')] },
      /<dim1 [^>]*Dimensie 110 komt niet voor/,
    ],
    ['with a header description', { header: '<description>x</description>' }, /<description [^>]*result="0"/],
    ['dated outside its period', { header: '<period>2025/04</period>' }, /<date msgtype="warning"/],
    [
      'in a closed period',
      { header: '<period>2025/01</period>', root: 'destiny="final" raisewarning="false"' },
      /Period 2025\/1 is closed/,
    ],
    ['without the total line of its daybook', { code: 'BNK' }, /<lines [^>]*msg=/],
  ])('%s is refused on the element at fault', async (_, change, message) => {
    const { process, mock } = await caller();
    mock.ledger.setPeriodStatus({ year: 2025, number: 1 }, 'closed');
    expect(await process(transaction(change))).toMatch(message);
    expect(await collect(mock.ledger.journals())).toEqual([]);
  });

  it('keeps the good children of a failed batch, and books a repeated request again', async () => {
    const { process, mock } = await caller();
    expect(
      await process(`<transactions>${transaction()}${transaction({ root: '' })}${transaction()}</transactions>`),
    ).toMatch(/^<transactions result="0">/);
    expect((await collect(mock.ledger.journals())).map(({ id }) => id)).toEqual(['MEMO/202500001', 'MEMO/202500002']);
  });

  it('works VAT out line by line, carrying the remainder', async () => {
    const net = line('8000', 'credit', '0.07', '<vatcode>VH</vatcode>');
    const answer = await (await caller()).process(
      transaction({ lines: [line('1100', 'debit', '0.25'), net, net, net] }),
    );
    expect([answer.match(/(?<=<vatvalue>)[\d.]+/g), answer]).toEqual([
      ['0.01', '0.02', '0.01'],
      expect.stringContaining('result="1"'),
    ]);
  });

  it('answers HTTP 400 past 1000 lines', async () => {
    expect(
      (await (await caller()).send(transaction({ lines: Array(1001).fill(line('1100', 'debit', '0.00')) }))).status,
    ).toBe(400);
  });
});

describe('later actions', () => {
  it('show a deleted transaction as a success without lines', async () => {
    const { process } = await caller();
    await process(transaction());
    await process(`<transaction action="delete" reason="Typo">${key}</transaction>`);
    expect(await process(`<read><type>transaction</type>${key}</read>`)).toMatch(
      /location="deleted" result="1".*<lines \/>/,
    );
  });

  it('reverse a journal only once it is final', async () => {
    const { process, mock } = await caller();
    const reverse = `<reverse action="postfinal"><original>${key}</original></reverse>`;
    await process(transaction());
    expect(await process(reverse)).toContain('result="0"');
    await process(`<transaction action="post">${key}</transaction>`);
    expect([await process(reverse), await mock.ledger.balances()]).toEqual([expect.stringContaining('result="1"'), []]);
  });
});

describe('browse', () => {
  const shown = (...fields) =>
    fields.map((field) => `<column><field>fin.trs.${field}</field><visible>true</visible></column>`).join('');

  it('sums the generic regime in 040_1, unless another is asked for', async () => {
    const { process } = await caller();
    for (const header of ['', '', '<regime>Fiscal</regime>']) await process(transaction({ header }));
    const fiscal =
      '<column><field>fin.trs.head.balanceregimeprompt</field><operator>equal</operator><from>Fiscal</from></column>';
    const ask = (more) =>
      process(`<columns code="040_1" optimize="true">${shown('line.dim1', 'line.basevaluesigned')}${more}</columns>`);
    expect(await ask('')).toContain('<tr><td>4100</td><td>10.00</td><key><office>DEMO</office></key></tr>');
    expect(await ask(fiscal)).toContain('<td>4100</td><td>15.00</td>');
  });

  it('faults on showing the period of 030_3, and refuses a field that a code lacks', async () => {
    const { send, process } = await caller();
    expect((await send(`<columns code="030_3">${shown('head.yearperiod')}</columns>`)).status).toBe(500);
    expect(await process(`<columns code="030_3">${shown('line.datedue')}</columns>`)).toContain('bestaat niet');
  });
});

it.each([
  ['<inuse>true</inuse>', 'inuse'],
  ['<addresses><address><email>a.@b.nl</email></address></addresses>', 'email'],
  ['<financials><ebilling>true</ebilling></financials>', 'ebilling'],
  [`<banks><bank><ascription>${'x'.repeat(41)}</ascription></bank></banks>`, 'ascription'],
])('refuses a customer with %s', async (part, element) => {
  const { process } = await caller();
  const customer = (more) =>
    process(`<dimension><office>DEMO</office><type>DEB</type><name>A</name>${more}</dimension>`);
  expect(await customer(part)).toMatch(new RegExp(`<${element} [^>]*result="0"`));
  expect(await customer('')).toContain('<code>1006</code>');
});

describe('fair use', () => {
  it('charges one credit for a query and three for a write, and does not process a 429', async () => {
    const { send, clock, mock } = await caller({ limits: { credits: 5 } });
    const headers = async (document) => Object.fromEntries((await send(document)).headers);
    expect(await headers(OFFICES)).toMatchObject({ 'x-ratelimit-remaining': '4', 'x-ratelimit-credited': '1' });
    clock.advance(10_000);
    expect(await headers(transaction())).toMatchObject({ 'x-ratelimit-remaining': '1', 'x-ratelimit-credited': '3' });
    expect(await headers(transaction())).toMatchObject({ 'retry-after': '60' });
    expect(await collect(mock.ledger.journals())).toHaveLength(1);
  });

  it('refuses the request that is one too many at a time', async () => {
    const { send } = await caller({ limits: { concurrency: 2 } });
    const responses = await Promise.all([send(OFFICES), send(OFFICES), send(OFFICES)]);
    expect([responses.map(({ status }) => status), await responses[2].text()]).toEqual([
      [200, 200, 429],
      'Concurrency limit exceeded.',
    ]);
  });
});
