import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { configFrom } from '@crossledger/service/config/config';
import { booksOf, copyIdentity, rateLimitKeyOf } from '@crossledger/service/connections/settings';
import { expect, it, onTestFinished } from 'vitest';
import { commandLine, journal, ndjson } from './command-line.js';
import { commandLineWithTokens, serve } from './serving.js';

const KILN = /^```js\n(.*?)^```/ms.exec(readFileSync('docs/adapters.md', 'utf8'))[1];
const ENTRIES = [
  {
    number: 'K1',
    day: '2025-03-10',
    rows: [
      { code: '4100', sum: '10' },
      { code: '1100', sum: '-10' },
    ],
  },
];

/** Keeps its books in a file beside the config. */
const TILL = `
import { appendFileSync, readFileSync } from 'node:fs';
import { defineLedger } from '@crossledger/core/adapter';
export default {
  type: 'till',
  booksId: ({ file }) => file,
  open({ file }, { folder }) {
    const journals = () => readFileSync(folder + '/' + file, 'utf8').split('\\n').filter(Boolean).map((line) => JSON.parse(line));
    const book = async (draft) => (appendFileSync(folder + '/' + file, JSON.stringify({ ...draft, id: draft.marker }) + '\\n'), draft.marker);
    return defineLedger({ company: () => ({}), journals, book });
  },
  checks: () => [{ name: 'drawer', run: async () => ({ status: 'ok', summary: 'It opens.' }) }],
};`;

/** The built command, since it is Node itself that must find the connector and its imports. */
const inProcessOfItsOwn =
  (cli) =>
  (...args) =>
    new Promise((done) =>
      execFile(
        process.execPath,
        [resolve('apps/reconciler/dist/main.js'), ...args],
        { cwd: cli.path('.') },
        (error, stdout, stderr) => done({ code: error?.code ?? 0, stdout, stderr }),
      ),
    );

function write(cli, files) {
  for (const [name, content] of Object.entries(files))
    writeFileSync(cli.path(name), typeof content === 'string' ? content : JSON.stringify(content));
}

async function withKiln(cli) {
  const server = createServer((_, response) => response.end(JSON.stringify(ENTRIES))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  write(cli, {
    'kiln.mjs': KILN,
    'books.ndjson': ndjson(journal('A')),
    'crossledger.config.json': {
      connectors: ['./kiln.mjs'],
      connections: {
        shop: { type: 'kiln', site: 'north', url: `http://127.0.0.1:${server.address().port}` },
        books: { type: 'file', path: 'books.ndjson' },
      },
      schedules: { nightly: { cron: '0 2 * * *', reconcile: { left: 'shop', right: 'books' } } },
    },
  });
  return cli;
}

it("runs the manual's connector from a folder without packages: inspect, reconcile, sync, doctor and the worker", async () => {
  const run = inProcessOfItsOwn(await withKiln(commandLine()));
  expect(JSON.parse((await run('inspect', 'shop', '--json')).stdout)).toMatchObject({ format: 'kiln', debit: '10.00' });
  expect((await run('reconcile', 'shop', 'books')).stdout).toMatch(/^The books agree/);
  expect((await run('sync', 'shop')).stdout).toContain('the copy has 1 journal');
  expect((await run('doctor', 'shop')).code).toBe(0);
  expect(await run('worker', '--once')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('"verdict":"agree"'),
  });
  expect(await run('post', 'books', 'shop')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('shop can only be read'),
  });
});

it('serves it through the API and the feed', async () => {
  const { call, reconciled } = await serve(await withKiln(commandLineWithTokens()));
  expect((await call('connections/shop/journals')).json.data).toMatchObject([{ id: 'K1' }]);
  expect((await call('/odata/shop/lines')).json.value).toHaveLength(2);
  expect((await call('connections/shop/parties')).json.code).toBe('unsupported');
  expect((await call(await reconciled({ left: 'shop', right: 'books' }))).json.data.verdict).toBe('agree');
});

it('posts each journal once to a connector from a package, and runs its checks', async () => {
  const cli = commandLine();
  mkdirSync(cli.path('node_modules/till'), { recursive: true });
  write(cli, {
    'node_modules/till/package.json': { name: 'till', type: 'module', exports: { import: './index.js' } },
    'node_modules/till/index.js': TILL,
    'till.ndjson': '',
    'a.ndjson': ndjson(journal('A'), journal('B', '2.00')),
    'crossledger.config.json': { connectors: ['till'], connections: { till: { type: 'till', file: 'till.ndjson' } } },
  });
  const run = inProcessOfItsOwn(cli);
  expect((await run('post', 'a.ndjson', 'till')).stdout).toContain('2 posted');
  expect((await run('post', 'a.ndjson', 'till', '--data-dir', 'other')).stdout).toContain('0 posted, 2 already posted');
  expect((await run('doctor', 'till')).stdout).toMatch(/ok +drawer +It opens/);
});

it.each([
  [undefined, /connector ".\/own.mjs" in crossledger.config.json cannot be loaded/],
  ['export const a = 1;', /is no connector/],
  ["export default { type: 'netvisor', booksId() {}, open() {} };", /"netvisor", which is taken/],
  ["export default { type: 'own', booksId() {}, open() {} };", /"a" .* does not say which books/],
])('names what is wrong with a connector (%#)', async (module, message) => {
  const cli = commandLine();
  write(cli, {
    ...(module && { 'own.mjs': module }),
    'crossledger.config.json': { connectors: ['./own.mjs'], connections: { a: { type: 'own' } } },
  });
  expect(await cli.run('inspect', 'a')).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

it.each([
  [
    { type: 'twinfield', company: 'NL1', organisation: 'acme', regime: 'Fiscal' },
    '["twinfield","NL1","","acme"]',
    'twinfield acme',
    ' Fiscal',
  ],
  // The key is the start of the SHA-256 of "abc".
  [
    { type: 'twinfield', company: 'NL1', refreshToken: 'abc', loginUrl: 'http://a' },
    '["twinfield","NL1","http://a"]',
    'twinfield ba7816bf8f01cfea',
    '',
  ],
  [
    { type: 'netvisor', organisationId: '1-2', environment: 'test', lineParties: true },
    '["netvisor","1-2","test"]',
    undefined,
    ' true',
  ],
  [{ type: 'file', path: 'a.xaf' }, '["file","a.xaf",""]', undefined, ''],
])('keeps the identities that the state has stored (%#)', async (a, books, rateLimitKey, reading) => {
  const config = await configFrom({ connections: { a } }, 'config.json', '.');
  expect([booksOf, rateLimitKeyOf, copyIdentity].map((identity) => identity({ env: {} }, config, 'a'))).toEqual([
    books,
    rateLimitKey ?? books,
    books + reading,
  ]);
});
