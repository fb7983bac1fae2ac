import { type Amount, type Journal, negateAmount } from '@crossledger/core';
import { unsigned } from '../../net.js';
import { bothSides, compareText, opposite, type Sides } from '../../sides.js';

const FEWEST_PAIRS = 3;
/** The share of a clearing account's lines that cancel in pairs. Some legs are still under way, or wrong. */
const LEAST_CANCELLED = 0.8;
/** Receivables cancel in pairs too, but take longer. */
const MOST_DAYS_IN_CLEARING = 10;
const DAY_MS = 86_400_000;

/** The entries on one account that a later entry cancels. */
interface Turnover {
  readonly account: string;
  readonly lines: number;
  readonly pairs: readonly (readonly [Journal, Journal])[];
  readonly amounts: ReadonlySet<Amount>;
  /** The median time between the two legs. */
  readonly days: number;
}

function turnoverOf(account: string, legs: readonly { amount: Amount; journal: Journal }[]): Turnover {
  const waiting = new Map<Amount, Journal[]>();
  const pairs: [Journal, Journal][] = [];
  const amounts = new Set<Amount>();
  for (const { amount, journal } of legs) {
    const first = waiting.get(negateAmount(amount))?.pop();
    if (first === undefined) {
      if (!waiting.get(amount)?.push(journal)) waiting.set(amount, [journal]);
    } else if (first !== journal) {
      pairs.push([first, journal]);
      amounts.add(unsigned(amount));
    }
  }
  const days = pairs.map(([a, b]) => (Date.parse(b.date) - Date.parse(a.date)) / DAY_MS).sort((a, b) => a - b);
  return { account, lines: legs.length, pairs, amounts, days: days[Math.floor(days.length / 2)] ?? 0 };
}

function turnoversOf(journals: readonly Journal[]): Turnover[] {
  const legs = new Map<string, { amount: Amount; journal: Journal }[]>();
  for (const journal of journals.toSorted((a, b) => compareText(a.date, b.date))) {
    for (const { account, amount } of journal.lines)
      if (!legs.get(account)?.push({ amount, journal })) legs.set(account, [{ amount, journal }]);
  }
  return [...legs].map(([account, own]) => turnoverOf(account, own));
}

const clearsQuickly = ({ pairs, lines, days }: Turnover): boolean =>
  pairs.length >= FEWEST_PAIRS && 2 * pairs.length >= LEAST_CANCELLED * lines && days <= MOST_DAYS_IN_CLEARING;

const cancelsMostOf = (other: Turnover, { amounts }: Turnover): boolean =>
  2 * [...amounts].filter((amount) => other.amounts.has(amount)).length > amounts.size;

/** Payments cancel on the receivables too, so an account with the same amounts is a twin only if none fits it better. */
function hasTwin(own: Turnover, ours: readonly Turnover[], theirs: readonly Turnover[]): boolean {
  const rivals = ours.filter((one) => one !== own && cancelsMostOf(one, own));
  const twins = theirs.filter((one) => cancelsMostOf(one, own));
  if (twins.length > rivals.length) return true;
  const distance = (one: Turnover, twin: Turnover): number =>
    Math.abs(one.days - twin.days) + Math.abs(one.lines - twin.lines) / twin.lines;
  return twins.some((twin) => rivals.every((rival) => distance(own, twin) <= distance(rival, twin)));
}

/** Joins the two legs of each payment, and drops the lines on the clearing account. */
function withoutClearing(journals: readonly Journal[], clearing: readonly Turnover[]): Journal[] {
  const accounts = new Set(clearing.map(({ account }) => account));
  const otherLines = ({ lines }: Journal): Journal['lines'] => lines.filter(({ account }) => !accounts.has(account));
  const isOneLeg = (journal: Journal): boolean => otherLines(journal).length === journal.lines.length - 1;
  const pairs = clearing.flatMap(({ pairs }) => pairs).filter((pair) => pair.every(isOneLeg));
  const joined = new Set(pairs.flat());
  return [
    ...journals.filter((one) => !joined.has(one)).map((one) => ({ ...one, lines: otherLines(one) })),
    ...pairs.map(([first, second]) => ({ ...first, lines: [...otherLines(first), ...otherLines(second)] })),
  ];
}

/**
 * Both sides' journals without the clearing accounts that only one side has. Such an account stands where the other
 * side has its bank, and would be taken for it.
 */
export function skipClearingAccounts(journals: Sides<readonly Journal[]>): Sides<readonly Journal[]> {
  const turnovers = bothSides((side) => turnoversOf(journals[side]));
  return bothSides((side) => {
    const [ours, theirs] = [turnovers[side], turnovers[opposite(side)]];
    const clearing = ours.filter((own) => clearsQuickly(own) && !hasTwin(own, ours, theirs));
    return clearing.length === 0 ? journals[side] : withoutClearing(journals[side], clearing);
  });
}
