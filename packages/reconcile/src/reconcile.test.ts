import { createMockLedger } from '@crossledger/mock';
import { expect, it } from 'vitest';
import { reconcile } from './index.js';

const rent = (id, amount = '10.00') => ({
  id,
  date: '2025-03-10',
  lines: [
    { account: '4100', amount },
    { account: '1100', amount: `-${amount}` },
  ],
});
const books = (...journals) => createMockLedger({ journals });

it('pairs identical journals one to one, whatever their ids', async () => {
  const report = await reconcile(books(rent('a'), rent('b'), rent('c')), books(rent('x')));
  expect(report).toMatchObject({
    agrees: false,
    matches: [{ left: ['a'], right: ['x'], status: 'matched' }],
    unmatched: { left: ['b', 'c'], right: [] },
  });
  expect(report.balances).toMatchObject([
    { account: '1100', difference: '20.00' },
    { account: '4100', left: '30.00', right: '10.00', difference: '-20.00' },
  ]);
});

it('follows the posting marker to a journal that was changed', async () => {
  const target = books();
  await target.post([{ key: 'a', draft: rent('a', '10.01') }]);
  const { matches } = await reconcile(books(rent('a')), target);
  expect(matches).toMatchObject([
    {
      status: 'different',
      rule: 'marker',
      differences: [
        { account: '1100', amount: '-0.01' },
        { account: '4100', amount: '0.01' },
      ],
    },
  ]);
});
