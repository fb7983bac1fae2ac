import { absAmount, compareAmounts, subtractAmounts } from '@crossledger/core';
import { isSameSize, type LineEntry } from './entries.js';
import { hasBalanceRow, type Section } from './sections.js';

/** Whether the column goes on from one account to the next, in either direction, more often than not. */
export function runsOverAccounts(lines: readonly LineEntry[]): boolean {
  let votes = 0;
  for (const [i, line] of lines.entries()) {
    const above = lines[i - 1];
    if (above?.balance === undefined || line.balance === undefined || above.account === line.account) continue;
    const { amount = '0.00', balance } = line;
    const step = subtractAmounts(balance, above.balance);
    // A balance that equals its own amount fits every kind of column.
    const goesDown = isSameSize(step, amount);
    const goesUp = isSameSize(step, above.amount ?? '0.00');
    if (!goesDown && !goesUp) votes--;
    else if (goesDown ? !isSameSize(balance, amount) : !isSameSize(above.balance, above.amount ?? '0.00')) votes++;
  }
  return votes > 0;
}

const isOwnAmount = ({ amount, balance }: LineEntry): boolean =>
  amount !== undefined && balance !== undefined && isSameSize(amount, balance);

/** What is still open of an invoice is never more than its amount. */
const mayBeOpenAmount = ({ amount = '0.00', balance = '0.00' }: LineEntry): boolean =>
  compareAmounts(absAmount(balance), absAmount(amount)) <= 0;

/**
 * What a balance column is under one way of parting the rows. It is `untested` where no account has two balances, and
 * `other` for the line's own amount, an open amount, or anything else that does not follow the lines.
 */
export function judgeColumn(sections: readonly Section[]): { kind: 'running' | 'untested' | 'other'; hits: number } {
  const lines = sections.flatMap((section) => section.lines);
  const readings = sections.map(({ readings: [best] }) => best);
  const hits = readings.reduce((sum, reading) => sum + reading.hits + reading.unsignedHits, 0);
  const brokenAt = new Set(readings.flatMap(({ breaks }) => breaks.map(({ line }) => line)));
  const broken = lines.filter(({ line }) => brokenAt.has(line));
  if (hits === 0 && broken.length === 0) return { kind: 'untested', hits };
  const postings = lines.filter(({ amount, balance }) => amount !== undefined && balance !== undefined);
  if (postings.length > 0 && postings.every(isOwnAmount)) return { kind: 'other', hits };

  const perLine = broken.filter((line) => isOwnAmount(line) || line.balance === '0.00').length;
  const mostlyFollows = hits >= broken.length && hits > perLine;
  // In a short table one fault is most of the evidence, so there the way that the column starts decides.
  const startsAtOpening = perLine === 0 && sections.some(hasBalanceRow);
  const startsAtNought = !broken.some(mayBeOpenAmount) && readings.every(({ opening = '0.00' }) => opening === '0.00');
  const startsRight = broken.length <= hits + 1 && (startsAtOpening || startsAtNought);
  return { kind: mostlyFollows || startsRight ? 'running' : 'other', hits };
}
