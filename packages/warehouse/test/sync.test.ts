import { mkdirSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMockLedger } from '@crossledger/mock';
import { expect, it } from 'vitest';
import { collect, scratchFolder } from '#fixtures/support';
import { entry, newWarehouse } from './warehouse.js';

const AMOUNTS = 'SELECT journal, date, amount FROM lines WHERE line = 1 ORDER BY journal';

it('follows edits, back-dating, voiding and deletion from the changes alone', async () => {
  const [warehouse, ledger] = [newWarehouse(), createMockLedger({ journals: [...'abcd'].map((id) => entry(id)) })];
  await warehouse.sync('x', ledger);
  const before = await warehouse.copy('x');
  ledger.putJournal(entry('a', '11.00', { date: '2025-01-02' }));
  ledger.putJournal(entry('b', '10.00', { status: 'void' }));
  ledger.removeJournal('c');
  expect(await warehouse.sync('x', ledger)).toMatchObject({
    version: 2,
    full: false,
    read: 1,
    reloaded: [],
    journals: 2,
    lines: 4,
  });
  expect(await warehouse.rows(AMOUNTS)).toEqual([
    ['a', '2025-01-02', '11.00'],
    ['d', '2025-03-10', '10.00'],
  ]);
  expect(await collect(before.ledger.journals())).toHaveLength(4);
  expect(readlinkSync(join(warehouse.folder, 'x/current'))).toBe('v000002');
});

it("reloads the accounts that disagree with the system's balances", async () => {
  const [warehouse, ledger] = [newWarehouse(), createMockLedger({ journals: [entry('a'), entry('b')] })];
  await warehouse.sync('x', ledger);
  ledger.removeJournal('a');
  const silent = { ...ledger, changes: async (cursor) => ({ ...(await ledger.changes(cursor)), removed: [] }) };
  expect(await warehouse.sync('x', silent)).toMatchObject({ full: false, reloaded: ['1100', '4100'], journals: 1 });
});

it('keeps the last good copy when the source fails or never adds up', async () => {
  const [warehouse, ledger] = [newWarehouse(), createMockLedger({ journals: [entry('a')] })];
  await warehouse.sync('x', ledger);
  await expect(warehouse.sync('x', { ...ledger, balances: async () => [] })).rejects.toMatchObject({
    code: 'bad-response',
  });
  await expect(warehouse.sync('x', ledger, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' });
  expect(readdirSync(join(warehouse.folder, 'x'))).toEqual(['current', 'v000001']);
});

it('lets syncs of one connection race', async () => {
  const [warehouse, ledger] = [newWarehouse(), createMockLedger({ journals: [entry('a')] })];
  const results = await Promise.all([1, 2, 3].map(() => warehouse.sync('x', ledger)));
  expect(results.map(({ version }) => version).sort()).toEqual([1, 2, 3]);
  expect(await warehouse.rows('SELECT count(*) FROM lines')).toEqual([[2]]);
});

it('widens its columns for an amount that would not fit', async () => {
  const [warehouse, ledger] = [newWarehouse(), createMockLedger({ journals: [entry('a')] })];
  await warehouse.sync('x', ledger);
  ledger.putJournal(entry('b', '12345678901234567890.125'));
  await warehouse.sync('x', ledger);
  expect((await warehouse.rows(AMOUNTS)).map(([, , amount]) => amount)).toEqual(['10.00', '12345678901234567890.125']);
});

it('starts anew for other books under the same name, and for a damaged copy, but not over a later format', async () => {
  const warehouse = newWarehouse();
  await warehouse.sync('x', createMockLedger({ journals: [entry('a')] }), { identity: 'one' });
  const other = createMockLedger({ journals: [entry('b')] });
  expect(await warehouse.sync('x', other, { identity: 'two' })).toMatchObject({ full: true, journals: 1 });
  const manifest = (version) => join(warehouse.folder, `x/v00000${version}/manifest.json`);
  writeFileSync(manifest(2), '{');
  expect((await warehouse.sync('x', other, { identity: 'two' })).full).toBe(true);
  writeFileSync(manifest(3), readFileSync(manifest(3), 'utf8').replace('"format": 1', '"format": 2'));
  await expect(warehouse.sync('x', other)).rejects.toMatchObject({ code: 'unsupported' });
});

it('takes any name, in any folder', async () => {
  const folder = join(scratchFolder(), "o'brien [2025]", 'year=1');
  mkdirSync(folder, { recursive: true });
  const warehouse = newWarehouse(folder);
  for (const name of ['../Up "x"', 'main']) await warehouse.sync(name, createMockLedger({ journals: [entry('a')] }));
  expect(
    await warehouse.rows('SELECT year FROM "../Up ""x""".journals UNION ALL SELECT year FROM main_.journals'),
  ).toEqual([[2025], [2025]]);
});

it('spreads large books over parts, and pages through all of them', async () => {
  const warehouse = newWarehouse();
  const ledger = createMockLedger({ journals: Array.from({ length: 10_500 }, (_, i) => entry(`j${i}`)) });
  await warehouse.sync('x', ledger);
  ledger.removeJournal('j7');
  await warehouse.sync('x', ledger);
  expect(readdirSync(join(warehouse.folder, 'x/current/lines'))).toHaveLength(2);
  const copy = await warehouse.copy('x');
  const [rows, ids] = [[], []];
  for (let page = { next: undefined }; rows.length === 0 || page.next; rows.push(...page.rows)) {
    page = await copy.page('journals', { columns: ['id'], decimals: 'string', limit: 4000, after: page.next });
  }
  for (let page = { next: undefined }; ids.length === 0 || page.next; ids.push(...page.journals.map(({ id }) => id))) {
    page = await copy.journalPage({}, 4000, page.next);
  }
  expect([rows.length, new Set(rows).size, ids.length, new Set(ids).size]).toEqual(Array(4).fill(10_499));
});

it('keeps the figures of a source that holds only balances', async () => {
  const [warehouse, ledger] = [newWarehouse(), createMockLedger({ journals: [] })];
  const closing = [
    { account: '1100', amount: '-10.00' },
    { account: '4100', amount: '10.00' },
  ];
  await warehouse.sync('x', {
    ...ledger,
    capabilities: { ...ledger.capabilities, holdsOnly: 'balances' },
    balances: async () => closing,
    statedBalances: async () => ({ to: '2025-12-31', closing }),
  });
  const copy = (await warehouse.copy('x')).ledger;
  expect(copy.capabilities.holdsOnly).toBe('balances');
  expect(await copy.statedBalances()).toEqual({ to: '2025-12-31', closing });
  expect(await copy.balances()).toEqual(closing);
  expect(await copy.balances({ accounts: ['4100'] })).toEqual([closing[1]]);
  await expect(copy.balances({ to: '2025-06-30' })).rejects.toMatchObject({ code: 'unsupported' });
});

it('states no balances where its source states none', async () => {
  const warehouse = newWarehouse();
  await warehouse.sync('x', createMockLedger({ journals: [entry('a')] }));
  const copy = (await warehouse.copy('x')).ledger;
  expect([copy.statedBalances, copy.capabilities.holdsOnly]).toEqual([undefined, undefined]);
});
