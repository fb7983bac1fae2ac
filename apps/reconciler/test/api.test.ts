import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { startServer } from '@crossledger/server/server';
import { configFrom } from '@crossledger/service/config/config';
import { LazyState } from '@crossledger/service/lazy-state';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { collect } from '#fixtures/support';
import { journal, ndjson } from './command-line.js';
import { serveErps } from './erps.js';
import { commandLineWithTokens, serve, TOKENS } from './serving.js';

const DATE = `${new Date().getFullYear() - 1}-03-10`;
const draft = (amount = '10.00') => ({ date: DATE, lines: journal('', amount).lines });
const keyed = (key, body) => ({ body, headers: { 'idempotency-key': key } });

async function served(options = {}) {
  const cli = commandLineWithTokens();
  const erps = await serveErps(cli, { options });
  return { cli, erps, ...(await serve(cli)) };
}

describe('access', () => {
  it('refuses every documented route without a token, and every writing one with the read-only token', async () => {
    const { call } = await served();
    const { paths } = (await call('openapi.json', { token: '' })).json;
    const routes = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => [method.toUpperCase(), path.replace(/\{\w+\}/g, 'twinfield')]),
    );
    expect(routes.length).toBeGreaterThan(30);
    for (const [method, path] of [
      ...routes,
      ['GET', '/odata/twinfield/lines'],
      ['GET', '/odata/twinfield/$metadata'],
    ]) {
      for (const token of ['', 'wrong'])
        expect([method, path, (await call(path, { method, token })).status]).toEqual([method, path, 401]);
      const { status } = await call(path, { method, token: TOKENS.CROSSLEDGER_READ_TOKEN });
      expect([method, path, status === 403, status === 401]).toEqual([method, path, method !== 'GET', false]);
    }
  });

  it('takes a Basic password, checks Host and Origin, limits bodies, and logs no secret', async () => {
    const { call, url, stop, erps } = await served();
    const basic = `Basic ${btoa(`anyone:${TOKENS.CROSSLEDGER_READ_TOKEN}`)}`;
    expect((await call('/odata/netvisor/', { headers: { authorization: basic } })).status).toBe(200);
    expect((await call('/health', { token: '' })).json).toEqual({ status: 'ok' });
    expect((await call('connections', { headers: { origin: 'https://other.example' } })).status).toBe(403);
    const rebound = await new Promise((resolve) =>
      request(`${url}/health`, { headers: { host: 'other.example' } }, resolve).end(),
    );
    expect(rebound.resume().statusCode).toBe(403);
    const post = (body) => call('connections/netvisor/journals', keyed('k', body));
    expect([
      (await post(`"${'x'.repeat(2 ** 20)}"`)).status,
      (await post('['.repeat(99) + ']'.repeat(99))).json.code,
    ]).toEqual([413, 'limit-exceeded']);
    for (const left of ['crossledger.config.json', { upload: '../../crossledger.config' }]) {
      expect((await call('reconciliations', { body: { left, right: 'netvisor' } })).json.errors).toMatchObject([
        { field: 'left' },
      ]);
    }
    await call('connections/twinfield/accounts');
    const { code, stderr, stdout } = await stop();
    expect([
      code,
      stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).event)
        .at(-1),
    ]).toEqual([0, 'stopped']);
    for (const secret of [...Object.values(TOKENS), erps.connections.twinfield.clientSecret])
      expect(stdout + stderr).not.toContain(secret);
  });
});

