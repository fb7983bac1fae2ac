import { type Amount, compareAmounts, sumAmounts } from '@crossledger/core';
import { compact, daysBetween } from '@crossledger/core/adapter';
import { grouped } from '../grouped.js';
import { unsigned } from '../net.js';
import { pointKey } from '../open-points.js';
import type { Difference, Match, Pattern, Report, UnmatchedReason } from '../report.js';
import { compareText, nameOf, opposite, SIDES, type Side } from '../sides.js';
import { sizeOf } from './size.js';

/** Fewer like differences are mistakes, each to be looked at. */
const FEWEST = 5;
const LONGEST_TOLERANCE = 366;
const MOST_ACCOUNTS = 4;

type Source = Pick<
  Report,
  'left' | 'right' | 'matches' | 'unmatchedReasons' | 'journals' | 'bookedOn' | 'options' | 'statements'
>;

/** What like differences have in common. */
interface Likeness extends Pick<Pattern, 'kind'> {
  /** Ends the sentence "12 entries …". It is the same for all that are alike. */
  readonly predicate: string;
  remedy?(all: readonly Difference[]): string | undefined;
}

type Reader = (match: Match, open: readonly Difference[], report: Source) => Likeness | undefined;

const isOnly = (open: readonly Difference[], ...kinds: Difference['kind'][]): boolean =>
  open.every(({ kind }) => kinds.includes(kind));

/** One side has on its other lines what the other has on a tax account. */
const gross: Reader = (match, open, report) => {
  const isGross = (side: Side): boolean => {
    const lacked = open.filter((difference) => difference[side] === '0.00');
    if (lacked.length === 0) return false;
    const lines = match[side].flatMap((id) => report.journals[side][id]?.lines ?? []);
    const stated = sumAmounts(lines.flatMap(({ tax }) => (tax?.amount ? unsigned(tax.amount) : [])));
    const taxes = sumAmounts(lacked.map((difference) => unsigned(difference[opposite(side)] ?? '0')));
    return stated === taxes;
  };
  const side = open.every(({ amount }) => amount) ? SIDES.find(isGross) : undefined;
  return (
    side && {
      kind: 'tax',
      predicate: `are gross in ${nameOf(report[side], side)}`,
      remedy: () => (report.options.gross === side ? undefined : `--gross ${side}`),
    }
  );
};

const otherAccount: Reader = (match, open, { journals, bookedOn }) => {
  const from = open.find(({ right }) => right === '0.00')?.account;
  const to = open.find(({ account }) => account !== from)?.account;
  if (open.length !== 2 || !isOnly(open, 'other-account') || !from || !to) return undefined;
  const [id = ''] = match.left;
  const own = bookedOn?.[id]?.[journals.left[id]?.lines.findIndex(({ account }) => account === from) ?? -1] ?? from;
  return {
    kind: 'other-account',
    predicate: `are on ${own} on the left and on ${to} on the right`,
    remedy: () => `the mapping row account,${own},${to}`,
  };
};

const otherCode: Reader = (_, open) => {
  const [{ kind, left = '', right = '' } = { kind: undefined }] = open;
  if ((kind !== 'party' && kind !== 'dimension') || !isOnly(open, kind)) return undefined;
  const areCodes = [left, right].every((code) => /^[^ ,]+$/.test(code));
  if (!areCodes) return { kind, predicate: `differ in their ${kind === 'party' ? 'parties' : 'dimensions'}` };
  return {
    kind,
    predicate: `have the ${kind} ${left} on the left and ${right} on the right`,
    remedy: () => `the mapping row ${kind},${left},${right}`,
  };
};

function daysSpanned({ left = '', right = '' }: Difference): number {
  const dates = [left, right]
    .flatMap((span) => span.split(' to '))
    .filter(Boolean)
    .sort();
  return daysBetween(dates[0] ?? '', dates.at(-1) ?? '');
}

const otherDate: Reader = ({ rule }, open) => {
  if (!isOnly(open, 'date')) return undefined;
  const remedy = (all: readonly Difference[]): string | undefined => {
    const days = all.reduce((most, difference) => Math.max(most, daysSpanned(difference)), 0);
    return days <= LONGEST_TOLERANCE ? `--date-tolerance ${days}` : undefined;
  };
  return {
    kind: 'date',
    predicate:
      rule === 'reversal' ? 'are on one side only, and reversed in a later month' : 'differ only in their date',
    remedy,
  };
};

const rounding: Reader = (_, open) => {
  const largest = (all: readonly Difference[]): Amount | undefined =>
    all
      .map(({ amount = '0' }) => unsigned(amount))
      .sort(compareAmounts)
      .at(-1);
  return isOnly(open, 'rounding')
    ? { kind: 'rounding', predicate: 'differ only by rounding', remedy: (all) => `--tolerance ${largest(all)}` }
    : undefined;
};

const otherPeriod: Reader = (_, open) =>
  isOnly(open, 'period', 'date') ? { kind: 'period', predicate: 'are in another period' } : undefined;

const READERS: readonly Reader[] = [gross, otherAccount, otherCode, otherDate, rounding, otherPeriod];

function likenessOfLone({ side, kind, differences }: UnmatchedReason, report: Source): Likeness | undefined {
  const accounts = differences.flatMap(({ account }) => account ?? []);
  if (accounts.length === 0 || accounts.length > MOST_ACCOUNTS) return undefined;
  const where = `${kind === 'missing' ? 'only' : 'duplicates'} in ${nameOf(report[side], side)}`;
  return { kind, predicate: `on ${accounts.join(', ')} are ${where}` };
}

/** Gathers like differences, the commonest first. */
export function patternsOf(report: Source): Pattern[] {
  const unsettled = report.matches.filter(({ status }) => status !== 'matched');
  const paired = unsettled.flatMap((match) => {
    const open = match.differences.filter(({ tolerated }) => !tolerated);
    if (open.length === 0) return [];
    for (const read of READERS) {
      const likeness = read(match, open, report);
      if (likeness) return { likeness, key: pointKey(match), open };
    }
    return [];
  });
  // On one account all lone lines are alike, and its statement lists them.
  const lone = (report.statements ? [] : report.unmatchedReasons).flatMap((reason) => {
    const likeness = likenessOfLone(reason, report);
    return likeness ? { likeness, key: `${reason.side} ${reason.id}`, open: reason.differences } : [];
  });
  const patterns = [...grouped([...paired, ...lone], ({ likeness }) => likeness.predicate)].flatMap(
    ([predicate, alike]) => {
      const likeness = alike[0]?.likeness;
      if (likeness === undefined || alike.length < FEWEST) return [];
      return compact({
        kind: likeness.kind,
        message: `${alike.length.toLocaleString('en')} entries ${predicate}.`,
        count: alike.length,
        amount: sumAmounts(alike.map(({ open }) => sizeOf(open))),
        remedy: likeness.remedy?.(alike.flatMap(({ open }) => open)),
        keys: alike.map(({ key }) => key),
      });
    },
  );
  return patterns.sort((a, b) => b.count - a.count || compareText(a.message, b.message));
}
