import { goTogether, mayHoldAccounts } from './account-column.js';
import type { Column } from './column.js';
import type { Evidence } from './evidence.js';
import { isMute } from './header-fit.js';
import { daysOf, holds, prove } from './proof.js';

/** Each side of a row has its own account and its own amount. */
export interface FourColumns {
  readonly debit: Column;
  readonly amount: Column;
  readonly credit: Column;
  readonly creditAmount: Column;
}

const MOST_AMOUNTS = 12;
const MOSTLY = 0.8;

/** Day by day the two columns have the same sum, and some row has one figure in both. */
export function balanceEachOther(debits: Column, credits: Column, date: Column): boolean {
  const days = daysOf(date);
  const amounts = [...debits.figures, ...credits.figures.map((figure) => -figure)];
  const hasBoth = debits.figures.some((figure, row) => figure !== 0 && figure === credits.figures[row]);
  return hasBoth && holds(prove({ amounts, days: [...days, ...days] }));
}

/** Accounts turn up on both sides, but seldom on both sides of one row, as a tax class or a department does. */
function holdAccounts({ debit, amount, credit, creditAmount }: FourColumns): boolean {
  const goesWith = (account: Column, { figures }: Column): boolean =>
    mayHoldAccounts(account) && figures.every((figure, row) => figure === 0 || account.texts[row] !== '');
  const debited = new Set(debit.texts.filter(Boolean));
  const differing = debit.texts.filter((text, row) => text !== credit.texts[row]);
  return (
    goesWith(debit, amount) &&
    goesWith(credit, creditAmount) &&
    credit.texts.some((text) => debited.has(text)) &&
    differing.length >= MOSTLY * debit.texts.length
  );
}

/** Two blocks of columns that are laid out alike, each with an account and then an amount, in any language. */
export function fourColumns(evidence: Evidence, date: Column): FourColumns | undefined {
  const open = evidence.free.filter((column) => column !== date && isMute(column.meaning));
  const figures = open
    .filter((column) => column.holdsNumbers && new Set(column.figures).size > 1)
    .slice(0, MOST_AMOUNTS);
  const withAccounts = (amount: Column, creditAmount: Column): FourColumns[] =>
    open.flatMap((debit) => {
      const credit = open.find(({ at }) => at - debit.at === creditAmount.at - amount.at);
      return credit && debit.at < amount.at && amount.at < credit.at ? { debit, amount, credit, creditAmount } : [];
    });
  const found = figures
    .flatMap((amount) =>
      figures
        .filter((other) => other.at > amount.at && balanceEachOther(amount, other, date))
        .flatMap((other) => withAccounts(amount, other)),
    )
    .filter(holdAccounts);
  const best = found.find(({ debit }) => debit.holdsCodes) ?? found[0];
  const isTheSame = ({ debit, amount }: FourColumns): boolean =>
    amount === best?.amount && goTogether(debit, best.debit);
  return found.every(isTheSame) ? best : undefined;
}
