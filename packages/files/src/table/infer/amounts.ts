import type { ColumnRole } from '../roles.js';
import { isNought } from '../rough-row.js';
import { isAvere, ledgerSide } from '../side-words.js';
import type { Column } from './column.js';
import { byFit, type Candidate, type Evidence } from './evidence.js';
import { headerFit, PLAIN_FIT } from './header-fit.js';

export type Roles = Partial<Record<ColumnRole, Column>>;

/** One way in which the table may give its amounts. */
export interface Amounts {
  readonly roles: Roles;
  /** 0 where no header says so. */
  readonly fit: number;
  /** For each row, debit positive. */
  readonly figures: readonly number[];
}

/** Debit and credit columns leave no doubt about signs, so they beat one column that fits as well. */
const PAIR_BONUS = 1.5;
const MOST_UNNAMED = 8;

const isAmount = (column: Column): boolean => column.isEmpty || column.holdsNumbers;
const isFilled = ({ figures }: Pick<Amounts, 'figures'>): boolean => figures.some(Boolean);
const sum = (figures: readonly number[]): number => figures.reduce((total, figure) => total + figure, 0);

/** With these sides, some column of figures comes back to nought in the second half of the sample. */
function balancesSomeColumn({ columns }: Evidence, side: Column): boolean {
  return columns.some((column) => {
    if (!column.holdsNumbers || !isFilled(column) || column.figures.some((figure) => figure < 0)) return false;
    let net = 0;
    return sidedFigures(column, side).some((figure, row, { length }) => {
      net += figure;
      return figure !== 0 && isNought(net) && row * 2 >= length;
    });
  });
}

/** The column of sides. One whose header says so counts also with sides that we cannot read, so that it is refused. */
export function sideColumn(evidence: Evidence): Column | undefined {
  const holdsSides = (column: Column): boolean => column.mostly((text) => ledgerSide(text) !== undefined);
  const hasTwoValues = (column: Column): boolean => new Set(column.examples).size === 2;
  const [named] = evidence.named('side', 'side', (column) => holdsSides(column) || hasTwoValues(column));
  if (named !== undefined || evidence.isChosen('side')) return named?.column;
  return evidence.free.find((column) => {
    const sides = new Set(column.examples.map(ledgerSide));
    const isOfOther = (['tax', 'balance', 'party'] as const).some((idea) => column.meaning.ideas.has(idea));
    const isPair = !isOfOther && holdsSides(column) && sides.has('debit') && sides.has('credit');
    return isPair && (!column.examples.some(isAvere) || balancesSomeColumn(evidence, column));
  });
}

/** Credits may be written negative. */
export function pairFigures(debit: Column, credit: Column): number[] {
  const [debits, credits] = [debit.figures, credit.figures];
  const sign = sum(credits.map(Math.sign)) < 0 && sum(debits.map(Math.sign)) >= 0 ? 1 : -1;
  return debits.map((figure, row) => figure + sign * (credits[row] ?? 0));
}

/** Amounts may carry their signs already, and then the side only repeats them. */
export function sidedFigures(amount: Column, side: Column | undefined): readonly number[] {
  if (side === undefined) return amount.figures;
  const isCredit = side.texts.map((text) => ledgerSide(text) === 'credit');
  const isSigned = sum(amount.figures.map((figure, row) => (isCredit[row] ? Math.sign(figure) : 0))) < 0;
  return isSigned ? amount.figures : amount.figures.map((figure, row) => (isCredit[row] ? -figure : figure));
}

/** Few rows have a figure in both. Two columns of accounts have one in most. */
export function excludeEachOther(debit: Column, credit: Column): boolean {
  const rows = (test: (row: number) => boolean): number => [...debit.figures.keys()].filter(test).length;
  const [inDebit, inCredit] = [debit.figures, credit.figures];
  return rows((row) => !!inDebit[row] && !!inCredit[row]) * 2 < rows((row) => !!inDebit[row] || !!inCredit[row]);
}

const pairOf = (debit: Column, credit: Column, fit: number): Amounts => ({
  roles: { debit, credit },
  fit,
  figures: pairFigures(debit, credit),
});

