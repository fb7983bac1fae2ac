import type { JournalField } from '@crossledger/core';
import type { Books } from '../read/books.js';
import type { Settings, Sides } from '../report.js';
import { SIDES } from '../sides.js';
import { monthOfPeriod, periodShiftOf } from './fiscal-years.js';
import { yearStartsOf } from './years.js';

/** What is compared: only that which both sides can hold, and do. */
export interface Scope extends Pick<Settings, 'tolerance' | 'dateTolerance'> {
  readonly yearStarts: readonly string[];
  /** Periods are compared as they are written. */
  readonly period: boolean;
  /** By how many months the right side's periods are ahead, because it has another fiscal year. */
  readonly periodShift: number;
  /** Compares two entries' periods across that shift. Always true without one. */
  arePeriodsInStep(left: number, right: number): boolean;
  readonly lineDates: boolean;
  /** Systems word their lines in their own ways, so those texts count only between two sources of one kind. */
  readonly lineTexts: boolean;
  readonly taxRates: boolean;
  readonly taxCodes: boolean;
  readonly foreign: boolean;
  readonly taxAccounts: ReadonlySet<string>;
  /** Systems differ in the lines on which they keep a party, so it counts only on these. */
  readonly partyAccounts: ReadonlySet<string>;
  hasDimension(type: string, account: string): boolean;
  readonly leftOut: readonly JournalField[];
}

/** Two files of one format and layout, or two systems of one make: what one of them can hold, so can the other. */
export const areOfOneKind = ({ left, right }: Sides<Books>): boolean =>
  left.holdsOnly === right.holdsOnly && left.holds.join() === right.holds.join();

export function scopeOf(books: Sides<Books>, { tolerance, dateTolerance }: Settings): Scope {
  const { left, right } = books;
  const holds = (field: JournalField): boolean => SIDES.every((side) => books[side].holds.includes(field));
  const leftOut: JournalField[] = [];
  const compares = (field: JournalField, isUsed: (side: Books) => boolean): boolean => {
    const compared = holds(field) && isUsed(left) && isUsed(right);
    if (!compared && (isUsed(left) || isUsed(right))) leftOut.push(field);
    return compared;
  };

  const hasPeriods = compares('period', ({ movements }) => movements.has.period);
  const periodShift = hasPeriods ? periodShiftOf({ left: left.entries, right: right.entries }) : 0;
  function arePeriodsInStep(ours: number, theirs: number): boolean {
    if (periodShift === 0) return true;
    const [a, b] = [monthOfPeriod(ours), monthOfPeriod(theirs)];
    return a === undefined || b === undefined || b - a === periodShift;
  }
  const parties = compares('line.party', ({ partyAccounts }) => partyAccounts.size > 0);
  const dimensions = compares('line.dimensions', ({ dimensionAccounts }) => dimensionAccounts.size > 0);
  const tax = compares('line.tax', ({ movements }) => movements.has.tax);
  const foreign = compares('line.foreign', ({ movements }) => movements.has.foreign);
  // Programs differ in whether they date lines, but between two sources of one kind a line's date is a difference.
  const lineDates =
    holds('line.date') && (areOfOneKind(books) || SIDES.every((side) => books[side].movements.has.lineDates));
  // Two systems with tax tables that share no code need a mapping before their codes say anything.
  const hasOwnTable = SIDES.some((side) => books[side].catalogue.taxCodes.some(({ name }) => name));
  const sharesTaxCodes = [...left.declared.taxCodes].some((code) => right.declared.taxCodes.has(code));

  const partyAccounts = new Set(
    parties ? [...left.partyAccounts].filter((account) => right.partyAccounts.has(account)) : [],
  );
  function hasDimension(type: string, account: string): boolean {
    const [ours, theirs] = [left.dimensionAccounts.get(type), right.dimensionAccounts.get(type)];
    if (!dimensions || !ours || !theirs) return false;
    // Some systems keep dimensions in the profit and loss only.
    const isBalanceSheet = SIDES.some((side) => books[side].accounts.get(account)?.type === 'balance-sheet');
    return !isBalanceSheet || (ours.has(account) && theirs.has(account));
  }
  const taxAccounts = new Set([...left.taxAccounts, ...right.taxAccounts]);
  const taxCodes = tax && (sharesTaxCodes || !hasOwnTable);
  return {
    tolerance,
    dateTolerance,
    yearStarts: yearStartsOf([...left.catalogue.periods, ...right.catalogue.periods]),
    period: hasPeriods && periodShift === 0,
    periodShift,
    arePeriodsInStep,
    lineDates,
    lineTexts: areOfOneKind(books),
    foreign,
    leftOut,
    taxRates: tax,
    taxCodes,
    taxAccounts,
    partyAccounts,
    hasDimension,
  };
}
