import { type Amount, absAmount, subtractAmounts } from '@crossledger/core';
import { groupBy } from '../group-by.js';
import { type ColumnStyle, type LineEntry, plus, runsBackwards, type Sign, signed } from './entries.js';

/** A stated balance that the rows before it do not give. Both are in the balance column's own sign. */
export interface Break {
  readonly line: number;
  readonly stated: Amount;
  readonly expected: Amount;
}

/** How well a balance column follows a list of lines. */
export interface Walk {
  /** Before the first line, debit positive. Absent where no row tells. */
  readonly opening: Amount | undefined;
  /** Balances that follow from an earlier one. */
  readonly hits: number;
  /** Balances that follow only if the column leaves out the minus. */
  readonly unsignedHits: number;
  readonly breaks: readonly Break[];
}

export interface WalkRules extends ColumnStyle {
  readonly sign: Sign;
  /** Debit positive, where the file states one. */
  readonly opening: Amount | undefined;
}

/** This many balances in a row do not follow by chance. */
const ENOUGH_HITS = 10;

export const isBeyondChance = ({ hits, breaks }: Walk): boolean => hits >= ENOUGH_HITS && breaks.length === 0;

function walkInOrder(lines: readonly LineEntry[], { sign, opening, isUnsigned }: WalkRules): Walk {
  const breaks: Break[] = [];
  let [hits, unsignedHits] = [0, 0];
  let start = opening && signed(opening, sign);
  // What to add to the lines so far to get the balance. After a break, the column goes on from either.
  let offset = start;
  let sum: Amount = '0.00';
  let month: string | undefined;
  for (const [i, { line, date, amount = '0.00', balance, count = 1 }] of lines.entries()) {
    const step = signed(amount, sign);
    const isNewMonth = month !== undefined && date?.slice(0, 7) !== month;
    month = date?.slice(0, 7);
    sum = plus(sum, step);
    // Some banks give each row of a day the balance at that day's end.
    const next = lines[i + 1];
    const isDaysEnd = next?.balance === balance && next?.date === date && (next?.amount ?? '0.00') !== '0.00';
    if (balance === undefined || isDaysEnd) continue;

    const implied = subtractAmounts(balance, sum);
    if (offset === undefined) start = implied;
    else if (implied === offset || implied === start) hits += count;
    else if (isUnsigned && absAmount(plus(offset, sum)) === balance) {
      unsignedHits++;
      continue;
    }
    // Income and expenses start from nought in a new fiscal year, which can begin in any month.
    else if (!(isNewMonth && balance === step)) breaks.push({ line, stated: balance, expected: plus(offset, sum) });
    offset = implied;
  }
  return { opening: start && signed(start, sign), hits, unsignedHits, breaks };
}

/** One day's lines in the order in which their balances follow each other, if there is one. */
function inChainOrder(day: readonly LineEntry[], sign: Sign): readonly LineEntry[] {
  const before = ({ balance, amount = '0.00' }: LineEntry): Amount | undefined =>
    balance && subtractAmounts(balance, signed(amount, sign));
  const balances = new Set(day.map(({ balance }) => balance));
  const following = groupBy(day, before);
  const chain: LineEntry[] = [];
  const first = day.find((line) => !balances.has(before(line)));
  for (let line = first; line !== undefined; line = following.get(line.balance)?.pop()) chain.push(line);
  return chain.length === day.length ? chain : day;
}

/** The orders in which a report can have run up its balances, the likeliest first. */
function* orders(lines: readonly LineEntry[], { sign, isNewestFirst }: WalkRules): Generator<readonly LineEntry[]> {
  const likely = runsBackwards(lines, isNewestFirst) ? lines.toReversed() : lines;
  yield likely;
  // A report that is sorted newest first can still add up from the top.
  if (likely !== lines) yield lines;
  else if (lines.some(({ date = '' }, i) => date < (lines[i - 1]?.date ?? ''))) yield lines.toReversed();
  const days = [...groupBy(likely, ({ date = '' }) => date)].sort(([a], [b]) => (a < b ? -1 : 1));
  yield days.flatMap(([, day]) => day.toReversed());
  yield days.flatMap(([, day]) => inChainOrder(day, sign));
}

/** Follows the balance column in the order that fits it best. `rank` is 0 for the likeliest order. */
export function walk(lines: readonly LineEntry[], rules: WalkRules): Walk & { readonly rank: number } {
  let best = { ...walkInOrder([], rules), rank: -1 };
  if (lines.every(({ balance }) => balance === undefined)) return { ...best, rank: 0 };
  let rank = 0;
  for (const order of orders(lines, rules)) {
    const tried = walkInOrder(order, rules);
    const isSimpler = tried.breaks.length === 0 && tried.opening === '0.00';
    if (rank === 0 || isSimpler || tried.breaks.length < best.breaks.length) best = { ...tried, rank };
    if (isBeyondChance(best) || (best.breaks.length === 0 && best.opening === (rules.opening ?? '0.00'))) break;
    rank++;
  }
  return best;
}
