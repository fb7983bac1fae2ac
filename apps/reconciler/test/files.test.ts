import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { commandLine, ndjson } from './command-line.js';

const awkward = [
  {
    id: '=A/1',
    number: '007',
    date: '2025-03-10',
    period: { year: 2025, number: 55 },
    status: 'provisional',
    description: ' "two"\r\nlines; _x000D_ \u001b😀 ',
    reference: "'+31",
    lines: [
      {
        account: '0110',
        amount: '123456789012345678.90',
        description: '-',
        dimensions: [{ type: 'a=b', code: 'x; y', amount: '1.00' }],
      },
      {
        account: 'Total',
        amount: '-0.005',
        quantity: '1.234',
        foreign: { currency: 'USD', amount: '-1.00' },
        tax: { rate: '25.5' },
      },
    ],
  },
  { id: 'empty', date: '2025-03-11', lines: [] },
];

describe.each(['csv', 'xlsx'])('journals exported as %s', (format) => {
  const expectRoundTrip = async (cli, source) => {
    await cli.run('export', source, 'journals', '--out', `books.${format}`);
    const read = async (name) => (await cli.run('export', name, 'journals', '--format', 'json')).json();
    expect(await read(`books.${format}`)).toEqual(await read(source));
  };

  it('read back exactly, whatever is in them', async () => {
    const cli = commandLine();
    writeFileSync(cli.path('a.ndjson'), ndjson(...awkward));
    await expectRoundTrip(cli, 'a.ndjson');
  });

  it
    .skipIf(noSamples)
    .each([
      'xaf/twinfield-3.1.xaf',
      'saf-t/skatteetaten-888888888.xml',
      'sie/softone-xe.se',
      'sie/norstedts-bokslut.se',
    ])('read back as %s', (name) => expectRoundTrip(commandLine(), samplePath(`ledger-files/${name}`)));
});

const TABLE = 'Dag;Number;Account;Amount\n03/04/2026;1;4100;-5,00\n03/04/2026;1;1100;5,00\n';

it('shows how a table was understood, and lets flags settle what is open', async () => {
  const cli = commandLine();
  writeFileSync(cli.path('t.csv'), TABLE);
  expect(await cli.run('inspect', 't.csv', '--column', 'date=Dag')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--date-order'),
  });
  expect(await cli.run('inspect', 't.csv', '--column', 'date=Dag', '--date-order', 'dmy')).toMatchObject({
    stdout: expect.stringMatching(/2026-04-03.*Decimal mark +comma.*1 +Dag +date/s),
    stderr: expect.stringContaining('--plus credit'),
  });
});

it('takes a file and its options from the config, relative to the config', async () => {
  const cli = commandLine();
  mkdirSync(cli.path('client'));
  writeFileSync(cli.path('client/t.csv'), TABLE);
  const old = { type: 'file', path: 't.csv', dateOrder: 'mdy', plus: 'credit', columns: { date: 'Dag' } };
  writeFileSync(cli.path('client/c.json'), JSON.stringify({ connections: { old } }));
  expect(await cli.run('export', 'old', 'balances', '--config', 'client/c.json', '--out', 'b.csv')).toMatchObject({
    code: 0,
    stderr: '',
  });
  expect(readFileSync(cli.path('b.csv'), 'utf8')).toBe('account,amount\n1100,-5.00\n4100,5.00\n');
});
