import { describe, expect, it } from 'vitest';
import { draftMapping } from '../src/index.js';
import { entry, ledger } from './books.js';

const numbers = (count) => Array.from({ length: count }, (_, i) => i + 1);
const dateOf = (n, day = 10) => `2025-${String(((n - 1) % 12) + 1).padStart(2, '0')}-${day}`;
const book = (n, debit, credit, day?) =>
  entry(`${debit}-${n}`, dateOf(n, day), { [debit]: `${100 + n}.00`, [credit]: `-${100 + n}.00` });
const inCentre = (code, journal) => ({
  ...journal,
  lines: journal.lines.map((line) =>
    line.amount.startsWith('-') ? line : { ...line, dimensions: [{ type: 'cost-centre', code }] },
  ),
});

async function rowsFor(account, left, right) {
  const rules = (await draftMapping(ledger(left), ledger(right))).filter(({ from }) => from === account);
  return rules.map(({ to, whenDimension, conflict }) =>
    [to, whenDimension, conflict && 'conflict'].filter(Boolean).join(' '),
  );
}

describe('a split', () => {
  const left = numbers(12).map((n) => book(n, '4010', '1930'));
  const right = (other, count) => numbers(12).map((n) => book(n, n <= count ? other : '7000', '1100'));

  it('gets a row for each target', async () => {
    expect(await rowsFor('4010', left, right('7100', 4))).toEqual(['7000', '7100']);
  });

  it('is not drafted from two stray entries', async () => {
    expect(await rowsFor('4010', left, right('7100', 2))).toEqual(['7000']);
  });

  it('is a conflict where the other target stands for another account', async () => {
    const rent = (account, bank) => [21, 22, 23].map((n) => book(n, account, bank));
    const rows = await rowsFor(
      '4010',
      [...left, ...rent('5010', '1930')],
      [...right('7100', 4), ...rent('7100', '1100')],
    );
    expect(rows).toEqual(['7000', 'conflict']);
  });

  it('is a conflict where both sides have the account', async () => {
    const theirs = numbers(12).map((n) => book(n, n <= 4 ? '4020' : '4010', '1930'));
    expect(await rowsFor('4010', left, theirs)).toEqual(['4010', 'conflict']);
  });

  it('follows the dimension that explains it', async () => {
    const ours = left.map((journal, i) => (i < 4 ? inCentre('NORTH', journal) : journal));
    expect(await rowsFor('4010', ours, right('7100', 4))).toEqual(['7000', '7100 cost-centre:NORTH']);
  });

  it('takes no miscoded entry for a rule of its dimension', async () => {
    const ours = left.map((journal, i) => inCentre(i < 1 ? 'NORTH' : 'SOUTH', journal));
    expect(await rowsFor('4010', ours, right('8410-NORTH', 1))).toEqual(['7000']);
  });
});

describe('a clearing account', () => {
  const direct = numbers(6).map((n) => book(n, '2440', '1930'));
  const cleared = (payable, clearing, bank) =>
    numbers(6).flatMap((n) => [book(n, payable, clearing), book(n, clearing, bank, 12)]);

  it('is not taken for the bank, on either side', async () => {
    expect(await rowsFor('1930', direct, cleared('1600', '1799', '1100'))).toEqual(['1100']);
    expect(await rowsFor('1799', cleared('1600', '1799', '1100'), direct)).toEqual(['']);
  });

  it('is mapped where both sides have one', async () => {
    expect(await rowsFor('1990', cleared('2440', '1990', '1930'), cleared('1600', '1799', '1100'))).toEqual(['1799']);
  });
});

it('finds an account that the right side has only in monthly summaries', async () => {
  const left = [1, 2, 3, 13, 14, 15].map((n) => book(n, '7010', '1930'));
  const right = [1, 2, 3].map((n) =>
    entry(`s${n}`, dateOf(n, 28), { 4000: `${212 + 2 * n}.00`, 1100: `-${212 + 2 * n}.00` }),
  );
  expect(await rowsFor('7010', left, right)).toEqual(['4000']);
});

it('joins codes that differ only in leading zeros', async () => {
  const books = (account) => [book(1, account, '1600'), book(2, '4000', '1100')];
  expect(await rowsFor('100', books('100'), books('0100'))).toEqual(['0100']);
});
