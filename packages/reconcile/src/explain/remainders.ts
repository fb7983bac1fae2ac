import { addAmounts, negateAmount } from '@crossledger/core';
import { type Entry, moneyOf, netOfEntry } from '../read/entry.js';
import { minus, plus } from '../read/hashes.js';
import type { Difference, DifferenceKind, Match } from '../report.js';
import { bothSides } from '../sides.js';
import { isTransposed } from './amounts.js';

const MOST_NAMED = 5;

type Explained = Pick<Match, 'differences' | 'remainderOf'>;

/** Names what a summary differs by from its parts, and the parts that would account for it. */
export function explainRemainder(whole: Entry, parts: readonly Entry[], differences: readonly Difference[]): Explained {
  const surplus = minus(moneyOf(parts), whole.money);
  // What the whole has more than its parts.
  const changes = differences.flatMap(({ account, amount }) =>
    account && amount ? { account, amount: whole.side === 'right' ? amount : negateAmount(amount) } : [],
  );
  const hasAccounts = (part: Entry): boolean => changes.every(({ account }) => netOfEntry(part).has(account));
  const isMistyped = (part: Entry): boolean =>
    hasAccounts(part) &&
    changes.some(({ account, amount }) => {
      const left = netOfEntry(part).get(account) ?? '0.00';
      return isTransposed({ left, right: addAmounts(left, amount), difference: amount });
    });
  const isMiscoded = (part: Entry): boolean =>
    changes.length === 2 &&
    changes.some(({ account, amount }) =>
      part.journal.lines.some((line) => line.account === account && line.amount === negateAmount(amount)),
    );
  const causes: [DifferenceKind, (part: Entry) => boolean][] = [
    ['missing', ({ money }) => money === surplus],
    ['duplicate', ({ money }) => plus(money, surplus) === 0],
    ['reversed-sign', ({ money }) => plus(money, money) === surplus],
    ['other-account', isMiscoded],
    ['swapped-digits', isMistyped],
  ];
  for (const [kind, fits] of differences.every(({ tolerated }) => tolerated) ? [] : causes) {
    const ids = parts.filter(fits).map(({ id }) => id);
    if (ids.length === 0) continue;
    return {
      differences: differences.map((difference) => ({ ...difference, kind })),
      remainderOf: bothSides((side) => (side === whole.side ? [] : ids.slice(0, MOST_NAMED))),
    };
  }
  // A pattern in the digits of two sums says nothing of any entry in them.
  return { differences: differences.map((one) => (one.kind === 'rounding' ? one : { ...one, kind: 'amount' })) };
}
