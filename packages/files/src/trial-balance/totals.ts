import { amountOf, type Entry } from './entries.js';
import type { Figure } from './figures.js';
import { Runs } from './runs.js';

/** The rows of a table, told apart. */
export interface SortedRows {
  readonly accounts: readonly Entry[];
  /** Rows that do not call themselves totals, but equal the accounts beside them. */
  readonly groups: readonly Entry[];
  /** Rows that call themselves totals, but that no accounts add up to. */
  readonly wrongTotals: readonly Entry[];
  /** A total of all accounts was found, and is right. */
  readonly hasGrandTotal: boolean;
}

const GRAND_TOTAL = /^(grand total|eindtotaal|gesamtsumme|kaikki yhteensä):?$/i;
const BARE_TOTAL = /^\S*$/;
const CODE_RANGE = /^\d+(\.\.|-|–)\d+$|[*x]$/i;

const isPlainTotal = ({ code, name, sign }: Entry): boolean => code === undefined && (sign === 'total' || name === '');

const isZero = ({ amounts }: Entry, figures: readonly Figure[]): boolean =>
  figures.every((figure) => Object.values(amounts.get(figure) ?? {}).every((amount) => amount === '0.00'));

/** The rows right below whose codes extend this one, as 41 does 4, and 4100 and 4200 do 4000. */
function childrenOf(index: number, entries: readonly Entry[]): Entry[] {
  const code = entries[index]?.code;
  if (code === undefined) return [];
  function below(stem: string): Entry[] {
    let end = index + 1;
    while (entries[end]?.code?.startsWith(stem) && entries[end]?.code !== code) end++;
    return entries.slice(index + 1, end);
  }
  const longer = below(code);
  if (longer.length > 0) return longer;
  const stem = code.replace(/0+$/, '');
  const siblings = stem === '' || stem === code ? [] : below(stem);
  return siblings.length > 1 ? siblings : [];
}

/** From the bottom up, so that a group of groups is compared with its accounts only. */
function parentsIn(entries: readonly Entry[], figures: readonly Figure[]): Set<Entry> {
  const parents = new Set<Entry>();
  for (const [index, entry] of [...entries.entries()].reverse()) {
    const children = childrenOf(index, entries).filter((child) => !parents.has(child) && child.sign !== 'total');
    if (children.length === 0 || isZero(entry, figures)) continue;
    const sums = new Runs(children, figures);
    const isComplete = figures.every(
      (figure) => entry.amounts.has(figure) || children.every((child) => isZero(child, [figure])),
    );
    if (isComplete && sums.fits(entry, 0, children.length, false)) parents.add(entry);
  }
  return parents;
}

/** The rows that look like they may be totals, and whose amounts bear that out. */
function groupsIn(entries: readonly Entry[], figures: readonly Figure[]): Set<Entry> {
  const hasCodes = entries.filter(({ code }) => code).length * 2 > entries.length;
  const isSuspect = ({ code, sign }: Entry): boolean =>
    code === undefined ? hasCodes || sign !== undefined : sign === 'total' || sign === 'result';
  const groups = parentsIn(entries, figures);
  const isRange = ({ code = '' }: Entry): boolean => CODE_RANGE.test(code);
  const hasFewRanges = entries.filter(isRange).length * 2 < entries.length;
  const suspects = new Set(entries.filter((entry) => isSuspect(entry) || (hasFewRanges && isRange(entry))));
  const certain = entries.filter((entry) => !groups.has(entry) && !suspects.has(entry));
  const runs = new Runs(certain, figures);
  for (const entry of suspects) {
    if (isZero(entry, figures)) continue;
    // A booked result is the opposite of the accounts above it, so a row with a code must have their sign.
    const anySign = entry.code === undefined && entry.sign === 'result';
    const canLead = entry.sign !== 'result';
    if (runs.fitsAbove(entry, anySign) || (canLead && runs.fitsBelow(entry, false))) groups.add(entry);
    else if (anySign && runs.fitsElsewhere(entry)) groups.add(entry);
  }
  // An account such as "Result for the year" only looks like a total, and counts in the totals below it.
  const withLookalikes = entries.filter((entry) => !groups.has(entry) && entry.sign !== 'total');
  const allRuns = new Runs(withLookalikes, figures);
  for (const entry of suspects) if (entry.sign === 'total' && allRuns.fitsAbove(entry, false)) groups.add(entry);
  return groups;
}

/** Without `findsGroups`, every row that does not call itself a total is an account. */
export function sortRows(entries: readonly Entry[], figures: readonly Figure[], findsGroups: boolean): SortedRows {
  const totals = entries.filter(isPlainTotal);
  const others = entries.filter((entry) => !isPlainTotal(entry));
  // An extended trial balance carries the result from one half to the other, in a row that its totals include.
  const halves = figures.filter(({ kind }) => kind === 'sheet' || kind === 'result');
  const isCarried = (entry: Entry): boolean =>
    halves.length > 1 && entry.code === undefined && entry.sign === 'result' && amountOf(entry, halves) === '0.00';
  const groups = findsGroups
    ? groupsIn(
        others.filter((entry) => !isCarried(entry)),
        figures,
      )
    : new Set<Entry>();
  const counted = others.filter((entry) => !groups.has(entry));
  const runs = new Runs(counted, figures);
  const isOfAll = (total: Entry): boolean =>
    GRAND_TOTAL.test(total.name) || (totals.length === 1 && total === entries.at(-1) && BARE_TOTAL.test(total.name));
  function isRight(total: Entry): boolean {
    if (isZero(total, figures)) return true;
    if (isOfAll(total)) return runs.fits(total, 0, counted.length, true);
    return runs.fitsAbove(total, true) || runs.fitsBelow(total, true) || runs.fitsElsewhere(total);
  }
  return {
    accounts: counted.filter((entry) => !isCarried(entry)),
    groups: [...groups],
    wrongTotals: totals.filter((total) => !isRight(total)),
    hasGrandTotal: totals.some((total) => !isZero(total, figures) && runs.fits(total, 0, counted.length, false)),
  };
}
