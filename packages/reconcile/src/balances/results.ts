import { type Finding, negateAmount, sumAmounts } from '@crossledger/core';
import { balancesOf, type Net, netOf } from '../net.js';
import type { Side, Sides } from '../report.js';
import { gapOf, keysOfBoth, opposite } from '../sides.js';

export interface Carried {
  readonly balances: Sides<Net>;
  readonly note: Finding;
}

/**
 * One system moves earlier years' results to equity, and another leaves them on the result accounts. Where their sum is
 * exactly what one balance-sheet account differs by, they are counted on that account.
 */
export function carryResults(
  balances: Sides<Net>,
  side: Side,
  results: Net,
  isResult: (account: string) => boolean,
  name: string,
): Carried | undefined {
  if (results.size === 0) return undefined;
  const [own, other] = [balances[side], balances[opposite(side)]];
  const total = sumAmounts(results.values());
  const differing = keysOfBoth(balances).filter((one) => !isResult(one) && own.get(one) !== other.get(one));
  const [equity, rival] = differing.filter((one) => gapOf(own.get(one), other.get(one)).difference === total);
  // A file may leave the result out of its opening balances altogether.
  const isLeftOut = differing.length === 0 && ![...other.keys()].some(isResult);
  if (!isLeftOut && (equity === undefined || rival !== undefined)) return undefined;

  const removed = balancesOf(results).map(({ account, amount }) => ({ account, amount: negateAmount(amount) }));
  const added = equity === undefined ? [] : [{ account: equity, amount: total }];
  const where =
    equity === undefined ? 'are left out, as on the other side' : `count on ${equity}, where the other side has them`;
  return {
    balances: { ...balances, [side]: netOf([...balancesOf(own), ...removed, ...added]) },
    note: { code: 'results-carried', message: `The results of earlier years in ${name}, ${total} in all, ${where}.` },
  };
}
