import { areInOneYear } from '../align/years.js';
import { areInOneMonth, byDay, daysApart, nearest } from '../days.js';
import { grouped } from '../grouped.js';
import { linesOf, unsigned } from '../net.js';
import type { Folded, Pool } from '../pool.js';
import { type Entry, netOfEntry, partiesConflict, partiesOf, referencesConflict } from '../read/entry.js';
import { plus } from '../read/hashes.js';
import { bothSides, compareText, opposite, SIDES, type Side } from '../sides.js';
import { batchesOf } from './batches.js';
import { type Folding, type Leg, legsByAccount, mayCarry, TRANSIT_DAYS } from './interim.js';

const NEIGHBOURS = 6;

/** Whether the other side has an entry for two legs together, and whether that is named as one of them is. */
const [UNSUPPORTED, SAME_MONEY, SAME_NAME] = [0, 1, 2] as const;
type Support = 0 | 1 | 2;
type Supporting = (a: Entry, b: Entry, account: string) => Support;

const isBorneOut = ({ support }: Route): boolean => support !== UNSUPPORTED;

/** Two entries that cancel on one account. */
interface Route {
  readonly account: string;
  readonly legs: readonly [Entry, Entry];
  readonly support: Support;
  /** Routes that could have swapped a leg have the same. */
  readonly tangle: string;
}

const areNamesakes = (a: Entry, b: Entry): boolean =>
  (a.reference !== 0 && a.reference === b.reference) ||
  (a.text !== 0 && a.text === b.text && !referencesConflict(a, b)) ||
  partiesOf(a).some((code) => partiesOf(b).includes(code));

/** Legs of one amount, cut where none is in transit. */
function runsOf(legs: readonly Leg[]): Leg[][] {
  const runs: Leg[][] = [];
  for (const [i, leg] of legs.entries()) {
    const before = legs[i - 1];
    if (before && (daysApart(before, leg) <= TRANSIT_DAYS || areInOneMonth(before, leg))) runs.at(-1)?.push(leg);
    else runs.push([leg]);
  }
  return runs;
}

function routesOn(account: string, legs: readonly Leg[], supportOf: Supporting): Route[] {
  const routes: Route[] = [];
  for (const [amount, alike] of grouped(legs, (leg) => unsigned(leg.amount))) {
    for (const run of alike.length < 2 ? [] : runsOf(alike)) {
      const credits = run.filter((leg) => leg.amount !== amount);
      const tangle = `${account} ${amount} ${run[0]?.day}`;
      for (const { entry: a } of run.filter((leg) => leg.amount === amount)) {
        for (const { entry: b } of nearest(credits, a.day, NEIGHBOURS)) {
          const isNear = daysApart(a, b) <= TRANSIT_DAYS || areInOneMonth(a, b);
          if (isNear && plus(a.money, b.money) !== 0)
            routes.push({ account, legs: [a, b], tangle, support: supportOf(a, b, account) });
        }
      }
    }
  }
  return routes;
}

/** The best routes that share no leg. */
function chosen(routes: Route[], { yearStarts }: Folding['scope']): Route[] {
  routes.sort((a, b) => b.support - a.support || daysApart(...a.legs) - daysApart(...b.legs));
  const used = new Set<Entry>();
  return routes.filter(({ legs: [a, b] }) => {
    const isPossible =
      !used.has(a) && !used.has(b) && !partiesConflict(a, b) && areInOneYear(a.date, b.date, yearStarts);
    if (isPossible) used.add(a).add(b);
    return isPossible;
  });
}

/** What a side's legs would come to, on the accounts that only it has. Both sides may have an interim account. */
function foldedSums(side: Side, pool: Pool, { isUsedOn }: Folding): Set<number> {
  const own = legsByAccount(pool.free()[side], (account) => !isUsedOn(opposite(side), account));
  const routes = [...own].flatMap(([account, legs]) => routesOn(account, legs, () => UNSUPPORTED));
  return new Set(routes.map(({ legs: [a, b] }) => plus(a.money, b.money)));
}

