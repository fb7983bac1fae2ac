import { type Amount, subtractAmounts, sumAmounts } from '@crossledger/core';
import {
  type ColumnStyle,
  type Entry,
  isLine,
  isSameSize,
  type LineEntry,
  plus,
  runsBackwards,
  type Sign,
  type Statement,
  signed,
} from './entries.js';
import { type Break, isBeyondChance, type Walk, walk } from './running-balance.js';

/** An account's rows from one opening balance to the next, read with one sign of the balance column. */
export interface SectionReading extends Walk {
  readonly sign: Sign;
  readonly rank: number;
  /** Debit positive. */
  readonly closing: Amount;
  readonly missedClosings: readonly Break[];
}

export interface Section {
  readonly account: string;
  readonly line: number;
  readonly lines: readonly LineEntry[];
  readonly hasOpeningRow: boolean;
  /** The one reading that fits best, or both where the rows do not tell the sign. */
  readonly readings: readonly [SectionReading, SectionReading?];
}

export const hasBalanceRow = ({ hasOpeningRow, lines }: Section): boolean =>
  hasOpeningRow || lines.some(({ amount }) => amount === undefined);

/** A report repeats the opening balance per page, month or year. Sorted newest first, it has it below the lines. */
function splitAtOpenings(entries: readonly Entry[]): Entry[][] {
  const lastLine = entries.findLastIndex(isLine);
  const parts: Entry[][] = [];
  let hasOpening = false;
  for (const [i, entry] of entries.entries()) {
    const startsPart = entry.kind === 'opening' && (hasOpening || (i < lastLine && parts.at(-1)?.some(isLine)));
    if (startsPart || !parts.at(-1)?.push(entry)) parts.push([entry]);
    hasOpening ||= entry.kind === 'opening';
  }
  return parts;
}

function missedClosings(
  entries: readonly Entry[],
  opening: Amount,
  net: Amount,
  sign: Sign,
  isSigned: boolean,
): Break[] {
  const missed: Break[] = [];
  const isNewestFirst = runsBackwards(entries.filter(isLine), false);
  let above: Amount = '0.00';
  let hasLinesAbove = false;
  for (const entry of entries) {
    if (isLine(entry)) above = plus(above, entry.amount);
    hasLinesAbove ||= isLine(entry);
    if (entry.kind !== 'closing') continue;
    const stated = entry.balance ?? entry.amount ?? '0.00';
    // Sorted newest first, the lines that lead to a balance stand below it.
    const below = subtractAmounts(net, above);
    const possible = (isNewestFirst ? [below, net] : [hasLinesAbove ? above : net]).map((sum) => plus(opening, sum));
    const expected = signed(possible.at(-1) ?? opening, entry.balance === undefined ? 1 : sign);
    if (!hasLinesAbove && entry.mayBeNet) possible.push(opening);
    if (entry.mayBeNet) possible.push(above);
    if (entry.ofAllAccounts !== undefined) possible.push(entry.ofAllAccounts);
    // In the debit and credit columns a closing balance can stand on the other side, to make both add up.
    const fits = (figure: Amount): boolean =>
      isSigned && entry.balance !== undefined ? signed(figure, sign) === stated : isSameSize(figure, stated);
    if (!possible.some(fits)) missed.push({ line: entry.line, stated, expected });
  }
  return missed;
}

/** Lower is better. Each item decides only where those before it are equal. */
const doubts = (reading: SectionReading): number[] => [
  reading.breaks.length + reading.missedClosings.length,
  reading.opening === '0.00' ? 0 : 1,
  reading.rank,
  reading.unsignedHits,
];

function sectionOf(account: string, entries: readonly Entry[], style: ColumnStyle): Section {
  const lines = entries.filter(isLine);
  const row = entries.find((entry): entry is Statement => entry.kind === 'opening');
  const net = sumAmounts(lines.flatMap(({ amount }) => amount ?? []));
  const read = (sign: Sign): SectionReading => {
    const stated = row && (row.amount ?? (row.balance && signed(row.balance, sign)));
    const walked = walk(lines, { sign, opening: stated, ...style });
    const opening = walked.opening ?? '0.00';
    const missed = missedClosings(entries, opening, net, sign, walked.hits > 0 && !style.isUnsigned);
    return { ...walked, sign, closing: plus(opening, net), missedClosings: missed };
  };
  const section = { account, line: entries[0]?.line ?? 0, lines, hasOpeningRow: row !== undefined };
  const debit = read(1);
  if (isBeyondChance(debit)) return { ...section, readings: [debit] };
  const credit = read(-1);
  const ofCredit = doubts(credit);
  const lead = doubts(debit)
    .map((count, i) => count - (ofCredit[i] ?? 0))
    .find((difference) => difference !== 0);
  const readings: Section['readings'] = lead === undefined ? [debit, credit] : [lead < 0 ? debit : credit];
  return { ...section, readings };
}

/** One account's rows, held against the balances that they state. */
export function sectionsOf(account: string, entries: readonly Entry[], style: ColumnStyle): Section[] {
  return splitAtOpenings(entries).map((part) => sectionOf(account, part, style));
}
