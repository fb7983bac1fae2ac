import type { Balance, CalendarDate } from '@crossledger/core';

/** An account that a year's closing leaves an amount on. */
export interface ClosingTarget extends Balance {
  /** The day of the closing. */
  readonly date: CalendarDate;
  readonly isSurelyEquity: boolean;
}

/** The other side closes that year to the same account. Where the result is divided, the shares must be the same too. */
function isShared(target: ClosingTarget, ours: readonly ClosingTarget[], theirs: readonly ClosingTarget[]): boolean {
  const ofYear = (targets: readonly ClosingTarget[]): ClosingTarget[] =>
    targets.filter(({ date }) => date === target.date);
  const isUndivided = ofYear(ours).length === 1 && ofYear(theirs).length === 1;
  return ofYear(theirs).some(
    ({ account, amount }) => account === target.account && (isUndivided || amount === target.amount),
  );
}

/** The accounts that take a result although nothing shows that they should. Each could be a loan. */
export function unprovenTargets(ours: readonly ClosingTarget[], theirs: readonly ClosingTarget[]): string[] {
  const unproven = ours.filter((target) => !target.isSurelyEquity && !isShared(target, ours, theirs));
  return [...new Set(unproven.map(({ account }) => account))].sort();
}
