import { sampleJournals } from '@crossledger/mock';
import { OData } from '@odata/client';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { serveErps } from './erps.js';
import { commandLineWithTokens, serve, TOKENS } from './serving.js';

const YEAR = new Date().getFullYear() - 1;
const JOURNALS = sampleJournals(YEAR).slice(0, 70);
const LINES = JOURNALS.flatMap(({ date, lines }) => lines.map(({ account, amount }) => ({ date, account, amount })));

/** Both ERPs live, and a copy of one. */
async function served() {
  const cli = commandLineWithTokens();
  const erps = await serveErps(cli, { journals: JOURNALS });
  erps.configure({ connections: { ...erps.connections, copy: erps.connections.twinfield } });
  await cli.run('sync', 'copy');
  const server = await serve(cli);
  const feed = (path, options = {}, headers = {}) =>
    server.call(`/odata/${path}?${new URLSearchParams(options)}`, { headers });
  return { cli, erps, feed, ...server };
}

it('is read, filtered and paged by a client that others wrote', async () => {
  const { url } = await served();
  const client = OData.New4({
    serviceEndpoint: `${url}/odata/copy/`,
    credential: { username: 'x', password: TOKENS.CROSSLEDGER_READ_TOKEN },
    processCsrfToken: false,
  });
  const lines = client.getEntitySet('lines');
  const filter = client.newFilter().property('account').eqString('1100').property('amount').gt(0);
  const expected = LINES.filter(({ account, amount }) => account === '1100' && Number(amount) > 0).map(({ amount }) =>
    Number(amount),
  );
  const amounts = [];
  for (let skip = 0; skip < expected.length; skip += 4) {
    amounts.push(
      ...(
        await lines.query(
          client.newOptions().filter(filter).select(['amount']).orderby('amount', 'desc').skip(skip).top(4),
        )
      ).map(({ amount }) => amount),
    );
  }
  expect(amounts).toEqual(expected.sort((a, b) => b - a));
  expect(await lines.count(filter)).toBe(expected.length);
  expect(await client.getEntitySet('accounts').retrieve('4100')).toMatchObject({ name: 'Rent' });
});

const OPERATORS = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};
const operator = fc.constantFrom(...Object.keys(OPERATORS));
const line = fc.constantFrom(...LINES);
/** A filter's text, and the same test in JavaScript. */
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.tuple(operator, line).map(([is, { date }]) => [`date ${is} ${date}`, (row) => OPERATORS[is](row.date, date)]),
      fc
        .tuple(operator, line)
        .map(([is, { amount }]) => [
          `${amount} ${is} amount`,
          (row) => OPERATORS[is](Number(amount), Number(row.amount)),
        ]),
      fc
        .tuple(line, line)
        .map(([a, b]) => [
          `account in ('${a.account}', '${b.account}')`,
          (row) => [a.account, b.account].includes(row.account),
        ]),
      fc
        .constantFrom('1', '00', '%')
        .map((part) => [`contains(account,'${part}')`, (row) => row.account.includes(part)]),
      fc
        .constantFrom('1', '4')
        .map((part) => [`startswith(account,'${part}') eq false`, (row) => !row.account.startsWith(part)]),
    ),
    {
      weight: 2,
      arbitrary: fc
        .tuple(tie('filter'), tie('filter'))
        .map(([a, b]) => [`(${a[0]}) and (${b[0]})`, (row) => a[1](row) && b[1](row)]),
    },
    fc.tuple(tie('filter'), tie('filter')).map(([a, b]) => [`${a[0]} or ${b[0]}`, (row) => a[1](row) || b[1](row)]),
    tie('filter').map(([text, test]) => [`not (${text})`, (row) => !test(row)]),
  ),
}));

it('gives the same rows for a filter from the copy and from both live ERPs', async () => {
  const { feed } = await served();
  const sorted = (rows) => rows.map(({ date, account, amount }) => `${date} ${account} ${amount}`).sort();
  await fc.assert(
    fc.asyncProperty(filter, async ([$filter, test]) => {
      for (const name of ['copy', 'twinfield', 'netvisor']) {
        const { json } = await feed(
          `${name}/lines`,
          { $filter },
          { accept: 'application/json;IEEE754Compatible=true' },
        );
        expect(sorted(json.value)).toEqual(sorted(LINES.filter(test)));
      }
    }),
    { numRuns: 25 },
  );
}, 180_000);

it('says where rows came from and what the ERP filtered itself', async () => {
  const { feed } = await served();
  const $filter = `date gt ${YEAR}-01-31 and daybook eq 'VRK' and amount gt 0`;
  const told = async (name) => {
    const { headers, json } = await feed(`${name}/lines`, { $filter });
    return [headers.get('crossledger-source'), json['@Crossledger.forwarded']];
  };
  expect(await told('twinfield')).toEqual(['live', { from: `${YEAR}-02-01`, daybooks: ['VRK'] }]);
  expect(await told('netvisor')).toEqual(['live', { from: `${YEAR}-02-01` }]);
  expect(await told('copy')).toEqual(['copy', undefined]);
});

it.each([[{}], [{ $orderby: 'amount desc' }], [{ $skip: '3', $top: '50' }]])(
  'keeps next links on one version during a sync (%j)',
  async (options) => {
    const { cli, erps, feed, call } = await served();
    const whole = (await feed('copy/lines', options)).json.value;
    const prefer = { prefer: 'odata.maxpagesize=20' };
    let page = (await feed('copy/lines', options, prefer)).json;
    for (const { id } of JOURNALS.slice(0, 30)) erps.twinfield.ledger.removeJournal(id);
    await cli.run('sync', 'copy');
    const rows = [...page.value];
    while (page['@odata.nextLink']) {
      page = (await call(page['@odata.nextLink'], { headers: prefer })).json;
      rows.push(...page.value);
    }
    expect(rows).toEqual(whole);
    expect(Number((await feed('copy/journals/$count')).text)).toBe(40);
  },
);

it('describes itself, keeps values out of SQL, and refuses by name what it does not support', async () => {
  const { feed } = await served();
  const metadata = (await feed('copy/$metadata')).text;
  for (const { url } of (await feed('copy')).json.value) {
    expect(metadata).toContain(`<EntitySet Name="${url}"`);
    for (const name of ['copy', 'netvisor'])
      expect((await feed(`${name}/${url}`, { $top: '1', $count: 'true' })).status).toBe(200);
  }
  expect((await feed('copy/lines', { $filter: "account eq 'x'' or 1=1 --'" })).json.value).toEqual([]);
  expect(
    (await feed('copy/lines', { $filter: 'party eq null and not (party ne null)', $top: '0', $count: 'true' })).json[
      '@odata.count'
    ],
  ).toBeGreaterThan(0);
  for (const [options, named] of [
    [{ $expand: 'x' }, '$expand'],
    [{ $apply: 'x' }, '$apply'],
    [{ $format: 'xml' }, '$format'],
    [{ $filter: 'year(date) eq 2025' }, 'function year'],
    [{ $filter: 'amount add 1 eq 2' }, 'operator add'],
    [{ $filter: 'account eq 4100' }, 'text in quotes'],
    [{ $filter: `${'('.repeat(40)}true${')'.repeat(40)}` }, '32 deep'],
    [{ $orderby: 'amount; drop' }, 'no property'],
    [{ $top: '-1' }, '$top'],
    [{ $skiptoken: 'x' }, 'cursor'],
  ]) {
    expect(await feed('copy/lines', options)).toMatchObject({
      status: 400,
      json: { error: { message: expect.stringContaining(named) } },
    });
  }
});
