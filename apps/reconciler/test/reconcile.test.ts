import { readFileSync, writeFileSync } from 'node:fs';
import readXlsx from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { commandLine, journal, ndjson } from './command-line.js';

function withFiles(files) {
  const cli = commandLine();
  for (const [name, content] of Object.entries(files)) writeFileSync(cli.path(name), content);
  return cli;
}

it.skipIf(noSamples)('finds the one changed line in a year of Swedish books, and nothing else', async () => {
  const files = ['', '-one-line-changed'].map((suffix) => samplePath(`ledger-files/sie/avendo-full-year${suffix}.se`));
  const { code, json } = await commandLine().run('reconcile', ...files, '--json');
  const { matches, balances, unmatched } = json();
  expect([code, matches.length, unmatched]).toEqual([1, 163, { left: [], right: [] }]);
  expect(matches.filter(({ status }) => status !== 'matched')).toMatchObject([
    { status: 'different', differences: [{ kind: 'amount', account: '1910', amount: '-12771.00' }] },
  ]);
  expect(balances.filter(({ difference }) => difference !== '0.00')).toMatchObject([
    { account: '1910', difference: '-12771.00' },
  ]);
});

describe('reports', () => {
  const hostile = '=1+1<script>alert(1)</script>';
  const report = async (name) => {
    const cli = withFiles({ 'a.ndjson': ndjson(journal('A', '10.00', { description: hostile })), 'b.json': '[]' });
    expect((await cli.run('reconcile', 'a.ndjson', 'b.json', '--from', '2025-01-01', '--out', name)).code).toBe(1);
    return cli.path(name);
  };

  it('keep text as text in HTML, which loads nothing', async () => {
    const page = readFileSync(await report('r.html'), 'utf8');
    expect(page).toContain('=1+1&lt;script&gt;');
    expect(page).not.toMatch(/<script|src=|https?:/);
    expect(page).toMatch(/a\.ndjson.*2025-01-01 to the end.*<svg.*<details>.*href="#entry-1-1".*id="entry-1-1"/s);
  });

  it('guard formulas in CSV, and leave negative amounts alone', async () => {
    expect(readFileSync(await report('r.csv'), 'utf8')).toContain(
      `4100,-10.00,,,2025-03-10,,'${hostile},A,,,,a.ndjson,b.json,2025-01-01 to the end`,
    );
  });

  it('open in another library as a workbook with numbers and text', async () => {
    const sheets = Object.fromEntries((await readXlsx(await report('r.xlsx'))).map(({ sheet, data }) => [sheet, data]));
    expect(sheets.Summary).toContainEqual(['Left', 'a.ndjson']);
    expect(sheets.Balances[2]).toEqual(['4100', null, 10, 0, -10]);
    expect(sheets.Differences[1]).toEqual(expect.arrayContaining([hostile, new Date('2025-03-10')]));
  });

  it('sum up more than two ledgers', async () => {
    const cli = withFiles({ a: ndjson(journal('A')), b: ndjson(journal('B')), c: '[]' });
    expect((await cli.run('reconcile', 'a', 'b', 'c')).stdout).toMatch(/b +agrees +0 +0\.00\n +c +differs +1 +10\.00/);
    expect((await cli.run('reconcile', 'a', 'b', 'c', '--json')).json()).toMatchObject({
      agrees: false,
      comparisons: [{ agrees: true }, { agrees: false }],
    });
  });
});

describe('the mapping file', () => {
  const renumbered = (id, amount) =>
    JSON.stringify(journal(id, amount)).replace('4100', '5010').replace('"1100"', '"1910"');
  const books = {
    'a.ndjson': ndjson(journal('A'), journal('B', '7.00')),
    'b.ndjson': `${renumbered('X')}\n${renumbered('Y', '7.00')}\n`,
  };

  it.each([
    'type,from,to\naccount,4100,5010\naccount,1100,1910\n',
    '\ufeffRekeningschema\r\n\r\nVAN;NAAR;Notitie\r\n4000-4999;5010;"kosten; alle"\r\n1100.0;1910;\r\n;;\r\n',
    Buffer.from('\ufeff4100\t5010\r\n1100\t1910', 'utf16le'),
    '// The new chart\n{ "accounts": { "4000..4999": "5010", "1100": "1910", } }',
  ])('is read however it was saved (%#)', async (mapping) => {
    expect(
      await withFiles({ ...books, mapping }).run('reconcile', 'a.ndjson', 'b.ndjson', '--map', 'mapping'),
    ).toMatchObject({ code: 0 });
  });

  it.each([
    ['from,to\n4100,5010\n4100,ignore\n', /line 3: 4100 already has another target on line 2/],
    ['type,from,to\nledger,1,2\n', /line 2: "ledger" is no type/],
    ['', /is empty/],
  ])('is refused with the line of its fault (%#)', async (mapping, message) => {
    expect(
      await withFiles({ ...books, mapping }).run('reconcile', 'a.ndjson', 'b.ndjson', '--map', 'mapping'),
    ).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  it.each(['map.csv', 'map.json', 'map.xlsx'])('is drafted as %s, which is never overwritten', async (name) => {
    const cli = withFiles(books);
    expect((await cli.run('map', 'a.ndjson', 'b.ndjson', '--out', name)).code).toBe(0);
    expect((await cli.run('reconcile', 'a.ndjson', 'b.ndjson', '--map', name)).code).toBe(0);
    expect((await cli.run('map', 'a.ndjson', 'b.ndjson', '--out', name)).code).toBe(2);
  });

  it('drives posting too', async () => {
    const cli = withFiles({ ...books, 'map.csv': 'from,to\n4100,5010\n1100,1910\n' });
    await cli.mock('--master-data', 'b.ndjson');
    expect((await cli.run('post', 'a.ndjson', 'netvisor', '--map', 'map.csv', '--json')).json().posted).toBe(2);
    expect((await cli.run('reconcile', 'b.ndjson', 'netvisor')).code).toBe(0);
  });
});
