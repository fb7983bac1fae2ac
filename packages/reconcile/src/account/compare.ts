import type { CallOptions, Finding } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { LOOKS_MIRRORED, looksMirrored } from '../align/mirror.js';
import type { Comparison } from '../conclude/verdict.js';
import { isWithin, type Range } from '../read/own-balances.js';
import type { AccountStatement, Settings } from '../report.js';
import { bothSides, SIDES, type Sides } from '../sides.js';
import { frameOf } from './align/frame.js';
import { latest } from './align/range.js';
import { explainItems, USUAL_LAG } from './explain.js';
import { type AccountFigures, balanceRow, coverageOf, monthRows, summaryOf } from './figures.js';
import { type Item, inOrder } from './item.js';
import { membersOf } from './match/board.js';
import { matchItems, withoutGaps } from './match/match.js';
import { matchTurned } from './match/turned.js';
import { type ChosenBooks, readChosenBooks, type Source } from './read/read.js';

/** The settings for dates that the caller gave. Without them, the usual time under way applies. */
type Given = Partial<Pick<Settings, 'window' | 'dateTolerance'>>;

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

function notesOnBelated(belated: readonly Item[]): Finding[] {
  const named = belated
    .toSorted(inOrder)
    .map(({ id, amount }) => `${id} (${amount})`)
    .join(', ');
  const message = `Booked late, to go by the opening balances: ${named}.`;
  return belated.length === 0 ? [] : [{ code: 'booked-late', message }];
}

/** Compares the lines on some accounts: with a bank's, or with those of another company. */
export async function compareAccounts(
  sources: Sides<Source>,
  asked: Settings,
  options: Given,
  call: CallOptions,
): Promise<Comparison> {
  const read = await readChosenBooks(sources, asked, call);
  const { books, settings, bank } = read;
  const areCopies = SIDES.every((side) => sources[side].ledger.capabilities.isStatement);
  // Nothing is under way between two statements.
  const given = areCopies ? { ...options, dateTolerance: settings.dateTolerance } : options;
  const frame = frameOf(read);
  const { range, accounts } = frame;
  const byBookingDate = (item: Item): Item => ({ ...item, ownDay: item.day });
  const items = bothSides((side) => (areCopies ? books[side].items.map(byBookingDate) : books[side].items));
  const window = (given.window ?? given.dateTolerance) === undefined ? USUAL_LAG : settings.window;
  const isTurned = looksMirrored(items);
  const match = isTurned ? matchTurned : matchItems;

  const first = await match(items, { ...frame, window }, call.signal);
  const isExplained = [...first.carried.values()].every((one) => one.isExplained);
  const reason = whyNoBalances(read, sources, isExplained);
  // What was concluded from opening balances that are not compared must not stand.
  const hasUsedGaps = reason !== undefined && [...frame.gaps.values()].some((gap) => gap !== undefined);
  const matched = hasUsedGaps ? await match(items, withoutGaps({ ...frame, window }), call.signal) : first;

  const carried = [...matched.carried.values()];
  const outstanding = new Set(carried.flatMap((one) => one.outstanding));
  const belated = new Set(carried.flatMap((one) => one.belated));
  const counts = (item: Item): boolean => frame.isInside(item) || outstanding.has(item);
  const counted = bothSides((side) => items[side].filter(counts));
  const figures = accounts.map(
    (account): AccountFigures => ({
      account,
      closing: reason ? undefined : frame.closingOf(account),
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
    notes: [
      ...(isTurned ? [LOOKS_MIRRORED] : []),
      ...read.notes,
      ...notesOnBelated([...belated]),
      ...notesOn(read, range, given),
    ],
  };
}
