import { firstDayOf, mondayOf, monthOfDay } from '../days.js';

/** The days that a summary may stand for. */
export interface Stretch {
  readonly name: string;
  readonly first: number;
  readonly last: number;
  /** It runs from one journal to the next, and follows no calendar. */
  readonly isInterval?: true;
}

const calendar = new Map<number, readonly Stretch[]>();

function months(name: string, first: number, count: number): Stretch {
  return { name, first: firstDayOf(first), last: firstDayOf(first + count) - 1 };
}

/** The calendar's stretches around a day, the shortest first. */
export function calendarAround(day: number): readonly Stretch[] {
  const known = calendar.get(day);
  if (known) return known;
  const [monday, number] = [mondayOf(day), monthOfDay(day)];
  const month = months('month', number, 1);
  const stretches = [
    { name: 'day', first: day, last: day },
    { name: 'day before', first: day - 1, last: day - 1 },
    { name: 'week within the month', first: Math.max(monday, month.first), last: Math.min(monday + 6, month.last) },
    { name: 'week', first: monday, last: monday + 6 },
    { name: 'week before', first: monday - 7, last: monday - 1 },
    month,
    months('month before', number - 1, 1),
  ];
  calendar.set(day, stretches);
  return stretches;
}

/** The quarter and the year that end in a day's month, unless another of the days is in them too. */
export function longStretches(day: number, days: readonly number[]): Stretch[] {
  const number = monthOfDay(day);
  const stretches = [months('quarter', number - 2, 3), months('year', number - 11, 12)];
  const isAlone = ({ first, last }: Stretch): boolean =>
    !days.some((other) => other !== day && first <= other && other <= last);
  return number % 3 === 2 ? stretches.filter(isAlone) : [];
}

/** For journals that come at their own intervals: the days since the one before, and those until the next. */
export function intervalsOf(days: readonly number[]): Map<number, Stretch[]> {
  const sorted = [...new Set(days)].sort((a, b) => a - b);
  if (sorted.length < 2 || sorted.length < days.length / 2) return new Map();
  const longest = sorted.reduce((most, day, i) => Math.max(most, day - (sorted[i - 1] ?? day)), 0);
  return new Map(
    sorted.map((day, i) => {
      const [before, after] = [sorted[i - 1] ?? day - 2 * longest, sorted[i + 1] ?? day + 2 * longest];
      const stretches = [
        { name: 'since the last', first: before + 1, last: day },
        { name: 'from the last', first: before, last: day - 1 },
        { name: 'until the next', first: day, last: after - 1 },
      ];
      return [day, stretches.map((stretch): Stretch => ({ ...stretch, isInterval: true }))];
    }),
  );
}