function routesOf(side: Side, pool: Pool, folding: Folding): Route[] {
  const { window, scope, isUsedOn } = folding;
  const theirSums = foldedSums(opposite(side), pool, folding);
  const others = grouped(pool.free()[opposite(side)].toSorted(byDay), ({ money }) => money);
  const supportOf: Supporting = (a, b, account) => {
    const alike = others.get(plus(a.money, b.money));
    if (alike === undefined)
      return !isUsedOn(opposite(side), account) && theirSums.has(plus(a.money, b.money)) ? SAME_MONEY : UNSUPPORTED;
    const near = [a, b].flatMap((leg) =>
      nearest(alike, leg.day, NEIGHBOURS).filter((other) => daysApart(leg, other) <= window),
    );
    if (near.some((other) => areNamesakes(a, other) || areNamesakes(b, other))) return SAME_NAME;
    return near.length > 0 ? SAME_MONEY : UNSUPPORTED;
  };
  const routes = [...legsByAccount(pool.free()[side])].flatMap(([account, legs]) => {
    const all = routesOn(account, legs, supportOf);
    const borneOut = all.filter(isBorneOut);
    if (borneOut.length === 0) return [];
    // Once the books show that an account is an interim one, its legs belong together also where an amount is wrong.
    const best = chosen(all, scope);
    const sure = best.filter(isBorneOut).length;
    const isInterim =
      2 * sure >= best.length && (!isUsedOn(opposite(side), account) || 2 * sure >= legs.length / 2 + 3);
    return (isInterim ? best : borneOut).filter((route) => mayCarry(account, route.legs, sure, folding));
  });
  return chosen(routes, scope);
}

/** Pairs each transfer between two accounts that the other side lacks with the entry that it carries on. */
function transfersOf(side: Side, pool: Pool, { scope, isUsedOn }: Folding): Route[] {
  const isOwn = (account: string): boolean => !isUsedOn(opposite(side), account);
  const isTransfer = (entry: Entry): boolean => [...netOfEntry(entry).keys()].every(isOwn);
  const free = pool.free()[side];
  if (!free.some(isTransfer)) return [];
  const carriesOn: Supporting = (a, b) => (isTransfer(a) === isTransfer(b) ? UNSUPPORTED : SAME_MONEY);
  const routes = [...legsByAccount(free, isOwn)].flatMap(([account, legs]) => routesOn(account, legs, carriesOn));
  return chosen(routes.filter(isBorneOut), scope);
}

/** The leg that says what the entry is: the one with a reference, or with words that the other side has, or the first. */
function mainLeg(legs: readonly Entry[], theirTexts: ReadonlySet<number>): Entry | undefined {
  const weight = ({ reference, text }: Entry): number => (reference ? 2 : 0) + (theirTexts.has(text) ? 1 : 0);
  return legs.toSorted((a, b) => weight(b) - weight(a) || byDay(a, b) || compareText(a.id, b.id))[0];
}

/** Makes one entry of those that pass the same money through an interim account. */
export function foldLegs(pool: Pool, folding: Folding): void {
  const fold = (
    account: string,
    legs: readonly Entry[],
    main: Entry,
    date: string,
    how: Omit<Folded, 'legs' | 'account'>,
  ): void => {
    const lines = linesOf(legs.map(({ journal }) => journal)).filter((line) => line.account !== account);
    const entry = folding.makeEntry[main.side]({ ...main.journal, date, lines }, true);
    entry.enter(folding.scope);
    pool.fold(entry, { legs, account, ...how });
  };
  const texts = bothSides((side) => new Set(pool.free()[side].map(({ text }) => text)));
  for (const find of [transfersOf, routesOf]) {
    const routes = bothSides((side) => find(side, pool, folding));
    for (const side of SIDES) {
      for (const { account, legs, tangle } of routes[side]) {
        const main = mainLeg(legs, texts[opposite(side)]);
        if (main) fold(account, legs, main, main.date, { tangle: `${side} ${tangle}` });
      }
    }
  }
  for (const side of SIDES) {
    for (const { account, settlement, parts } of batchesOf(side, pool, folding)) {
      const legs = [settlement, ...parts];
      const { date } = parts.at(-1) ?? settlement;
      if (!legs.some(({ taken }) => taken)) fold(account, legs, settlement, date, { isBatch: true });
    }
  }
}
