import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '#fixtures/support';
// A thread cannot run TypeScript, so these are the builds.
import { openLedgerFile } from '../../../packages/files/dist/index.js';
import { reconcile } from '../../../packages/reconcile/dist/index.js';

const COUNT = 3000;
/** Takes a file past the 8 MB from which it gets a thread. */
const PADDING = ' '.repeat(3000);

const sale = (n, more = {}) => ({
  id: `J${n}`,
  daybook: n % 50 === 0 ? 'MEMO' : 'SALES',
  date: `2025-0${1 + (n % 9)}-1${n % 10}`,
  period: { year: 2025, number: 1 + (n % 9) },
  reference: `INV-${n}`,
  description: 'Käyttö 🧾',
  marker: n % 70 === 0 ? `M${n}` : undefined,
  lines: [
    { account: '1300', amount: `${n}.005`, party: { role: 'customer', code: `C${n % 7}` } },
    { account: '8000', amount: `-${n}.005`, dimensions: [{ type: 'project', code: 'P' }], tax: { rate: '21' } },
  ],
  ...more,
});
const sales = (change = () => ({})) => Array.from({ length: COUNT }, (_, n) => sale(n, change(n)));

function write(journals, ending = '') {
  const path = join(scratchFolder(), 'books.ndjson');
  writeFileSync(path, journals.map((journal) => `${JSON.stringify(journal)}${PADDING}\n`).join('') + ending);
  return path;
}
const open = (journals, ending) => openLedgerFile(write(journals, ending));
const inThisThread = (ledger) => ({ ...ledger, journals: (filter) => ledger.journals(filter) });
const failureOf = (promise) => promise.catch((error) => error);

function watchThreads() {
  const threads = [];
  const watch = (worker) => threads.push(worker);
  process.on('worker', watch);
  onTestFinished(() => process.off('worker', watch));
  return threads;
}

it('gives the same report in threads as without, and tells its progress', async () => {
  const changed = sales((n) => (n % 40 === 1 ? { lines: [{ account: '1300', amount: '1.00' }] } : {}));
  const paths = [write(sales(() => ({ currency: 'EUR' }))), write(changed.slice(3).reverse())];
  const mapping = { daybooks: { MEMO: null }, parties: { C1: 'C2', C9: 'C8' }, accounts: { 8000: '8100' } };
  const options = { from: '2025-02-01', to: '2025-07-31', mapping };
  const threads = watchThreads();
  const progress = [[], []];
  const onProgress = (side, lines) => progress[side].push(lines);

  const apart = await reconcile(await openLedgerFile(paths[0]), await openLedgerFile(paths[1]), {
    ...options,
    onProgress,
  });
  const [left, right] = await Promise.all(paths.map((path) => openLedgerFile(path)));
  const here = await reconcile(inThisThread(left), inThisThread(right), options);

  expect(threads).toHaveLength(2);
  expect(JSON.stringify(apart) === JSON.stringify(here)).toBe(true);
  expect(apart).toMatchObject({ verdict: 'differ', currency: 'EUR' });
  expect(progress.map((all) => all.length)).toEqual([2, 2]);
});

it("throws the same error from a thread, and the left side's where both are broken", async () => {
  const [left, right] = [
    await open(sales(), '{"id":"X","date":"2025-13-01","lines":[]}\n'),
    await open([{}, ...sales()]),
  ];
  const apart = await failureOf(reconcile(left, right));
  const here = await failureOf(reconcile(inThisThread(left), inThisThread(right)));
  expect(apart).toBeInstanceOf(CrossledgerError);
  expect(apart.message).toContain(`line ${COUNT + 1}: date`);
  expect({ ...apart, message: apart.message }).toEqual({ ...here, message: here.message });
});

it('refuses a file that changed between its opening and the thread', async () => {
  const path = write(sales());
  const ledger = await openLedgerFile(path);
  appendFileSync(path, `${JSON.stringify(sale(COUNT))}\n`);
  await expect(reconcile(ledger, await open([sale(1)]))).rejects.toThrow('has changed since it was opened');
});

it('refuses two currencies, although they are known only after reading', async () => {
  const late = (currency) => open(sales((n) => (n === COUNT - 1 ? { currency } : {})));
  await expect(reconcile(await late('EUR'), await late('SEK'))).rejects.toThrow('different currencies');
});

it('ends its threads when it is cancelled', async () => {
  const threads = watchThreads();
  const stop = new AbortController();
  const run = reconcile(await open(sales()), await open(sales()), {
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  await expect(run).rejects.toMatchObject({ code: 'aborted' });
  expect(threads.map(({ threadId }) => threadId)).toEqual([-1, -1]);
});
