import type { Books } from '../read/books.js';
import type { Sides } from '../sides.js';
import { EQUITY_NAME, isCalledOtherThanEquity, isPlainlyEquity } from './equity-names.js';

const INTERIM_NAME =
  /clear|transit|interim|suspense|undeposited|unallocated|settle|card|payout|kruispost|tussen|onderweg|avräkn|obs|selvitt|väli|verrechn/i;
const RESULT_NAME =
  /sales|revenue|income|cost|expense|wage|salar|\brent\b|fees?\b|charges|purchases|omzet|kosten|lonen|försäljn|intäkt|löner|myynti|palkat|kulut/i;
const BALANCE_NAME =
  /receivable|payable|debtor|creditor|loan|accrued|accrual|prepaid|deferred|unearned|ledger|control|upplup|förutbet|te betalen|vooruit|\b(tax|vat|btw|moms|alv)\b|debiteur|crediteur|fordr|skuld|saamis|velat|clearing/i;
const MONEY_NAME = /bank|\bcash\b|\bkas\b|kassa|pankki|giro/i;

/** What the two charts say of an account. */
export interface AccountKinds {
  /** Some chart gives its accounts a type. */
  readonly hasTypes: boolean;
  /** Empty where no chart names it. */
  nameOf(account: string): string;
  /** By its type, or else by its name. Nothing where neither tells. */
  isResult(account: string): boolean | undefined;
  /** Its name has a word of equity. */
  isEquity(account: string): boolean;
  /** By a plain name, or by the user's word. A loan is as quiet as equity, and each chart numbers them in its own way. */
  isSurelyEquity(account: string): boolean;
  isCalledInterim(account: string): boolean;
}

/** `equity` has the accounts that the user states to be equity. */
export function accountKindsOf({ left, right }: Sides<Books>, equity: readonly string[] = []): AccountKinds {
  const charted = (account: string): { type?: string; name?: string }[] =>
    [left, right].flatMap(({ accounts }) => accounts.get(account) ?? []);
  const nameOf = (account: string): string =>
    [...new Set(charted(account).flatMap(({ name }) => name ?? []))].join(' ');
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
    isSurelyEquity: (account) =>
      equity.includes(account) ||
      (charted(account).some(({ name = '' }) => isPlainlyEquity(name)) && !isCalledOtherThanEquity(nameOf(account))),
    isCalledInterim: (account) => INTERIM_NAME.test(nameOf(account)),
  };
}
