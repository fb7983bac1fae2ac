import { balancesOf, type Net, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import type { AccountKinds } from './account-kinds.js';
import { startOfYear } from './years.js';

/** One side's books at the end of a fiscal year. */
export interface YearEnd extends AccountKinds {
  /** The year's movements, with all its journals. */
  readonly net: Net;
  /** Whether nothing is left on the account. */
  isEmpty(account: string): boolean;
  /** Whether a result may go there. Without a name, it must be an account on which little else happens. */
  takesResult(account: string): boolean;
}

const MOST_BUSY_MONTHS = 2;

export async function yearEndOf(
  own: Books,
  kinds: AccountKinds,
  date: string,
  yearStarts: readonly string[],
): Promise<YearEnd> {
  const [first, last] = [startOfYear(date, yearStarts).slice(0, 7), date.slice(0, 7)];
  const monthsOf = (account: string, from: string): { account: string; amount: string }[] =>
    (own.movements.accounts.get(account)?.month.listed() ?? []).filter(
      ({ account: month }) => from <= month && month <= last,
    );
  const moved = (from: string): Net =>
    netOf(
      [...own.movements.accounts.keys()].flatMap((account) =>
        monthsOf(account, from).map(({ amount }) => ({ account, amount })),
      ),
    );
  const net = moved(first);
  const before = own.mapper.balances([...own.opening, ...(await own.beforeRange())]);
  const ever = netOf([...balancesOf(moved('')), ...before]);
  return {
    ...kinds,
    net,
    isEmpty: (account) => !net.has(account) || !ever.has(account),
    takesResult: (account) =>
      kinds.nameOf(account) === '' ? monthsOf(account, first).length <= MOST_BUSY_MONTHS : kinds.isEquity(account),
  };
}
