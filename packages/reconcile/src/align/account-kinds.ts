import type { Books } from '../read/books.js';
import type { Sides } from '../sides.js';

/** A chart does not mark its equity. Any other account that differs by the same sum is a miscoding. */
export const EQUITY_NAME =
  /result|retained|earnings|profit|equity|[ck]apita+l|reserv|vinst|winst|vermogen|voitto|tulos|pääoma|gewinn|overskud/i;
/** A capital loan or a reserve for bad debts has a word of equity in its name, and is none. */
const DEBT_NAME = /loan|debt|payable|receivable|suspense|lening|schuld|lån|skuld|laina|velka|velat|darlehen/i;
const INTERIM_NAME =
  /clear|transit|interim|suspense|undeposited|unallocated|settle|card|payout|kruispost|tussen|onderweg|avräkn|obs|selvitt|väli|verrechn/i;
const RESULT_NAME =
  /sales|revenue|income|cost|expense|wage|salar|\brent\b|fees?\b|charges|purchases|omzet|kosten|lonen|försäljn|intäkt|löner|myynti|palkat|kulut/i;
const BALANCE_NAME =
  /receivable|payable|debtor|creditor|loan|accrued|prepaid|deferred|\b(tax|vat|btw|moms|alv)\b|debiteur|crediteur|fordr|skuld|saamis|velat|clearing/i;
const MONEY_NAME = /bank|\bcash\b|\bkas\b|kassa|pankki|giro/i;

/** What the two charts say of an account. */
export interface AccountKinds {
  /** Some chart gives its accounts a type. */
  readonly hasTypes: boolean;
  /** Empty where no chart names it. */
  nameOf(account: string): string;
  /** By its type, or else by its name. Nothing where neither tells. */
  isResult(account: string): boolean | undefined;
  isEquity(account: string): boolean;
  isCalledDebt(account: string): boolean;
  isCalledInterim(account: string): boolean;
}

export function accountKindsOf({ left, right }: Sides<Books>): AccountKinds {
  const charted = (account: string): { type?: string; name?: string }[] =>
    [left, right].flatMap(({ accounts }) => accounts.get(account) ?? []);
  const nameOf = (account: string): string =>
    charted(account)
      .flatMap(({ name }) => name ?? [])
      .join(' ');
  function isResult(account: string): boolean | undefined {
    const types = charted(account).flatMap(({ type }) => type ?? []);
    if (types.length > 0) return types.includes('profit-and-loss');
    const name = nameOf(account);
    if (BALANCE_NAME.test(name)) return false;
    if (RESULT_NAME.test(name)) return true;
    return MONEY_NAME.test(name) ? false : undefined;
  }
  return {
    hasTypes: [left, right].some(({ accounts }) =>
      [...accounts.values()].some(({ type }) => type === 'profit-and-loss'),
    ),
    nameOf,
    isResult,
    isEquity: (account) => EQUITY_NAME.test(nameOf(account)),
    isCalledDebt: (account) => DEBT_NAME.test(nameOf(account)),
    isCalledInterim: (account) => INTERIM_NAME.test(nameOf(account)),
  };
}
