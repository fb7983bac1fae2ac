import { type Amount, type CallOptions, type Finding, negateAmount, subtractAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { LOOKS_MIRRORED, looksMirrored } from '../align/mirror.js';
import type { Comparison } from '../conclude/verdict.js';
import { minus } from '../read/hashes.js';
import { isWithin, type Range } from '../read/own-balances.js';
import type { AccountStatement, Settings } from '../report.js';
import { bothSides, opposite, SIDES, type Sides } from '../sides.js';
import { latest, overlapOf } from './align/range.js';
import { explainItems, USUAL_LAG } from './explain.js';
import { type AccountFigures, balanceAfter, balanceRow, coverageOf, monthRows, summaryOf } from './figures.js';
import type { Item } from './item.js';
import { type Items, membersOf } from './match/board.js';
import { type Matched, type Matching, matchItems } from './match/match.js';
import { type ChosenBooks, readChosenBooks, type Source } from './read/read.js';

/** The settings for dates that the caller gave. Without them, the usual time under way applies. */
type Given = Partial<Pick<Settings, 'window' | 'dateTolerance'>>;

/** Matches the right side with its signs turned, so that each line meets its own counterpart and not a payment. */
async function matchTurned(items: Items, matching: Matching, signal: AbortSignal | undefined): Promise<Matched> {
  const originals = new Map(
    items.right.map((item) => [{ ...item, amount: negateAmount(item.amount), money: minus(0, item.money) }, item]),
  );
  const gaps = new Map([...matching.gaps.keys()].map((account) => [account, undefined]));
  const found = await matchItems({ left: items.left, right: [...originals.keys()] }, { ...matching, gaps }, signal);
  const own = (item: Item): Item => originals.get(item) ?? item;
  return {
    links: found.links.map((link) => ({ ...link, right: link.right.map(own) })),
    alone: found.alone.map(own),
    copies: new Map([...found.copies].map(([copy, original]) => [own(copy), own(original)])),
    carried: new Map(
      [...found.carried].map(([account, one]) => [account, { ...one, outstanding: one.outstanding.map(own) }]),
    ),
  };
}

function whyNoBalances(
  { books, settings }: ChosenBooks,
  sources: Sides<Source>,
  isExplained: boolean,
): string | undefined {
  if (settings.movementsOnly) return 'Only the movements were asked for.';
  const unknown = SIDES.find((side) => books[side].base === undefined);
  if (unknown)
    return `${sources[unknown].name} gives no opening balance${settings.currency ? ` in ${settings.currency}` : ''}.`;
  const [list, second] = SIDES.filter((side) => books[side].mayLackOpening);
  return list && !second && !isExplained
    ? `${sources[list].name} is a list of journals, without opening balances.`
    : undefined;
}

function notesOn({ settings, covered, bank }: ChosenBooks, range: Range, given: Given): Finding[] {
  const isCut =
    SIDES.some((side) => covered[side].to !== undefined) && settings.to !== undefined && settings.to !== range.to;
  const notes: [isNoted: boolean | undefined, code: string, message: string][] = [
    [settings.mirror, 'mirrored', "The right side's amounts are shown with their signs turned."],
    [isCut, 'later-left-out', `The lines after ${range.to} were not compared, since the statement ends there.`],
    [
      given.dateTolerance === undefined,
      'usual-lag',
      `Dates up to ${USUAL_LAG} days apart are no difference${bank ? ', nor is the time until a payment reaches the bank' : ''}.`,
    ],
  ];
  return notes.flatMap(([isNoted, code, message]) => (isNoted ? { code, message } : []));
}

/** Compares the lines on some accounts: with a bank's, or with those of another company. */
export async function compareAccounts(
  sources: Sides<Source>,
  asked: Settings,
  given: Given,
  call: CallOptions,
): Promise<Comparison> {
  const read = await readChosenBooks(sources, asked, call);
  const { books, settings, bank } = read;
  const covered = bothSides((side) => ({ ...read.covered[side], from: read.covered[side].from ?? books[side].start }));
  const range = overlapOf([settings, covered.left, covered.right]);
  const isEarly = ({ date }: Item): boolean => range.from !== undefined && date < range.from;
  const isInside = ({ date }: Item): boolean => isWithin(range, date);
  const accounts = [...new Set(SIDES.flatMap((side) => [...read.chosen[side].values()]))].sort();
  const balancesAfter = (account: string, counts: (item: Item) => boolean): Sides<Amount> | undefined => {
    const [left, right] = SIDES.map((side) => balanceAfter(books[side], account, counts));
    return left && right ? { left, right } : undefined;
  };
  const gaps = new Map(
    accounts.map((account) => {
      const opening = settings.movementsOnly ? undefined : balancesAfter(account, isEarly);
      return [account, opening && subtractAmounts(opening.right, opening.left)];
    }),
  );

  const items = bothSides((side) => books[side].items);
  const window = (given.window ?? given.dateTolerance) === undefined ? USUAL_LAG : settings.window;
  const isCovered = ({ side, date }: Item): boolean => isWithin(covered[opposite(side)], date);
  const matching = { window, bank, gaps, isEarly, isInside, isCovered };
  const isTurned = looksMirrored(items);
  const matched = await (isTurned ? matchTurned : matchItems)(items, matching, call.signal);

  const carried = [...matched.carried.values()];
  const outstanding = new Set(carried.flatMap((one) => one.outstanding));
  const belated = new Set(carried.flatMap((one) => one.belated));
  const counts = (item: Item): boolean => isInside(item) || outstanding.has(item);
  const counted = bothSides((side) => items[side].filter(counts));
  const reason = whyNoBalances(
    read,
    sources,
    carried.every(({ isExplained }) => isExplained),
  );
  const figures = accounts.map(
    (account): AccountFigures => ({
      account,
      closing: reason ? undefined : balancesAfter(account, (item) => isEarly(item) || isInside(item)),
      moved: bothSides((side) => counted[side].filter((item) => item.account === account && !belated.has(item))),
    }),
  );
  const mappedFrom = (account: string): string[] | undefined => {
    const codes = [...read.chosen.left].flatMap(([code, key]) => (key === account && code !== key ? code : []));
    return codes.length > 0 && bank !== 'left' ? codes.sort() : undefined;
  };
  const date = range.to ?? latest(membersOf(counted).map((item) => item.date));
  const revaluations = SIDES.flatMap((side) => books[side].revaluations).filter((one) => isWithin(range, one.date));
  return {
    version: 1,
    coverage: coverageOf(reason),
    currency: read.currency,
    ...bothSides((side) => summaryOf(sources[side].name, books[side], counted[side])),
    options: compact({ ...settings, ...range, window }),
    balances: figures.map((one) =>
      compact({ ...balanceRow(one), name: read.names.get(one.account), mappedFrom: mappedFrom(one.account) }),
    ),
    breakdowns: { month: figures.flatMap(monthRows), period: [], party: [], dimension: [] },
    ...explainItems(matched, { bank, tolerance: settings.tolerance, dateTolerance: given.dateTolerance, counts }),
    statements: accounts.map(
      (account): AccountStatement =>
        compact({
          account,
          date,
          bank,
          items: [],
          revaluations: revaluations.filter((one) => one.account === account),
        }),
    ),
    oneSided: { left: {}, right: {} },
    leftOut: reason ? ['openingBalances'] : [],
    notes: [...(isTurned ? [LOOKS_MIRRORED] : []), ...read.notes, ...notesOn(read, range, given)],
  };
}
