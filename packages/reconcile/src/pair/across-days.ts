import { bucketsOf, type Entries, isTwoSided, type KeyOf, type Pool, sharedKeys } from '../pool.js';
import type { Entry } from '../read/entry.js';
import type { Rule, Sides } from '../report.js';
import { bothSides, opposite, SIDES } from '../sides.js';

export interface DayRule {
  readonly rule: Rule;
  /** Includes the money. */
  readonly keyOf: KeyOf;
  readonly furthest: number;
  /** Pairs that are further apart are only suggested. Below zero, all are. */
  readonly sureWithin: number;
  /** The key names one entry, as a reference does, so a recurring amount casts no doubt. */
  readonly isNamed?: boolean;
  /** Only for content that each side has once. */
  readonly onlyUnique?: boolean;
  /** Whether something else about two entries speaks against them. */
  readonly isDoubtful?: (left: Entry, right: Entry) => boolean;
}

const NEAREST_DAYS = 10;
/** What recurs at this interval or a longer one is a series, such as a weekly payment. */
const SERIES_DAYS = 6;

interface Day {
  readonly day: number;
  readonly all: Sides<Entry[]>;
  /** The distance to the nearest other day with this content, on each side. */
  readonly gap: Record<'left' | 'right', number>;
}

function daysOf(bucket: Entries): Day[] {
  const days = [...bucketsOf(bucket, ({ day }) => day)]
    .map(([day, all]) => ({ day: Number(day), all, gap: { left: Infinity, right: Infinity } }))
    .sort((a, b) => a.day - b.day);
  for (const side of SIDES) {
    const own = days.filter(({ all }) => all[side].length > 0);
    own.forEach((one, i) => {
      one.gap[side] = Math.min(one.day - (own[i - 1]?.day ?? -Infinity), (own[i + 1]?.day ?? Infinity) - one.day);
    });
  }
  return days;
}

const freeOf = (entries: readonly Entry[]): Entry[] => entries.filter(({ taken }) => !taken);

function pairDays(
  pool: Pool,
  days: Sides<Day>,
  open: readonly Day[],
  { rule, sureWithin, isNamed, isDoubtful }: DayRule,
): void {
  const free = bothSides((side) => freeOf(days[side].all[side]));
  if (!isTwoSided(free)) return;
  const distance = Math.abs(days.left.day - days.right.day);
  const gap = Math.min(days.left.gap.left, days.right.gap.right);
  if (gap >= SERIES_DAYS && distance * 2 > gap) return;

  const isAlone =
    SIDES.every((side) => free[side].length === days[side].all[side].length) && free.left.length === free.right.length;
  const sure = distance <= sureWithin && (isNamed ? gap > 2 * distance : isAlone && gap > 2 * Math.max(distance, 1));
  const count = Math.min(free.left.length, free.right.length);
  const alternatives = bothSides((side) => {
    const near = open.filter(
      (other) => other !== days[side] && Math.abs(other.day - days[opposite(side)].day) === distance,
    );
    return [...free[side].slice(count, count + 3), ...near.flatMap(({ all }) => all[side].slice(0, 3))];
  });
  const hasRivals = alternatives.left.length + alternatives.right.length > 0;
  for (let i = 0; i < count; i++) {
    const [left, right] = [free.left[i], free.right[i]];
    pool.take({
      ...bothSides((side) => free[side].slice(i, i + 1)),
      rule: distance === 0 && rule === 'date-window' ? 'near-miss' : rule,
      sure: sure && !(distance > 0 && left && right && isDoubtful?.(left, right)),
      alternatives: hasRivals && !sure ? alternatives : undefined,
    });
  }
}

/** The candidates by a key, for the keys that are still free on both sides. */
export function openBuckets(pool: Pool, candidates: Entries, keyOf: KeyOf): Entries[] {
  const wanted = sharedKeys(pool, keyOf);
  const ifWanted: KeyOf = (entry) => {
    const key = keyOf(entry);
    return key !== undefined && wanted.has(key) ? key : undefined;
  };
  return wanted.size === 0 ? [] : [...bucketsOf(candidates, ifWanted).values()];
}

/** Pairs entries with the same money on nearby days, the nearest first. Copies on one day are handled together. */
export function pairAcrossDays(pool: Pool, candidates: Entries, rule: DayRule): void {
  pairBucketsAcrossDays(pool, openBuckets(pool, candidates, rule.keyOf), rule);
}

export function pairBucketsAcrossDays(pool: Pool, buckets: readonly Entries[], rule: DayRule): void {
  for (const bucket of buckets) {
    if (rule.onlyUnique && bucket.left.length + bucket.right.length > 2) continue;
    const days = daysOf(bucket);
    const open = days.filter(({ all }) => SIDES.some((side) => all[side].some(({ taken }) => !taken)));
    const waiting = open.map((one) => ({ ...one, all: bothSides((side) => freeOf(one.all[side])) }));
    const steps = open.flatMap((early, i) =>
      open
        .slice(i, i + NEAREST_DAYS)
        .flatMap((late) => (late.day - early.day <= rule.furthest ? { early, late, i } : [])),
    );
    for (const { early, late, i } of steps.sort(
      (a, b) => a.late.day - a.early.day - (b.late.day - b.early.day) || a.i - b.i,
    )) {
      const around = waiting
        .slice(Math.max(0, i - NEAREST_DAYS), i + 2 * NEAREST_DAYS)
        .filter(({ day }) => day !== early.day && day !== late.day);
      pairDays(pool, { left: early, right: late }, around, rule);
      if (early !== late) pairDays(pool, { left: late, right: early }, around, rule);
    }
  }
}
