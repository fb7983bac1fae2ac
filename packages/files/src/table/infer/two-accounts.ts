import { mayHoldAccounts } from './account-column.js';
import { type Amounts, areSame, sideColumn, singleAmounts } from './amounts.js';
import type { Column } from './column.js';
import type { AccountPair } from './contra.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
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

/** Some exports give the amount twice, beside each account. */
function repeatedAmount(evidence: Evidence): Amounts[] {
  const isAmount = (column: Column): boolean => column.meaning.ideas.has('amount') && column.holdsNumbers;
  const [[debit], [credit]] = [
    evidence.named('debit', 'debit', isAmount),
    evidence.named('credit', 'credit', isAmount),
  ];
  if (!debit || !credit || !areSame(debit.column, credit.column)) return [];
  return [{ roles: { amount: debit.column }, fit: debit.fit, figures: debit.column.figures }];
}

/** Reads the table as two postings a row. Such rows balance under any amount, so only headers can choose it. */
export function withTwoAccounts(evidence: Evidence, date: Column, pair: AccountPair): InferredReading | Doubt {
  const { debit, credit } = pair;
  const singles = singleAmounts(evidence, sideColumn(evidence)).filter(
    ({ roles }) => roles.amount !== debit && roles.amount !== credit,
  );
  const [amounts, ...others] = singles.some(({ fit }) => fit > 0) ? singles : [...repeatedAmount(evidence), ...singles];
  if (amounts === undefined) return new Doubt('missing', 'amount');
  const rivals = others.filter((one) => one.fit === amounts.fit && !areSame(one, amounts));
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
