import { type Journal, type Line, sumAmounts } from '@crossledger/core';
import { bothSides, type Sides } from '../../sides.js';
import { groupBy } from './group-by.js';

/** The pairs of items whose key each side has once. */
export function counterparts<T>(items: Sides<readonly T[]>, keyOf: (item: T) => string): Sides<T>[] {
  const groups = bothSides((side) => groupBy(items[side], keyOf));
  return [...groups.left].flatMap(([key, [left, second]]) => {
    const [right, rival] = groups.right.get(key) ?? [];
    return left === undefined || right === undefined || second || rival ? [] : { left, right };
  });
}

const total = (lines: readonly Line[]): string => sumAmounts(lines.map(({ amount }) => amount));
const isCredit = ({ amount }: Line): boolean => amount.startsWith('-');
const turnover = ({ lines }: Journal): string => total(lines.filter((line) => !isCredit(line)));
const amountsOf = ({ lines }: Journal): string =>
  lines
    .map(({ amount }) => amount)
    .sort()
    .join();
export const monthOf = ({ date }: Journal): string => date.slice(0, 7);

/** The journals that are the same entry, as far as that shows without their accounts. */
export function journalCounterparts(journals: Sides<readonly Journal[]>): Sides<Journal>[] {
  // A total that each side has once needs no date, which finds the entries that the sides date differently.
  const pairs = [
    ...counterparts(journals, turnover),
    // A bill and its payment have one total, but not the same lines.
    ...counterparts(journals, amountsOf),
    ...counterparts(journals, (journal) => `${monthOf(journal)} ${amountsOf(journal)}`),
    ...counterparts(journals, (journal) => `${journal.date} ${turnover(journal)}`),
    ...counterparts(journals, (journal) => `${journal.date} ${journal.reference} ${turnover(journal)}`),
  ];
  return [...new Map(pairs.map((pair) => [pair.left, pair])).values()];
}

function withoutPaired(lines: Sides<readonly Line[]>, pairs: readonly Sides<Line>[]): Sides<Line[]> {
  return bothSides((side) => {
    const paired = new Set(pairs.map((pair) => pair[side]));
    return lines[side].filter((line) => !paired.has(line));
  });
}

/** A line that is split over a dimension may be several lines on the other side. */
function sharesOf(line: Line): Line[] {
  const shares = (line.dimensions ?? []).flatMap(({ type, code, amount }) =>
    amount === undefined ? [] : { ...line, amount, dimensions: [{ type, code }] },
  );
  return shares.length > 0 && total(shares) === line.amount ? shares : [line];
}

/** Lines that add up to lines on one account all went to that account. */
function merged({ left, right }: Sides<readonly Line[]>): Sides<Line>[] {
  const [first] = right;
  const isMerged = right.every(({ account }) => account === first?.account) && total(left) === total(right);
  return first && isMerged ? left.map((line) => ({ left: line, right: first })) : [];
}

/** Within one entry: the lines with the same amount, and the left lines that went to a right account in other amounts. */
export function lineCounterparts(pair: Sides<Journal>): { same: Sides<Line>[]; byAccount: Sides<Line>[] } {
  const lines = bothSides((side) => pair[side].lines);
  const same = counterparts(lines, ({ amount }) => amount);
  const unpaired = withoutPaired(lines, same);
  const divided = { left: unpaired.left.flatMap(sharesOf), right: unpaired.right };
  const shares = counterparts(divided, ({ amount }) => amount);
  const rest = withoutPaired(divided, shares);
  const sums = [true, false].flatMap((credit) =>
    merged(bothSides((side) => rest[side].filter((line) => isCredit(line) === credit))),
  );
  return { same, byAccount: [...shares, ...sums] };
}
