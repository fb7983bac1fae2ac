import { absAmount, compareAmounts, subtractAmounts } from '@crossledger/core';
import { groupBy } from '../group-by.js';
import { type ColumnStyle, type Entry, isLine, isSameSize, type LineEntry, runsBackwards } from './entries.js';
import { hasBalanceRow, type Section, sectionsOf } from './sections.js';

export function styleOf(entries: readonly Entry[]): ColumnStyle {
  const lines = entries.filter(isLine);
  const accounts = [...groupBy(lines, ({ account }) => account).values()];
  const ofSeveralDays = accounts.filter((own) => own[0]?.date !== own.at(-1)?.date);
  const backwards = ofSeveralDays.filter((own) => runsBackwards(own, false));
  return {
    isUnsigned: !entries.some(({ balance }) => balance?.startsWith('-')),
    isNewestFirst: backwards.length * 2 > ofSeveralDays.length,
  };
}

/** Every balance follows from the lines alone, with no opening balance but one that a row states. */
export const explainsAll = (sections: readonly Section[]): boolean =>
  sections.every((section) => {
    const [{ breaks, opening = '0.00' }] = section.readings;
    return breaks.length === 0 && (opening === '0.00' || hasBalanceRow(section));
  });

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

/** Whether the column is the sum of all lines so far, whatever their accounts. */
export function runsFromNought(entries: readonly Entry[], style: ColumnStyle): boolean {
  const lines = entries.filter(isLine);
  const hasStart = [...lines.slice(0, 1), ...lines.slice(-1)].some(isOwnAmount);
  return hasStart && lines.length === entries.length && explainsAll(sectionsOf('', lines, style));
}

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
  const postings = lines.filter(({ amount, balance }) => amount !== undefined && balance !== undefined);
  const isPerLine = postings.length > 0 && postings.every(isOwnAmount);
  if (isPerLine && !explainsAll(sections)) return { kind: 'other', hits };
  if (hits === 0 && broken.length === 0) return { kind: 'untested', hits };

  const perLine = broken.filter((line) => isOwnAmount(line) || line.balance === '0.00').length;
  const mostlyFollows = hits >= broken.length && hits > perLine;
  // In a short table one fault is most of the evidence, so there the way that the column starts decides.
  const startsAtOpening = perLine === 0 && sections.some(hasBalanceRow);
  const startsAtNought = !broken.some(mayBeOpenAmount) && readings.every(({ opening = '0.00' }) => opening === '0.00');
  const startsRight = broken.length <= hits + 1 && (startsAtOpening || startsAtNought);
  return { kind: mostlyFollows || startsRight ? 'running' : 'other', hits };
}
