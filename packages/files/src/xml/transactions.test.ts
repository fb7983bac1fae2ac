import { expect, it } from 'vitest';
import { findingsOf, journalsOf, saftFile, xaf2 } from '../../test/files.js';

const amountsIn = async (content) => (await journalsOf(content))[0].lines.map(({ amount }) => amount);

it('reads XAF 2.0 whose credits are all negative, whose period is the year, and whose daybook comes last', async () => {
  const content = xaf2(['4100', 'debit', '5'], ['1100', 'credit', '-5']);
  expect(await amountsIn(content)).toEqual(['5.00', '-5.00']);
  expect((await journalsOf(content))[0].id).toBe('2026/M/1');
  expect((await findingsOf(content)).map(({ code }) => code)).toEqual(
    expect.arrayContaining(['negative-credits', 'value-left-out']),
  );
});

it('reads one negative credit among positive ones as a debit', async () => {
  expect(await amountsIn(xaf2(['4100', 'credit', '-5'], ['1100', 'credit', '2'], ['1200', 'credit', '3']))).toEqual([
    '5.00',
    '-2.00',
    '-3.00',
  ]);
});

it('reads SAF-T with a prefix, a late header and source documents', async () => {
  expect(await journalsOf(saftFile)).toEqual([
    { id: '2026//1', number: '1', date: '2026-01-05', currency: 'DKK', lines: [{ account: '6000', amount: '-20.00' }] },
  ]);
});
