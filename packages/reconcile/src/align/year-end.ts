import { firstDayOf, monthOfDay } from '../days.js';
import { balancesOf, type Net, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { dayOf } from '../read/entry.js';
import type { AccountKinds } from './account-kinds.js';
import { type Adjustments, keptBy, movedIn, wholeAccountsOf } from './side-balances.js';
import { hasYearStarts, startOfYear, yearStartsOf } from './years.js';

/** One side's books at the end of a fiscal year. */
export interface YearEnd extends AccountKinds {
  /** The year's movements, with all its journals. */
  readonly net: Net;
  /** Whether nothing is left on the account. */
  isEmpty(account: string): boolean;
  /** Whether a result may go there. Without a name, it must be an account on which little else happens. */
  mayTakeResult(account: string): boolean;
}

const MOST_BUSY_MONTHS = 2;
const MONTHS = 12;

/** The first day of the year that ends on the date: by the side's own periods, or else twelve months back. */
function firstDayOfYear({ catalogue: { periods } }: Books, date: string): number {
  if (hasYearStarts(periods)) return dayOf(startOfYear(date, yearStartsOf(periods)));
  return firstDayOf(monthOfDay(dayOf(date)) + 1 - MONTHS);
}

export async function yearEndOf(
  own: Books,
  kinds: AccountKinds,
  date: string,
  adjustments: Adjustments,
): Promise<YearEnd> {
  const [first, last] = [monthOfDay(firstDayOfYear(own, date)), date.slice(0, 7)];
  const isInYear = (month: string): boolean => first <= monthOfDay(dayOf(`${month}-01`)) && month <= last;
  const wholeOf = wholeAccountsOf(own);
  const undivided = (net: Net): Net =>
    netOf(balancesOf(net).map(({ account, amount }) => ({ account: wholeOf(account), amount })));
  const net = undivided(movedIn(own, isInYear, adjustments));
  const moved = movedIn(own, (month) => month <= last, adjustments);
  const ever = undivided(netOf([...balancesOf(moved), ...(await keptBy(own))]));
  const isQuiet = (account: string): boolean =>
    [...(own.movements.accounts.get(account)?.month.keys() ?? [])].filter(isInYear).length <= MOST_BUSY_MONTHS;
  return {
    ...kinds,
    net,
    isEmpty: (account) => !net.has(wholeOf(account)) || !ever.has(wholeOf(account)),
    mayTakeResult: (account) =>
      kinds.isSurelyEquity(account) || (kinds.nameOf(account) === '' ? isQuiet(account) : kinds.isEquity(account)),
  };
}
