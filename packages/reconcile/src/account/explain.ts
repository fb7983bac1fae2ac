import type { Amount, Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { amountDifferences } from '../explain/amounts.js';
import { gapsAs, loneDifferences } from '../explain/differences.js';
import { linesOf } from '../net.js';
import { isPlain, statusOf } from '../plain.js';
import type { Difference, Match, Report, UnmatchedReason } from '../report.js';
import { bothSides, compareText, opposite, SIDES, type Side, type Sides } from '../sides.js';
import { type Item, inOrder, lagOf, totalOf } from './item.js';
import { type Items, type Link, membersOf, UNDATED_DAYS } from './match/board.js';
import type { Matched } from './match/match.js';
import { haveSameForeignAmount, isFee } from './match/near-misses.js';

export interface Explaining {
  readonly bank: Side | undefined;
  readonly tolerance: Amount;
  /** The user's own. Without one, the usual time under way is no difference. */
  readonly dateTolerance: number | undefined;
  /** The item is in the range, or was outstanding when it began. */
  counts(item: Item): boolean;
}

/** How long an entry usually takes to reach the other side's books. */
export const USUAL_LAG = 10;

const journalsOf = (items: Items): Sides<Journal[]> => bothSides((side) => items[side].map(({ journal }) => journal));

function moneyDifferences(link: Link, { bank, tolerance }: Explaining): Difference[] {
  const lines = bothSides((side) => linesOf(journalsOf(link)[side]));
  const [a, b] = [link.left[0], link.right[0]];
  const isOtherRate = a && b && membersOf(link).length === 2 && haveSameForeignAmount(a, b);
  const lacksFee = bank !== undefined && isFee(totalOf(link[bank]), totalOf(link[opposite(bank)]));
  return amountDifferences(lines, { taxAccounts: new Set(), tolerance }).map((difference): Difference => {
    if (isOtherRate && difference.kind !== 'reversed-sign') return { ...difference, kind: 'currency' };
    const isUnnamed = difference.kind === 'amount' || (difference.kind === 'rounding' && link.rule === 'group');
    return lacksFee && isUnnamed ? { ...difference, kind: 'fee' } : difference;
  });
}

/** A batch goes by its last part. */
function dateDifferences(link: Link, { bank, dateTolerance }: Explaining): Difference[] {
  const [left, right] = SIDES.map((side) => link[side].toSorted(inOrder).at(-1));
  if (left === undefined || right === undefined) return [];
  const lag = lagOf(left, right);
  const isOfOneStatement = (left.isUndated || right.isUndated) && lag <= UNDATED_DAYS;
  const last = { left, right };
  const hasCleared = bank !== undefined && last[bank].day > last[opposite(bank)].day;
  const isUsual = dateTolerance === undefined && (lag <= USUAL_LAG || hasCleared);
  if (lag === 0 || isOfOneStatement || isUsual) return [];
  const tolerated = lag <= (dateTolerance ?? 0) || undefined;
  return [compact({ kind: 'date', left: left.date, right: right.date, tolerated })];
}

const wordsOf = ({ journal }: Item): string => [journal.reference, journal.description].filter(Boolean).join(' ');

function toMatch(link: Link, explaining: Explaining): Match {
  const { rule, sure } = link;
  const idsOf = (items: Items): Sides<string[]> => bothSides((side) => items[side].map(({ id }) => id).sort());
  if (!membersOf(link).every(explaining.counts)) {
    const inside = bothSides((side) => link[side].filter(explaining.counts));
    const outside = idsOf(bothSides((side) => link[side].filter((item) => !explaining.counts(item))));
    const differences = gapsAs('cut-off', journalsOf(inside));
    return { ...idsOf(inside), status: sure ? 'different' : 'suggested', rule, differences, outside };
  }
  if (rule === 'opening-balance' || rule === 'reversal')
    return { ...idsOf(link), status: sure ? 'matched' : 'suggested', rule, differences: [] };
  const doubt: Difference = { kind: 'description', ...bothSides((side) => link[side].map(wordsOf).join('; ')) };
  const differences = [
    ...moneyDifferences(link, explaining),
    ...dateDifferences(link, explaining),
    ...(sure ? [] : [doubt]),
  ];
  return { ...idsOf(link), status: sure ? statusOf(differences) : 'suggested', rule, differences };
}

/** Where a link has all of a journal's lines, they go by the journal's own id. */
function withWholeJournals(items: readonly Item[]): Item[] {
  const [first] = items;
  const isWhole =
    items.length > 1 &&
    items.length === first?.siblings &&
    items.every(({ journalId }) => journalId === first.journalId);
  if (!first || !isWhole) return [...items];
  const lines = items.flatMap(({ journal }) =>
    journal.lines.map((line) => compact({ ...line, reference: journal.reference, description: journal.description })),
  );
  const { daybook, number, date } = first.journal;
  const id = first.journalId;
  const description = `${items.length} lines: ${first.journal.description ?? ''}`.replace(/: $/, '');
  return [
    { ...first, id, amount: totalOf(items), journal: compact({ id, daybook, number, date, description, lines }) },
  ];
}

type Explained = Pick<Report, 'matches' | 'unmatched' | 'unmatchedReasons' | 'journals'>;

/** Gives every line its place in a match or among the unmatched. */
export function explainItems({ links, alone, copies }: Matched, explaining: Explaining): Explained {
  const shown = [...alone];
  const matches: Match[] = [];
  for (const found of links.filter((link) => membersOf(link).some(explaining.counts))) {
    const link = { ...found, ...bothSides((side) => withWholeJournals(found[side])) };
    const counted = new Set(
      membersOf(found)
        .filter(explaining.counts)
        .map(({ side, journalId }) => `${side} ${journalId}`),
    );
    const match = toMatch(link, {
      ...explaining,
      counts: ({ side, journalId }) => counted.has(`${side} ${journalId}`),
    });
    matches.push(match);
    if (!isPlain(match)) for (const item of membersOf(link)) shown.push(item);
  }
  const unmatchedReasons = alone.map((item): UnmatchedReason => {
    const { side, id, journal } = item;
    const copyOf = copies.get(item)?.id;
    const kind = copyOf === undefined ? 'missing' : 'duplicate';
    return compact({ side, id, kind, copyOf, differences: loneDifferences(kind, side, journal) });
  });
  const on = (items: readonly Item[], side: Side): Item[] => items.filter((item) => item.side === side);
  return {
    matches: matches.sort(
      (a, b) => compareText(a.left[0] ?? '', b.left[0] ?? '') || compareText(a.right[0] ?? '', b.right[0] ?? ''),
    ),
    unmatched: bothSides((side) => on(alone, side).map(({ id }) => id)),
    unmatchedReasons,
    journals: bothSides((side) => Object.fromEntries(on(shown, side).map(({ id, journal }) => [id, journal]))),
  };
}
