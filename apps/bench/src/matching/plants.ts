import type { Journal, Line } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { euros } from '../euros.js';
import type { Random } from '../random.js';
import { cents } from './books.js';

/** What becomes of a journal on the other side. Nothing where the difference does not suit it. */
type Plant = (journal: Journal, random: Random) => Journal[] | undefined;

const withLines = (journal: Journal, change: (line: Line, at: number) => Partial<Line>): Journal => ({
  ...journal,
  lines: journal.lines.map((line, at) => ({ ...line, ...change(line, at) })),
});

/** Adds to the second line, and takes the same from another. */
const moved = (journal: Journal, amount: number, from = 0): Journal[] => [
  withLines(journal, (line, at) => ({ amount: euros(cents(line) + (at === 1 ? amount : at === from ? -amount : 0)) })),
];

function share(journal: Journal, part: number): Journal {
  const parts = journal.lines.map((line) => Math.round(cents(line) * part));
  const rest = parts.slice(1).reduce((sum, one) => sum + one, 0);
  return withLines(journal, (_, at) => ({ amount: euros(at === 0 ? -rest : (parts[at] ?? 0)) }));
}

const isForeign = ({ lines }: Journal): boolean => lines[0]?.foreign !== undefined;

export const PLANTS: Readonly<Record<string, Plant>> = {
  missing: () => [],
  duplicate: (journal) => [journal, journal],
  amount: (journal, random) => [share(journal, 1.05 + random.next())],
  'other account': (journal) => [withLines(journal, (_, at) => (at === 1 ? { account: '4990' } : {}))],
  'reversed sign': (journal) => [withLines(journal, (line) => ({ amount: euros(-cents(line)) }))],
  'swapped digits': (journal) => {
    const before = journal.lines.map(cents)[1] ?? 0;
    const after = Number(String(before).replace(/(\d)(\d)(\d)$/, '$2$1$3'));
    return after === before ? undefined : moved(journal, after - before);
  },
  rounding: (journal, random) => moved(journal, random.pick([-2, -1, 1, 2])),
  tax: (journal) =>
    journal.lines.length === 3 ? moved(journal, Math.round((journal.lines.map(cents)[2] ?? 0) / 2), 2) : undefined,
  date: (journal, random) => [{ ...journal, date: addDays(journal.date, random.pick([-3, -2, -1, 1, 2, 3, 4])) }],
  period: (journal) => [{ ...journal, period: { year: 2025, number: 13 } }],
  party: (journal) => [withLines(journal, ({ party }) => (party ? { party: { ...party, code: 'P0' } } : {}))],
  dimension: (journal) =>
    journal.lines.length === 3
      ? [withLines(journal, (_, at) => (at === 1 ? { dimensions: [{ type: 'cost-centre', code: 'C0' }] } : {}))]
      : undefined,
  currency: (journal) => (isForeign(journal) ? [share(journal, 1.02)] : undefined),
  split: (journal, random) => {
    const first = share(journal, 0.2 + 0.6 * random.next());
    const taken = first.lines.map(cents);
    return isForeign(journal)
      ? undefined
      : [first, withLines(journal, (line, at) => ({ amount: euros(cents(line) - (taken[at] ?? 0)) }))];
  },
};

/** One journal for several, with neither a reference nor labels. */
export function summaryOf(journals: readonly Journal[]): Journal {
  const net = new Map<string, number>();
  for (const line of journals.flatMap(({ lines }) => lines))
    net.set(line.account, (net.get(line.account) ?? 0) + cents(line));
  const { date = '', period } = journals[0] ?? {};
  return {
    id: '',
    date,
    period,
    description: 'Summary',
    lines: [...net].map(([account, amount]) => ({ account, amount: euros(amount) })),
  };
}
