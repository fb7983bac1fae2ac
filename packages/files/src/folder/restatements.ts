import { type Balance, type Journal, subtractAmounts } from '@crossledger/core';
import { netBalances } from '../stated-balances.js';
import { groupBy } from '../table/group-by.js';
import type { Mark } from './marks.js';
import { markedJournals, type Signal, type Surveyed } from './survey.js';
import { type Seam, shiftAt, unexplainedAt } from './year-end.js';

/** An amount within this share of a balance nearly restates it. */
const NEAR_SHARE = 0.1;
/** This many accounts do not meet their balances by chance. */
const BEYOND_CHANCE = 3;

type Entry = readonly [Journal, Mark];

/** Journals that may be an opening journal, although nothing calls them so. */
export interface Restatement {
  readonly marks: readonly Mark[];
  readonly seam: Seam;
  readonly isCertain: boolean;
}

interface Candidate {
  readonly entries: readonly Entry[];
  readonly seam: Seam;
  /** The accounts on which it books exactly the balance, and those on which it books about that. */
  readonly equal: readonly Balance[];
  readonly near: readonly Balance[];
}

const keyOf = ({ account, amount }: Balance): string => `${amount} ${account}`;
const linesOf = (entries: readonly Entry[]): Balance[] => entries.flatMap(([{ lines }]) => lines);
const isNear = (amount: string, balance: string): boolean =>
  Math.abs(Number(subtractAmounts(amount, balance))) <= Math.abs(Number(balance)) * NEAR_SHARE;

async function entriesOf(file: Surveyed, marks: ReadonlySet<Mark>, signal: Signal): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of markedJournals(file, signal)) {
    if (marks.has(entry[1])) entries.push(entry);
    if (entries.length === marks.size) break;
  }
  return entries;
}

/** An opening may be one journal, or one per account. The likeliest comes first. */
function candidatesIn(day: readonly Entry[], seam: Seam): Candidate[] {
  const closing = new Map(seam.closing.map(({ account, amount }) => [account, amount]));
  const isAbout = ({ account, amount }: Balance): boolean => isNear(amount, closing.get(account) ?? '0.00');
  const groups = [
    ...day.map((entry) => [entry]),
    ...groupBy(day, ([{ description }]) => description).values(),
    ...groupBy(day, ([{ daybook }]) => daybook).values(),
    day.filter(([{ lines }]) => lines.some(isAbout)),
    day,
  ];
  return groups
    .map((entries): Candidate => {
      const opening = netBalances(linesOf(entries)).filter(({ amount }) => amount !== '0.00');
      const equal = opening.filter(({ account, amount }) => closing.get(account) === amount);
      return { entries, seam: { ...seam, opening }, equal, near: opening.filter(isAbout) };
    })
    .filter(({ near, seam }) => near.length > 0 && near.length * 2 >= seam.opening.length)
    .sort((a, b) => b.equal.length - a.equal.length || a.entries.length - b.entries.length);
}

/** The accounts whose balance is one earlier line. A recurring entry, such as the rent, meets those by itself. */
async function bookedOnce(earlier: readonly Surveyed[], { closing }: Seam, signal: Signal): Promise<Set<string>> {
  const balances = new Set(closing.map(keyOf));
  const accounts = new Set<string>();
  for (const file of earlier)
    for await (const [{ lines }] of markedJournals(file, signal))
      for (const line of lines) if (balances.has(keyOf(line))) accounts.add(line.account);
  return accounts;
}

/** Another journal of the day on an account that does not fit, such as a contra account, may belong to the opening. */
function isWhole({ entries, seam, equal }: Candidate, day: readonly Entry[]): boolean {
  const unfit = new Set(seam.opening.filter((one) => !equal.includes(one)).map(({ account }) => account));
  const own = new Set(entries);
  return !linesOf(day.filter((entry) => !own.has(entry))).some(({ account }) => unfit.has(account));
}

/** Looks among the journals of one day at a file's start for those that book the balances before it again. */
export async function findRestatement(
  file: Surveyed,
  firstDay: ReadonlySet<Mark>,
  before: { readonly files: readonly Surveyed[]; readonly seam: Seam },
  signal: Signal,
): Promise<Restatement | undefined> {
  const day = await entriesOf(file, firstDay, signal);
  const candidates = candidatesIn(day, before.seam);
  if (candidates.length === 0) return undefined;
  const once = await bookedOnce(before.files, before.seam, signal);
  const sumsIn = (balances: readonly Balance[]): number => balances.filter(({ account }) => !once.has(account)).length;
  const { isNewYear } = before.seam;
  const startsMonth = day.some(([{ date }]) => date.endsWith('-01'));

  const restates = (candidate: Candidate): boolean =>
    sumsIn(candidate.equal) >= (isNewYear ? 1 : BEYOND_CHANCE) &&
    (startsMonth || candidate.equal.length > 1) &&
    unexplainedAt(candidate.seam).length === 0 &&
    isWhole(candidate, day);
  const nearlyRestates = ({ seam, equal, near }: Candidate): boolean => {
    if (sumsIn(near) >= BEYOND_CHANCE) return true;
    const isExact = shiftAt(seam).length === 0;
    if (!isNewYear) return startsMonth && isExact && sumsIn(equal) > 0;
    if (sumsIn(near) > 0) return startsMonth || sumsIn(equal) > 0 || near.length > 1;
    return startsMonth && (isExact || equal.length >= BEYOND_CHANCE);
  };
  const certain = candidates.find(restates);
  const found = certain ?? candidates.find(nearlyRestates);
  return found && { marks: found.entries.map(([, mark]) => mark), seam: found.seam, isCertain: found === certain };
}
