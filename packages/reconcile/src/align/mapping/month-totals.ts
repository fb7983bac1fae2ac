import type { Journal } from '@crossledger/core';
import { balancesOf, linesOf, netOf } from '../../net.js';
import { bothSides, type Sides } from '../../sides.js';
import { counterparts, monthOf } from './counterparts.js';
import { FEWEST_FOR_A_RULE } from './evidence.js';
import { groupBy } from './group-by.js';

/**
 * For a left account, the right one that moves by the same total month after month. That finds the accounts whose
 * entries one side has only as summaries.
 */
export function byMonthTotals(journals: Sides<readonly Journal[]>): Map<string, { to: string; basis: string }> {
  const totals = bothSides((side) =>
    [...groupBy(journals[side], monthOf)].flatMap(([month, own]) =>
      balancesOf(netOf(linesOf(own))).map((total) => ({ ...total, month })),
    ),
  );
  const pairs = counterparts(totals, ({ month, amount }) => `${month} ${amount}`);
  const found = new Map<string, { to: string; basis: string }>();
  for (const [from, months] of groupBy(pairs, ({ left }) => left.account)) {
    const [to, rival] = new Set(months.map(({ right }) => right.account));
    if (to !== undefined && rival === undefined && months.length >= FEWEST_FOR_A_RULE)
      found.set(from, { to, basis: `the same total in ${months.length} months` });
  }
  return found;
}