describe.each(['twinfield', 'netvisor'])('%s over REST', (name) => {
  const base = `connections/${name}`;

  it('pages lists and journals, whose pages a later posting does not disturb', async () => {
    const { call, erps } = await served();
    const all = async (path, between) => {
      const items = [];
      for (
        let page = (await call(path)).json;
        ;
        page = (await call(`${path.split('?')[0]}?limit=7&cursor=${page.nextCursor}`)).json
      ) {
        items.push(...page.data);
        if (!page.nextCursor) return items;
        await between?.(items.length);
      }
    };
    const { ledger } = erps[name];
    expect(await all(`${base}/accounts?limit=7`)).toHaveLength((await ledger.accounts()).length);
    const march = { from: DATE.replace('-10', '-01'), to: DATE.replace('-10', '-31') };
    const expected = (await collect(ledger.journals(march))).length;
    const journals = await all(`${base}/journals?limit=7&${new URLSearchParams(march)}`, (n) =>
      ledger.post([{ key: `k${n}`, draft: draft() }]),
    );
    expect([journals.length, new Set(journals.map(({ id }) => id)).size]).toEqual([expected, expected]);
  });

  it('takes a cursor only on its own list, and with its own filter', async () => {
    const { call } = await served();
    const { nextCursor } = (await call(`${base}/balances?limit=2`)).json;
    const statusOf = async (path) => (await call(`${base}/${path}cursor=${nextCursor}`)).status;
    expect([
      await statusOf('balances?'),
      await statusOf('balances?to=2001-01-01&'),
      await statusOf('accounts?'),
    ]).toEqual([200, 400, 400]);
  });

  it('reduces output to the fields that are asked for', async () => {
    const { call } = await served();
    const [first] = (await call(`${base}/journals?limit=1&fields=id,lines.amount`)).json.data;
    expect([Object.keys(first), Object.keys(first.lines[0])]).toEqual([['id', 'lines'], ['amount']]);
    expect((await call(`${base}/accounts?fields=code,colour`)).json).toMatchObject({
      status: 400,
      detail: expect.stringContaining('colour'),
    });
  });

  it('books once per Idempotency-Key, and gives all faults at once', async () => {
    const { call, erps } = await served();
    const statuses = [];
    for (const body of [draft(), draft(), draft('11.00')])
      statuses.push((await call(`${base}/journals`, keyed('k', body))).status);
    expect([statuses, (await erps[name].posted()).length]).toEqual([[201, 200, 409], 1]);

    const wrong = {
      date: '2025-02-30',
      lines: [
        { account: '9999', amount: '1.00' },
        { account: '1100', amount: '-2.00' },
      ],
    };
    const { json, headers } = await call(`${base}/journals`, { body: wrong });
    expect(json.errors.map(({ field }) => field)).toEqual(['Idempotency-Key', 'date', 'lines', 'lines[0].account']);
    expect(headers.get('content-type')).toBe('application/problem+json');
    expect((await call(`${base}/journals`, keyed('other', { ...wrong, date: DATE }))).json).toMatchObject({
      status: 422,
      errors: { length: 2 },
    });
    expect((await call('outbox')).json.data).toEqual([]);
  });

  it('creates a party with defaults, patches it both ways under its ETag, and invoices it', async () => {
    const isTwinfield = name === 'twinfield';
    const sales = {
      paymentTermDays: 21,
      account: '8000',
      taxCode: isTwinfield ? 'VH' : 'KOMY',
      controlAccount: '1300',
    };
    const { call, erps } = await served({ defaults: { country: 'NL', sales } });
    const body = { role: 'customer', code: '1990', name: 'Fresh', email: 'a@example.com' };
    const created = await call(`${base}/parties`, { body });
    expect(created.json.data, created.text).toMatchObject({ ...body, address: { country: 'NL' } });
    expect((await call(`${base}/parties`, { body })).status).toBe(409);

    const path = created.headers.get('location');
    const patch = (type, change, etag) =>
      call(path, {
        method: 'PATCH',
        body: change,
        headers: { 'content-type': `application/${type}-patch+json`, ...(etag && { 'if-match': etag }) },
      });
    const merged = await patch('merge', { name: 'Renamed', email: null }, (await call(path)).headers.get('etag'));
    expect([merged.json.data.name, merged.json.data.email]).toEqual(['Renamed', undefined]);
    const rename = [
      { op: 'test', path: '/name', value: 'Renamed' },
      { op: 'replace', path: '/name', value: 'Again' },
    ];
    expect([
      (await patch('json', rename)).status,
      (await patch('json', rename, created.headers.get('etag'))).status,
    ]).toEqual([428, 412]);
    expect((await patch('json', rename, merged.headers.get('etag'))).json.data.name).toBe('Again');
    expect((await patch('merge', { code: '2', name: 5 }, '*')).json.errors.map(({ field }) => field)).toEqual([
      'name',
      'code',
    ]);

    const invoice = {
      kind: 'sales',
      number: '900',
      party: '1990',
      date: DATE,
      lines: [{ amount: '100.00', product: 'GENERAL', tax: { rate: isTwinfield ? '21' : '24' } }],
    };
    const posted = await call(`${base}/invoices`, keyed('i', invoice));
    expect(posted.status, posted.text).toBe(201);
    await erps[name].ledger.saveParty({ role: 'customer', code: '1990', paymentTermDays: 7, controlAccount: '1100' });
    expect((await call(`${base}/invoices`, keyed('i', invoice))).status).toBe(200);
    const wrong = { ...invoice, daybook: 'NOPE', lines: [{ amount: '1.00', account: '9', tax: { code: 'NOPE' } }] };
    expect((await call(`${base}/invoices`, keyed('j', wrong))).json.errors.map(({ field }) => field)).toEqual([
      'lines[0].account',
      'daybook',
      'lines[0].tax.code',
    ]);
    expect((await patch('json', [{ op: 'add', path: '/name/x', value: 1 }], '*')).status).toBe(422);
    expect((await call(`${base}/open-items?party=1990`)).json.data).toMatchObject([
      { dueDate: DATE.replace('-10', '-31') },
    ]);
    expect(await erps[name].posted()).toMatchObject([
      { lines: expect.arrayContaining([expect.objectContaining({ account: '8000', amount: '-100.00' })]) },
    ]);
  });
});

