import type { Report, Side } from '@crossledger/reconcile';
import { count } from '../terminal/text.js';
import { describeLapse, FIELD_NAMES } from './words.js';

/** A report, with what only the app knows about it. */
export interface Paper {
  readonly report: Report;
  readonly mappingName?: string;
  /** The keys of the open points that the pair's run before did not have. Absent where there was none. */
  readonly fresh?: readonly string[];
  /** Of a side that was read from the local copy. */
  readonly syncedAt?: Readonly<Partial<Record<Side, string>>>;
}

export const SIDES: readonly Side[] = ['left', 'right'];

export const nameOf = (report: Report, side: Side): string => report[side].name ?? side;

export function verdict(report: Report): string {
  const short = SIDES.find((side) => report[side].complete === false);
  if (short) return `No verdict: the lines of ${nameOf(report, short)} do not add up to its own balances.`;
  if (report.agrees && report.left.journals + report.right.journals === 0)
    return 'Neither side has any journals in the range.';
  if (!report.agrees) return 'The books do not agree.';
  return report.causes.length > 0 ? 'The books agree within the tolerances.' : 'The books agree.';
}

/** What was compared, and how. */
export function facts({ report, mappingName, syncedAt }: Paper): [string, string][] {
  const source = (side: Side): string =>
    nameOf(report, side) + (syncedAt?.[side] ? `, as copied at ${syncedAt[side]}` : '');
  const { from, to, window, tolerance, dateTolerance, mapping, broughtForward } = report.options;
  const { version: _, ...kinds } = mapping ?? {};
  const rules = count(Object.values(kinds).flatMap((one) => Object.keys(one)).length, 'rule');
  return [
    ['Left', source('left')],
    ['Right', source('right')],
    [
      'Range',
      (from ?? to)
        ? `${from ?? 'the start'} to ${to ?? 'the end'}${broughtForward ? ', with balances brought forward' : ''}`
        : 'all dates',
    ],
    ['Currency', report.currency ?? 'not stated'],
    ['Mapping', mapping ? (mappingName ? `${mappingName}, ${rules}` : rules) : 'none'],
    ['Options', `window ${count(window, 'day')}, tolerance ${tolerance} and ${count(dateTolerance, 'day')}`],
  ];
}

const KIND_NAMES: Readonly<Record<string, string>> = { taxCodes: 'tax codes' };

/** Sentences on what the comparison left out or could not pair. `most` bounds each list of codes. */
export function remarks(report: Report, most: number): string[] {
  const listed = (codes: readonly string[]): string =>
    codes.slice(0, most).join(', ') + (codes.length > most ? ` and ${codes.length - most} more` : '');
  return [
    ...SIDES.flatMap((side) =>
      Object.entries(report.oneSided[side]).map(
        ([kind, codes]) => `Only ${nameOf(report, side)} has these ${KIND_NAMES[kind] ?? kind}: ${listed(codes)}.`,
      ),
    ),
    ...(report.leftOut.length > 0
      ? [
          `Not compared, because one side has none: ${report.leftOut.map((field) => FIELD_NAMES[field] ?? field).join(', ')}.`,
        ]
      : []),
    ...report.notes.map(({ message }) => message),
    ...(report.review?.lapsed ?? [])
      .filter(({ reason }) => reason === 'changed')
      .slice(0, most)
      .map(describeLapse),
  ];
}
