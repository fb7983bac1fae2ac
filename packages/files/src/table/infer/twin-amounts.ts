import { isNought } from '../rough-row.js';
import { type Amounts, excludeEachOther, pairFigures, type Roles, sidedFigures } from './amounts.js';
import type { Column } from './column.js';
import { daysOf, holds, prove } from './proof.js';
import type { Idea } from './vocabulary.js';

/** The columns of an amount, and its figures with debit positive. */
export type Figures = Pick<Amounts, 'roles' | 'figures'>;

const OTHER_FIGURES: readonly Idea[] = ['tax', 'balance', 'otherFigure', 'date', 'kind', 'id', 'number', 'line'];
/** A rate of exchange stays within this factor of its usual value. */
const RATE_BAND = 1.3;
const MOSTLY = 0.8;

const has = ({ meaning }: Column, idea: Idea): boolean => meaning.ideas.has(idea);

export function figuresIn({ debit, credit, amount, side }: Roles): Figures | undefined {
  if (amount) return { roles: { amount }, figures: sidedFigures(amount, side) };
  return debit && credit ? { roles: { debit, credit }, figures: pairFigures(debit, credit) } : undefined;
}

/** The rows on which both have an amount. */
export const sharedRows = (a: Figures, b: Figures): number[] =>
  [...a.figures.keys()].filter((row) => a.figures[row] && b.figures[row]);

const rateOn = (a: Figures, b: Figures, row: number): number => (a.figures[row] ?? 0) / (b.figures[row] ?? 1);

export const isEqualOn = (a: Figures, b: Figures, row: number): boolean =>
  isNought(Math.abs(a.figures[row] ?? 0) - Math.abs(b.figures[row] ?? 0));

function hasSteadyRates(a: Figures, b: Figures, currency: Column | undefined): boolean {
  const rows = sharedRows(a, b);
  const firstRates = new Map<string | undefined, number>();
  const steady = rows.filter((row) => {
    const rate = Math.abs(rateOn(a, b, row));
    const first = firstRates.get(currency?.texts[row]) ?? rate;
    firstRates.set(currency?.texts[row], first);
    return rate < first * RATE_BAND && first < rate * RATE_BAND;
  });
  return rows.length > firstRates.size && steady.length >= MOSTLY * rows.length;
}

/** It has the signs of the other, so it could be read in the other's place. */
export function hasSameSigns(a: Figures, b: Figures): boolean {
  const rows = sharedRows(a, b);
  return rows.filter((row) => rateOn(a, b, row) > 0).length >= MOSTLY * rows.length;
}

function waysIn(columns: readonly Column[], side: Column | undefined): Figures[] {
  const pairs = columns.flatMap((debit) => {
    const credit = columns.find(({ at }) => at === debit.at + 1);
    const isPair = credit && !has(debit, 'credit') && !has(credit, 'debit') && excludeEachOther(debit, credit);
    return isPair ? { debit, credit } : [];
  });
  const singles = columns.filter((column) => !pairs.some(({ debit, credit }) => [debit, credit].includes(column)));
  return [...pairs, ...singles.map((amount) => ({ amount, side }))].flatMap((roles) => figuresIn(roles) ?? []);
}

/** The unread columns that may hold the same postings in another currency. */
export function twinsOf(read: Figures, unread: readonly Column[], { date, side, currency }: Roles): Figures[] {
  const main = read.roles.amount ?? read.roles.debit;
  const mayBeTwin = (column: Column): boolean =>
    column.holdsNumbers &&
    (column.holdsMoney || has(column, 'amount') || has(column, 'currency')) &&
    !OTHER_FIGURES.some((idea) => has(column, idea)) &&
    (['net', 'gross'] as const).every((idea) => !has(column, idea) || (main !== undefined && has(main, idea)));
  const balances = ({ figures }: Figures): boolean =>
    date !== undefined && holds(prove({ amounts: figures, days: daysOf(date) }));
  return waysIn(unread.filter(mayBeTwin), side).filter(
    (twin) =>
      sharedRows(twin, read).some((row) => !isEqualOn(twin, read, row)) &&
      (balances(twin) || hasSteadyRates(twin, read, currency)),
  );
}
