import { createMockLedger, sampleJournals } from '@crossledger/mock';
import { reconcile } from '@crossledger/reconcile';
import { expect, it } from 'vitest';
import { booksWithOtherChart, CHART_MAPPING, inOtherChart } from './other-chart.js';
import { withOtherHabits } from './other-habits.js';
import { webShopOrders } from './web-shop.js';

it('books the same business in other shapes, so that without mistakes the books agree', async () => {
  const journals = [...sampleJournals(2025), ...webShopOrders(2025)];
  const rebooked = withOtherHabits(journals.map((draft) => ({ key: draft.id, draft })))
    .map(inOtherChart)
    .map(({ draft }, n) => ({ ...draft, id: `R${n}` }));
  const report = await reconcile(
    createMockLedger({ journals }),
    createMockLedger({ ...(await booksWithOtherChart()), journals: rebooked }),
    { mapping: CHART_MAPPING },
  );
  expect(report.verdict).toBe('agree');
  expect(report.matches.map(({ rule }) => rule)).toEqual(expect.arrayContaining(['group', 'interim', 'reversal']));
});
