import { pairFigures, type Roles } from './amounts.js';
import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';

/** The neighbour that has the amounts of the rows on which this column has none. */
function otherHalf({ free }: Evidence, half: Column): Column | undefined {
  return free.find(
    (column) =>
      Math.abs(column.at - half.at) === 1 &&
      column.holdsMoney &&
      column.figures.every((figure, row) => figure === 0 || half.figures[row] === 0) &&
      pairFigures(half, column).some((figure) => figure < 0),
  );
}

/** Half of a pair is never suggested as the amount. Nothing shows which half is debit, so both orders are. */
export function withWholePairs(evidence: Evidence, doubt: Doubt): Doubt {
  if (doubt.kind !== 'missing' || doubt.role !== 'amount') return doubt;
  const choices = doubt.choices.flatMap((choice): Roles[] => {
    const { amount } = choice;
    const other = amount && otherHalf(evidence, amount);
    if (!amount || !other) return [choice];
    const [first, second] = amount.at < other.at ? [amount, other] : [other, amount];
    return [
      { debit: first, credit: second },
      { debit: second, credit: first },
    ];
  });
  const isFirst = (choice: Roles, i: number): boolean =>
    !choice.debit || choices.findIndex(({ debit, credit }) => debit === choice.debit && credit === choice.credit) === i;
  return new Doubt(doubt.kind, doubt.role, choices.filter(isFirst));
}