it('queues an entry while the ERP is away, and sends it by itself', async () => {
  const { call, erps } = await served();
  erps.netvisor.inject('server-error', { times: 8 });
  expect((await call('connections/netvisor/journals', keyed('k', draft()))).json.data).toMatchObject({
    outcome: 'queued',
  });
  await vi.waitFor(async () => expect((await call('outbox?key=k')).json.data).toMatchObject([{ status: 'posted' }]), {
    timeout: 30_000,
    interval: 200,
  });
  expect(await erps.netvisor.posted()).toHaveLength(1);
});

it('serves an older version through converters, with the same handlers', async () => {
  const cli = commandLineWithTokens();
  const { connections } = await serveErps(cli);
  const renamed =
    (from, to) =>
    ({ [from]: value, ...rest }) => ({ ...rest, [to]: value });
  const v0 = { name: 'v0', converters: { parties: { up: renamed('title', 'name'), down: renamed('name', 'title') } } };
  const state = new LazyState(cli.path('state.db'), {}, () => undefined);
  const context = { cwd: cli.path('.'), env: {}, signal: new AbortController().signal, state };
  const options = {
    host: '127.0.0.1',
    port: 0,
    hosts: [],
    tokens: { full: 'a', readOnly: 'b' },
    log: () => undefined,
    olderVersions: [v0],
  };
  const server = await startServer(context, await configFrom({ connections }, 'c', context.cwd), options);
  onTestFinished(() => server.close().then(() => state.close()));
  const call = async (version, path, method, body?, type = 'json') => {
    const headers = { authorization: 'Bearer a', 'content-type': `application/${type}`, 'if-match': '*' };
    return (
      await (
        await fetch(`${server.url}/api/${version}/connections/twinfield/parties${path}`, {
          method,
          headers,
          body: body && JSON.stringify(body),
        })
      ).json()
    ).data;
  };
  expect(await call('v0', '?fields=title', 'POST', { role: 'customer', code: '1990', title: 'Old' })).toEqual({
    title: 'Old',
  });
  expect(
    await call('v0', '/customer/1990', 'PATCH', [{ op: 'replace', path: '/title', value: 'New' }], 'json-patch+json'),
  ).toMatchObject({ title: 'New' });
  expect(await call('v0', '?fields=title', 'GET')).toContainEqual({ title: 'New' });
  expect(await call('v1', '/customer/1990?fields=name', 'GET')).toEqual({ name: 'New' });
});

