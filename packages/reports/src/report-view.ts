import { type Report, rowsOfMapping, type Side } from '@crossledger/reconcile';
import { count } from './text.js';
import { nameOf, SIDES } from './verdict.js';
import { describeLapse, FIELD_NAMES } from './words.js';

/** A report, with what only the app knows about it. */
export interface ReportView {
  readonly report: Report;
  readonly mappingName?: string;
  /** The keys of the open points that the pair's run before did not have. Absent where there was none. */
  readonly fresh?: readonly string[];
  /** Of a side that was read from the local copy. */
  readonly syncedAt?: Readonly<Partial<Record<Side, string>>>;
}

/** What was compared, and how. */
export function facts({ report, mappingName, syncedAt }: ReportView): [string, string][] {
  const source = (side: Side): string =>
    nameOf(report, side) + (syncedAt?.[side] ? `, as copied at ${syncedAt[side]}` : '');
  const { from, to, window, tolerance, dateTolerance, mapping, broughtForward } = report.options;
  const { toleranceTotal, movementsOnly, ignoreFindings, gross, equity = [], accounts, mirror } = report.options;
  const hasUsualLag = report.notes.some(({ code }) => code === 'usual-lag');
  const options = [
    `window ${count(window, 'day')}`,
    `tolerance ${tolerance}${toleranceTotal ? ` (${toleranceTotal} in all)` : ''}${hasUsualLag ? '' : ` and ${count(dateTolerance, 'day')}`}`,
    accounts && `only the lines on ${accounts.join(' and ')}`,
    mirror && 'the right side mirrored',
    movementsOnly && 'movements only',
    gross && `tax taken out of the ${gross} side`,
    equity.length > 0 && `${equity.join(' and ')} taken as equity`,
    ignoreFindings && 'findings ignored',
  ];
  const rules = count(rowsOfMapping(mapping).length, 'rule');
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
    ['Options', options.filter(Boolean).join(', ')],
  ];
}

const KIND_NAMES: Readonly<Record<string, string>> = { taxCodes: 'tax codes' };

/** Sentences on what the comparison left out or could not pair. `most` bounds each list of codes. */
export function remarks(report: Report, most: number): string[] {
  const listed = (codes: readonly string[]): string =>
    codes.slice(0, most).join(', ') + (codes.length > most ? ` and ${codes.length - most} more` : '');
  const leftOut = report.leftOut.flatMap((field) => FIELD_NAMES[field] ?? []);
  return [
    ...SIDES.flatMap((side) =>
      Object.entries(report.oneSided[side]).map(
        ([kind, codes]) => `Only ${nameOf(report, side)} has these ${KIND_NAMES[kind] ?? kind}: ${listed(codes)}.`,
      ),
    ),
    ...(leftOut.length > 0 ? [`Not compared, because one side has none: ${leftOut.join(', ')}.`] : []),
    ...report.notes.map(({ message }) => message),
    ...(report.review?.lapsed ?? [])
      .filter(({ reason }) => reason === 'changed')
      .slice(0, most)
      .map(describeLapse),
  ];
}