function namedPairs(evidence: Evidence): Amounts[] {
  const isNoAccount = (column: Column): boolean =>
    isAmount(column) &&
    (!column.meaning.ideas.has('account') || column.meaning.ideas.has('amount') || column.holdsMoney);
  const credits = evidence.named('credit', 'credit', isNoAccount);
  // Beside "Credit", Pennylane's "Debit and/or credit" holds the debits.
  const isBesideCredit = (column: Column): boolean =>
    column.meaning.ideas.has('side') &&
    column.holdsMoney &&
    credits.some((credit) => credit.column.at === column.at + 1 && excludeEachOther(column, credit.column));
  const named = evidence.named('debit', 'debit', isNoAccount);
  const beside = evidence.free.filter(isBesideCredit).map((column) => ({ column, fit: PLAIN_FIT }));
  return (named.length > 0 || evidence.isChosen('debit') ? named : beside).flatMap(({ column, fit }) => {
    const distance = (one: Candidate): number =>
      Math.abs(one.fit - fit) * 100 + Math.abs(one.column.at - column.at - 1);
    const [credit] = credits.toSorted((a, b) => distance(a) - distance(b));
    return credit ? pairOf(column, credit.column, Math.min(fit, credit.fit) + PAIR_BONUS) : [];
  });
}

/** Nothing in the values tells debit from credit, but debit comes first wherever books are kept. */
function unnamedPairs(evidence: Evidence): Amounts[] {
  const columns = evidence.unnamed('debit', (column) => column.holdsNumbers).map(({ column }) => column);
  return columns.flatMap((debit) => {
    const credit = columns.find(({ at }) => at === debit.at + 1);
    const isPair = credit !== undefined && isFilled(debit) && isFilled(credit) && excludeEachOther(debit, credit);
    return isPair ? pairOf(debit, credit, 0) : [];
  });
}

/** The single columns of amounts, the likeliest first. */
export function singleAmounts(evidence: Evidence, side: Column | undefined): Amounts[] {
  const named = evidence.named('amount', 'amount', (column) => column.holdsNumbers);
  // "Debit/Credit" can head signed amounts, and so can "Debit" where there is no "Credit".
  const hasCredit = evidence.free.some(({ meaning }) => meaning.ideas.has('credit'));
  const isLoneDebit = ({ meaning, figures }: Column): boolean =>
    !hasCredit && headerFit(meaning, 'debit') > 0 && figures.some((figure) => figure < 0);
  const isOddlyNamed = (column: Column): boolean =>
    column.holdsMoney && (column.meaning.ideas.has('side') || isLoneDebit(column));
  const odd = evidence.isChosen('amount')
    ? []
    : evidence.free.filter(isOddlyNamed).map((column) => ({ column, fit: 0 }));
  const unnamed = evidence.unnamed('amount', (column) => column.holdsNumbers).filter(({ column }) => column !== side);
  // With a side, the voucher's number balances as well as its amounts do.
  const money = unnamed.filter(({ column }) => column.holdsMoney);
  const mayBeWhole = side !== undefined && named.length === 0 && money.length === 0;
  const likely = (mayBeWhole ? unnamed : money).slice(0, MOST_UNNAMED);
  return [...named, ...odd, ...likely]
    .map(({ column, fit }) => ({ roles: { amount: column, side }, fit, figures: sidedFigures(column, side) }))
    .filter(isFilled);
}

/** Every way to read one amount a row, the likeliest first. */
export function lineAmounts(evidence: Evidence): Amounts[] {
  const pairs = evidence.chosen('amount') ? [] : [...namedPairs(evidence), ...unnamedPairs(evidence)];
  const singles = evidence.chosen('debit') ? [] : singleAmounts(evidence, sideColumn(evidence));
  return [...pairs.filter(isFilled), ...singles].sort(byFit);
}

export const areSame = (a: Pick<Amounts, 'figures'>, b: Pick<Amounts, 'figures'>): boolean =>
  a.figures.every((figure, row) => isNought(figure - (b.figures[row] ?? 0)));

/** It is empty on rows where the other has an amount, as a tax base is. An amount in the company's currency is not. */
export const hasGapsBeside = (one: Amounts, other: Amounts): boolean =>
  other.figures.some((figure, row) => figure !== 0 && one.figures[row] === 0);

export const mainColumn = ({ roles }: Pick<Amounts, 'roles'>): Column | undefined => roles.amount ?? roles.debit;