describe('runs', () => {
  it.each(['twinfield', 'netvisor'])('end in agreement after their corrections are posted to %s', async (target) => {
    const { cli, erps, call, reconciled } = await served();
    const source = target === 'twinfield' ? 'netvisor' : 'twinfield';
    const [one, two] = (await collect(erps[target].ledger.journals())).filter(
      ({ lines }) => lines.length === 2 && lines.every(({ party }) => !party),
    );
    erps[target].ledger.removeJournal(one.id);
    erps[target].ledger.putJournal({
      ...two,
      lines: two.lines.map((line) => ({ ...line, amount: line.amount.replace(/\d+/, '7') })),
    });
    const first = await reconciled({ left: source, right: target });
    expect((await call(`${first}/report`)).json).toMatchObject({ version: 1, agrees: false });
    writeFileSync(cli.path('c.ndjson'), ndjson(...(await call(`${first}/corrections`)).json.data));
    expect(await cli.run('post', 'c.ndjson', target)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('2 posted'),
    });
    const second = await reconciled({ left: source, right: target });
    expect((await call(`${second}/overview`)).json.data).toMatchObject({ agrees: true, gap: '0.00' });
    expect((await call(`${second}/corrections`)).json.data).toEqual([]);
  });

  it('share their decisions with the command line, until a journal changes', async () => {
    const cli = commandLineWithTokens();
    const { call, reconciled } = await serve(cli);
    const files = {
      'a.ndjson': ndjson(journal('A', '10.00', { reference: 'I1' })),
      'b.ndjson': ndjson(journal('B', '10.00', { reference: 'I2' }), journal('C', '7.00', { date: '2025-06-01' })),
    };
    const sides = [];
    for (const [name, body] of Object.entries(files)) {
      writeFileSync(cli.path(name), body);
      sides.push({ upload: (await call(`uploads?name=${name}`, { body })).json.data.id });
    }
    const run = await reconciled({ left: sides[0], right: sides[1] });
    await call(`${run}/decisions`, { body: { action: 'accept', filter: { show: 'suggested' } } });
    await call(`${run}/decisions`, {
      body: { action: 'explain', keys: ['right C'], note: 'A bank fee', author: 'Tester' },
    });
    expect((await cli.run('reconcile', 'a.ndjson', 'b.ndjson')).stdout).toMatch(
      /1 journal matched.*1 of 1 difference explained.*Explained by Tester.*A bank fee/s,
    );
    expect((await call(`${run}/report?format=html`)).text).toContain('A bank fee');

    writeFileSync(cli.path('b.ndjson'), files['b.ndjson'].replaceAll('7.00', '8.00'));
    expect((await cli.run('reconcile', 'a.ndjson', 'b.ndjson', '--save')).stdout).toMatch(
      /New since the last run: 1 difference.*A decision on C has lapsed/s,
    );
  });

  it('tell of a bad upload by its own name, and can be cancelled', async () => {
    const { call, reconciled, erps } = await served();
    const { id } = (await call('uploads?name=scan.pdf', { body: '%PDF-1.7' })).json.data;
    expect((await call(await reconciled({ left: { upload: id }, right: 'netvisor' }))).json.data.error.message).toBe(
      'scan.pdf is a PDF, not a ledger file.',
    );
    erps.netvisor.inject('slow-body', { delayMs: 3000 });
    const slow = (await call('reconciliations', { body: { left: 'netvisor', right: 'twinfield' } })).json.data;
    expect((await call(`reconciliations/${slow.id}/cancel`, { method: 'POST' })).json.data.status).toBe('cancelled');
  });
});
