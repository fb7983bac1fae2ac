import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { booksOf } from '../../test/books.js';
import { balancesOf, journalsOf, open } from '../../test/files.js';

const fixture = (name) => readFileSync(new URL(`../../../../test-fixtures/cases/files/${name}`, import.meta.url));
const entriesOf = async (name) =>
  (await journalsOf(fixture(name))).map(({ date, number = '-', lines }) =>
    [date, number, ...lines.map(({ account, amount }) => `${account}=${amount}`)].join(' '),
  );

const PLAIN = [
  '2026-01-05 1 0100=12500.50 1600=-12500.50',
  '2026-02-03 2 4000=1200.00 1100=-1200.00',
  '2026-03-25 3 1300=363.75 8000=-363.75',
];

describe('small tables that need no options', () => {
  it.each([
    ['plain.csv', PLAIN],
    ['two-row-header.csv', PLAIN],
    ['side-suffix.csv', PLAIN],
    ['gl-entries.csv', ['2026-03-25 GJ-1 61000=1200.00 10100=-1200.00']],
    ['local-currency-headers.csv', ['2026-03-25 100000001 470000=1200.00 113100=-1200.00']],
    [
      'two-column-headers.csv',
      ['2026-03-03 901 Rent=1200.00 Checking=-1200.00', '2026-03-25 902 Sales=-363.75 Checking=363.75'],
    ],
    ['side-s-h.csv', ['2026-03-25 1 6000=1200.00 1020=-1200.00']],
    ['exponent.csv', ['2026-01-05 1 0100=1500000.00 1600=-1500000.00']],
    [
      'german-months.csv',
      [PLAIN[0], '2026-03-03 2 4000=1200.00 1100=-1200.00', '2026-05-25 3 1300=363.75 8000=-363.75'],
    ],
  ])('%s gives its journals', async (name, entries) => {
    expect(await entriesOf(name)).toEqual(entries);
  });

  it('headings-name-then-code.csv takes the accounts from the headings', async () => {
    const content = fixture('headings-name-then-code.csv');
    const lines = (await journalsOf(content)).flatMap(({ lines }) => lines);
    expect(lines).toMatchObject([
      { account: '090', amount: '-1200.00' },
      { account: '469', amount: '1200.00' },
    ]);
    expect((await booksOf(content)).openings).toEqual(['090=5000.00']);
  });

  it('trial-balance.csv is read as balances', async () => {
    const file = await open(fixture('trial-balance.csv'));
    expect(await file.statedBalances()).toMatchObject({ closing: balancesOf({ 1100: '-1200.00', 4000: '1200.00' }) });
  });
});
