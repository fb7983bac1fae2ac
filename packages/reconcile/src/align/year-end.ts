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
  mayTakeResult(account: string): boolean;
  /** By its name, or by the user's word. A loan is as quiet as equity, and each chart numbers them in its own way. */
  isSurelyEquity(account: string): boolean;
}

/** What is known of the year's end beside the books. */
export interface YearEndTerms {
  readonly yearStarts: readonly string[];
  /** The accounts that the user states to be equity. */
  readonly equity: readonly string[];
}

const MOST_BUSY_MONTHS = 2;

export async function yearEndOf(
  own: Books,
  kinds: AccountKinds,
  date: string,
  { yearStarts, equity }: YearEndTerms,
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
  const isQuiet = (account: string): boolean => monthsOf(account, first).length <= MOST_BUSY_MONTHS;
  return {
    ...kinds,
    net,
    isEmpty: (account) => !net.has(account) || !ever.has(account),
    mayTakeResult: (account) =>
      equity.includes(account) || (kinds.nameOf(account) === '' ? isQuiet(account) : kinds.isEquity(account)),
    isSurelyEquity: (account) => equity.includes(account) || (kinds.isEquity(account) && !kinds.isCalledDebt(account)),
  };
}
