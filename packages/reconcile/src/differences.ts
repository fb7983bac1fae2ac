import {
  type Amount,
  addAmounts,
  formatPeriod,
  type Journal,
  type JournalField,
  type Line,
  subtractAmounts,
} from '@crossledger/core';
import type { Difference } from './report.js';

/** The net amount per label, in order of label. Zero lines and the way a sum is split over lines do not count. */
function netBy(journal: Journal, label: (line: Line) => string): [string, Amount][] {
  const net = new Map<string, Amount>();
  for (const line of journal.lines) net.set(label(line), addAmounts(net.get(label(line)) ?? '0', line.amount));
  return [...net].filter(([, amount]) => amount !== '0.00').sort(([a], [b]) => (a < b ? -1 : 1));
}

// Some systems repeat an invoice's party on every line and others do not, so a party counts for the whole journal.
function partiesOf({ lines }: Journal): string[] {
  return [...new Set(lines.flatMap(({ party }) => (party && party.role !== 'other' ? party.code : [])))].sort();
}

type Aspect = (line: Line, journal: Journal) => unknown;

const ASPECTS: readonly (readonly [Difference['kind'], JournalField, Aspect])[] = [
  ['party', 'line.party', (_, journal) => partiesOf(journal)],
  [
    'dimension',
    'line.dimensions',
    ({ dimensions = [] }) => dimensions.map(({ type, code }) => `${type} ${code}`).sort(),
  ],
];

export const COMPARABLE: readonly JournalField[] = ['period', ...ASPECTS.map(([, field]) => field)];

function aspectKey(journal: Journal, aspect: Aspect): string {
  return JSON.stringify(netBy(journal, (line) => JSON.stringify([line.account, aspect(line, journal)])));
}

/** Equal for journals that are identical in the compared fields. */
export function contentKey(journal: Journal, compared: readonly JournalField[]): string {
  const period = compared.includes('period') && journal.period ? formatPeriod(journal.period) : '';
  const aspects = ASPECTS.filter(([, field]) => compared.includes(field));
  return `${journal.date} ${period} ${aspectKey(journal, (line) => aspects.map(([, , aspect]) => aspect(line, journal)))}`;
}

/** How two copies of one entry differ. */
export function differencesBetween(left: Journal, right: Journal, compared: readonly JournalField[]): Difference[] {
  const leftNet = new Map(netBy(left, (line) => line.account));
  const rightNet = new Map(netBy(right, (line) => line.account));
  const differences = [...new Set([...leftNet.keys(), ...rightNet.keys()])].sort().flatMap((account): Difference[] => {
    const [l, r] = [leftNet.get(account) ?? '0.00', rightNet.get(account) ?? '0.00'];
    return l === r ? [] : [{ kind: 'amount', account, amount: subtractAmounts(r, l), left: l, right: r }];
  });
  for (const [kind, field, aspect] of differences.length === 0 ? ASPECTS : []) {
    if (compared.includes(field) && aspectKey(left, aspect) !== aspectKey(right, aspect)) differences.push({ kind });
  }
  if (left.date !== right.date) differences.push({ kind: 'date', left: left.date, right: right.date });
  if (compared.includes('period') && left.period && right.period) {
    const [l, r] = [formatPeriod(left.period), formatPeriod(right.period)];
    if (l !== r) differences.push({ kind: 'period', left: l, right: r });
  }
  return differences;
}
