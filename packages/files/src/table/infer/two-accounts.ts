import { mayHoldAccounts } from './account-column.js';
import { type Amounts, areSame, hasGapsBeside, sideColumn, singleAmounts } from './amounts.js';
import type { Column } from './column.js';
import type { AccountPair } from './contra.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
import { balanceEachOther, type FourColumns } from './four-columns.js';
import { headerFit } from './header-fit.js';
import { namedNumbering, numberCandidates } from './number-column.js';
import { daysOf, holds, prove } from './proof.js';
import type { InferredReading } from './reading.js';
import { nameOf } from './wording.js';

/** "Soll" and "Haben" head accounts in one export and amounts in the next. Amounts repeat the column of amounts. */
function holdsAccounts(evidence: Evidence, column: Column): boolean {
  // Lexware writes 0 for no account, which would be booked as one.
  if (!mayHoldAccounts(column) || column.texts.includes('0')) return false;
  if (column.meaning.ideas.has('account') || !column.holdsNumbers) return true;
  const repeatsAmounts = ({ figures }: Amounts): boolean =>
    column.figures.every((figure, row) => figure === 0 || Math.abs(figure) === Math.abs(figures[row] ?? 0));
  const amounts = singleAmounts(evidence, undefined).filter(({ fit }) => fit > 0);
  return column.holdsCodes && amounts.length > 0 && !amounts.some(repeatsAmounts);
}

/** The columns of the debit account and the credit account, if the table has them. */
export function accountPair(evidence: Evidence): AccountPair | undefined {
  const isAmountChosen = evidence.chosen('debit') !== undefined && !evidence.chosen('amount');
  if (evidence.chosen('account') || isAmountChosen) return undefined;
  const suits = (column: Column): boolean => holdsAccounts(evidence, column);
  const [debit] = evidence.named('debit', 'debitAccount', suits);
  const [credit] = evidence.named('credit', 'creditAccount', suits);
  return debit && credit && { debit: debit.column, credit: credit.column };
}

/** Some exports give an amount beside each account. */
function namedFourColumns(evidence: Evidence, date: Column, pair: AccountPair): FourColumns | undefined {
  const isAmount = (column: Column): boolean => column.meaning.ideas.has('amount') && column.holdsNumbers;
  const named = (side: 'debit' | 'credit'): Column | undefined =>
    evidence.columns
      .filter((column) => isAmount(column) && headerFit(column.meaning, side) > 0)
      .sort((a, b) => headerFit(b.meaning, side) - headerFit(a.meaning, side))[0];
  const [amount, creditAmount] = [named('debit'), named('credit')];
  if (!amount || !creditAmount || !balanceEachOther(amount, creditAmount, date)) return undefined;
  return { ...pair, amount, creditAmount };
}

/** Reads the table as a debit and a credit a row, each with its own amount. */
export function withFourColumns(evidence: Evidence, date: Column, four: FourColumns): InferredReading {
  const { debit, credit, amount, creditAmount } = four;
  const figures = amount.figures.map((figure, row) => figure || (creditAmount.figures[row] ?? 0));
  const candidates = numberCandidates(evidence, [date, ...Object.values(four)]);
  const numbering = namedNumbering(evidence, { amounts: figures, days: daysOf(date) }, candidates);
  return {
    roles: { date, debit, credit, amount, ...numbering.roles },
    amounts: { roles: { amount }, fit: 0, figures: amount.figures },
    creditAmount,
    confirmedBy: 'construction',
    notes: [
      `Each row is read as a debit of ${nameOf(amount)} on ${nameOf(debit)} and a credit of ${nameOf(creditAmount)} on ${nameOf(credit)}.`,
      'The two columns of amounts balance each other.',
    ],
  };
}

/** Reads the table as two postings a row. Such rows balance under any amount, so only headers can choose it. */
export function withTwoAccounts(evidence: Evidence, date: Column, pair: AccountPair): InferredReading | Doubt {
  const { debit, credit } = pair;
  const singles = singleAmounts(evidence, sideColumn(evidence)).filter(
    ({ roles }) => roles.amount !== debit && roles.amount !== credit,
  );
  const four = namedFourColumns(evidence, date, pair);
  if (four && singles.every(({ fit, roles }) => fit === 0 || roles.amount === four.amount))
    return withFourColumns(evidence, date, four);
  const [amounts, ...others] = singles;
  if (amounts === undefined) return new Doubt('missing', 'amount');
  const rivals = others.filter(
    (one) => (one.fit === amounts.fit && !areSame(one, amounts)) || (one.fit > 0 && hasGapsBeside(amounts, one)),
  );
  const choices = [amounts, ...rivals].map(({ roles }) => ({ ...pair, ...roles }));
  if (rivals.length > 0) return new Doubt('rivals', 'amount', choices);
  // The only column of money is the amount, unless there are other figures that it may be the tax or the price of.
  const isFigure = (column: Column): boolean => column.holdsMoney && ![debit, credit, date].includes(column);
  if (amounts.fit === 0 && evidence.free.filter(isFigure).length !== 1) return new Doubt('missing', 'amount', choices);

  const days = daysOf(date);
  const candidates = numberCandidates(evidence, [date, debit, credit, amounts.roles.amount]);
  const numbering = namedNumbering(evidence, { amounts: amounts.figures, days }, candidates);
  const sideOfRow = (row: number): number => Number(debit.texts[row] !== '') - Number(credit.texts[row] !== '');
  const oneSided = prove({ amounts: amounts.figures.map((figure, row) => figure * sideOfRow(row)), days });
  const note = `Each row is read as a debit on ${nameOf(debit)} and a credit on ${nameOf(credit)}.`;
  return {
    roles: { date, ...pair, ...amounts.roles, ...numbering.roles },
    amounts,
    confirmedBy: 'construction',
    notes: [
      note,
      holds(oneSided)
        ? 'The rows with only one account balance.'
        : 'Such rows balance by themselves, which confirms nothing.',
    ],
  };
}
