import type { Match, Rule } from './report.js';

/** These gather journals that need no counterpart, which can be most of a ledger. */
const UNSEEN: readonly Rule[] = ['ignored', 'brought-forward', 'balances'];

/** Whether a match is nothing for a person to look at. The report does not hold its journals. */
export function isPlain({ left, right, status, differences, rule }: Match): boolean {
  const isOneToOne = left.length === 1 && right.length === 1;
  return (
    UNSEEN.includes(rule) || (rule !== 'corrected' && status === 'matched' && differences.length === 0 && isOneToOne)
  );
}

export const statusOf = (differences: Match['differences']): Match['status'] =>
  differences.every(({ tolerated }) => tolerated) ? 'matched' : 'different';
