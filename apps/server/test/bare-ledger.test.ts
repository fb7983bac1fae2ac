import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { commandLineWithTokens, serve } from '../../reconciler/test/serving.js';

const CONNECTOR = fileURLToPath(new URL('bare-connector.mjs', import.meta.url));
const LACKING = ['accounts', 'parties', 'dimensions', 'periods', 'daybooks', 'tax-codes', 'open-items'];
const KEY = { 'idempotency-key': 'k' };

async function served({ source = 'live', canBook = false } = {}) {
  const cli = commandLineWithTokens();
  const config = { connectors: [CONNECTOR], connections: { bare: { type: 'bare', canBook } } };
  writeFileSync(cli.path('crossledger.config.json'), JSON.stringify(config));
  if (source === 'copy') expect(await cli.run('sync', 'bare')).toMatchObject({ code: 0 });
  return serve(cli);
}

describe.each(['live', 'copy'])('a ledger with only journals, read from its %s source', (source) => {
  it('answers for what it has', async () => {
    const { call } = await served({ source });
    const list = async (path) => (await call(`connections/bare/${path}source=${source}`)).json.data;
    expect(await list('journals?fields=id&')).toEqual([{ id: 'A' }, { id: 'B' }]);
    expect(await list('balances?')).toEqual([
      { account: '1100', amount: '-20.00' },
      { account: '4100', amount: '20.00' },
    ]);
    expect(await list('opening-balances?')).toEqual([]);
    const counts = { journals: '2', lines: '4', balances: '2', opening_balances: '0' };
    for (const [set, count] of Object.entries(counts))
      expect([set, (await call(`/odata/bare/${set}/$count`)).text]).toEqual([set, count]);
  });

  it('answers unsupported for the other lists', async () => {
    const { call } = await served({ source });
    for (const list of LACKING) {
      const rest = await call(`connections/bare/${list}?source=${source}`);
      const feed = await call(`/odata/bare/${list.replace('-', '_')}`);
      expect([list, rest.status, rest.json.code]).toEqual([list, 501, 'unsupported']);
      expect([list, feed.status, feed.json.error?.code]).toEqual([list, 501, 'unsupported']);
    }
  });
});

it('answers unsupported for a write to a read-only ledger', async () => {
  const { call } = await served();
  const patch = { 'content-type': 'application/merge-patch+json', 'if-match': '*' };
  const answers = [
    await call('connections/bare/journals', { body: {}, headers: KEY }),
    await call('connections/bare/invoices', { body: {}, headers: KEY }),
    await call('connections/bare/parties', { body: {} }),
    await call('connections/bare/parties/customer/1', { method: 'PATCH', body: {}, headers: patch }),
  ];
  expect(answers.map(({ json }) => json.code)).toEqual(Array(4).fill('unsupported'));
});

it('reconciles a ledger without lists, and drafts a mapping for it', async () => {
  const { call, reconciled } = await served();
  const body = { left: 'bare', right: 'bare' };
  expect((await call(await reconciled(body))).json.data).toMatchObject({ status: 'done', differences: 0 });
  expect((await call('mapping-drafts', { body })).status).toBe(200);
});

it("tells a journal's own faults where the ledger has no accounts to check it against", async () => {
  const { call } = await served({ canBook: true });
  const body = { date: '2025-02-30', lines: [{ account: '4100', amount: '0.00' }] };
  const { status, json } = await call('connections/bare/journals', { body, headers: KEY });
  expect([status, json.errors?.[0].field]).toEqual([422, 'date']);
});
