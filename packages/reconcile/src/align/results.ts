import { type Balance, type CalendarDate, type Finding, sumAmounts } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { balancesOf, linesOf, type Net, negated, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import type { Side, Sides } from '../report.js';
import { gapOf, keysOfBoth, nameOf, opposite } from '../sides.js';
import { accountKindsOf } from './account-kinds.js';
import type { Openings } from './openings.js';
import { startOfYear } from './years.js';

/** Both sides' balances at one moment. */
export interface Moment {
  readonly balances: Sides<Net>;
  readonly isOpening: boolean;
  /** The range's last day, for closing balances. */
  readonly to: CalendarDate | undefined;
}

/** What to add to one side's balances. */
export interface Carried {
  readonly side: Side;
  readonly shift: readonly Balance[];
  readonly note: Finding;
}

/**
 * One system moves the results of past years to equity, and another leaves them on the result accounts. Where their sum
 * is exactly what one equity account differs by, they are counted on that account.
 */
export function carryResults(
  { balances, isOpening, to }: Moment,
  books: Sides<Books>,
  openings: Openings,
  yearStarts: readonly string[],
): Carried | undefined {
  const { isResult, isSurelyEquity } = accountKindsOf(books);
  const resultsIn = (lines: readonly Balance[]): Net => netOf(lines.filter(({ account }) => isResult(account)));
  const day = isOpening ? openings.date : to && addDays(to, 1);
  const isNewYear = day === undefined ? !isOpening : startOfYear(day, yearStarts) === day;

  function beforeLastYear(side: Side): Balance[] {
    const inRange = books[side].entries.filter((entry) => entry.inRange);
    const last =
      to ??
      inRange
        .map(({ date }) => date)
        .sort()
        .at(-1) ??
      '';
    const start = last && startOfYear(last, yearStarts);
    const earlier = inRange.filter(({ date }) => date < start).map(({ journal }) => journal);
    return [...books[side].mapper.balances(openings[side].kept), ...linesOf(earlier)];
  }

  function carry(side: Side): Carried | undefined {
    // A result account among opening balances that were booked as such is a difference like any other.
    const booked = [
      ...books[side].mapper.balances(books[side].opening),
      ...linesOf(openings[side].journals.map(({ journal }) => journal)),
    ];
    if (isOpening && resultsIn(booked).size > 0) return undefined;
    const [own, other] = [balances[side], balances[opposite(side)]];
    const isClosed = isNewYear && other.size > 0 && ![...other.keys()].some(isResult);
    const results = resultsIn(isClosed ? balancesOf(own) : isOpening ? [] : beforeLastYear(side));
    if (results.size === 0) return undefined;
    const total = sumAmounts(results.values());
    const differing = keysOfBoth(balances).filter((one) => !isResult(one) && own.get(one) !== other.get(one));
    const [equity, rival] = differing.filter(
      (one) => isSurelyEquity(one) && gapOf(own.get(one), other.get(one)).difference === total,
    );
    // Opening balances may lack the last result altogether, while that year is not closed yet.
    const isLeftOut = isClosed && differing.length === 0 && (isOpening || books[opposite(side)].openingDate === day);
    if (!isLeftOut && (equity === undefined || rival !== undefined)) return undefined;

    const where = equity ? `count on ${equity}, where the other side has them` : 'are left out, as on the other side';
    const message = `The results of past years in ${nameOf(books[side].summary, side)}, ${total} in all, ${where}.`;
    const shift = [...negated(balancesOf(results)), ...(equity ? [{ account: equity, amount: total }] : [])];
    return { side, shift, note: { code: 'results-carried', message } };
  }
  return carry('left') ?? carry('right');
}
