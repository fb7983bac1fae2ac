import type { Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Entry } from '../matching/entry.js';
import type { Pairing, Pool } from '../matching/pool.js';
import { linesOf } from '../net.js';
import type { Match, Sides, UnmatchedReason } from '../report.js';
import type { Scope } from '../scope.js';
import { bothSides, SIDES } from '../sides.js';
import { amountDifferences } from './amounts.js';
import { dateDifferences, differencesBetween, gapsAs, loneDifferences } from './differences.js';

const NONE: readonly never[] = Object.freeze([]);

const idsOf = (entries: Sides<readonly Entry[]>): Sides<string[]> =>
  bothSides((side) => entries[side].map(({ id }) => id));
const journalsOf = (entries: Sides<readonly Entry[]>): Sides<Journal[]> =>
  bothSides((side) => entries[side].map(({ journal }) => journal));

function areTwins({ left: [a, ...moreLeft], right: [b, ...moreRight] }: Pairing): boolean {
  if (!a || !b || moreLeft.length + moreRight.length > 0) return false;
  return a.day === b.day && a.money === b.money && a.labels === b.labels;
}

/** Explains a pairing. Nothing for one that lies wholly outside the range. */
export function toMatch(pairing: Pairing, scope: Scope): Match | undefined {
  const { left, right, rule, sure } = pairing;
  const isInside = ({ inRange }: Entry): boolean => inRange;
  if (!left.some(isInside) && !right.some(isInside)) return undefined;
  if (sure && rule !== 'corrected' && areTwins(pairing))
    return { ...idsOf(pairing), status: 'matched', rule, differences: NONE };

  const alternatives = pairing.alternatives && idsOf(pairing.alternatives);
  const journals = journalsOf(pairing);
  if (!left.every(isInside) || !right.every(isInside)) {
    const inside = bothSides((side) => pairing[side].filter(isInside));
    return compact({
      ...idsOf(inside),
      status: sure ? 'different' : 'suggested',
      rule,
      differences: [
        ...gapsAs('cut-off', journalsOf(inside)),
        ...dateDifferences(journals, { ...scope, dateTolerance: 0 }),
      ],
      outside: idsOf(bothSides((side) => pairing[side].filter((entry) => !entry.inRange))),
      alternatives,
    });
  }
  const differences =
    rule === 'corrected'
      ? amountDifferences(
          bothSides((side) => linesOf(journals[side])),
          scope,
        )
      : differencesBetween(journals, scope);
  if (pairing.referencesDiffer) {
    differences.push({
      kind: 'reference',
      ...bothSides((side) => journals[side][0]?.reference ?? pairing[side][0]?.reference ?? ''),
    });
  }
  // Where nothing counts as a difference, and there is no other choice, a person has nothing to decide.
  const isHarmless = differences.length === 0 || (!alternatives && differences.every(({ tolerated }) => tolerated));
  const isSettled = sure || (isHarmless && rule !== 'group');
  const status = !isSettled ? 'suggested' : differences.every(({ tolerated }) => tolerated) ? 'matched' : 'different';
  return compact({ ...idsOf(pairing), status, rule, differences, alternatives: isSettled ? undefined : alternatives });
}

/** A journal that is left over is a duplicate when it repeats one on its own side that has found its counterpart. */
export function unmatchedReasons(pool: Pool): UnmatchedReason[] {
  const keyOf = ({ money, labels, reference, day, text }: Entry): string =>
    reference ? `${money}\n${reference}` : `${money}\n${labels}\n${day}\n${text}`;
  return SIDES.flatMap((side) => {
    const alone = pool.free()[side].filter(({ inRange }) => inRange);
    const amounts = new Set(alone.map(({ money }) => money));
    const originals = new Map<string, Entry[]>();
    for (const entry of pool.all[side]) {
      if (entry.taken && amounts.has(entry.money) && !originals.get(keyOf(entry))?.push(entry))
        originals.set(keyOf(entry), [entry]);
    }
    return alone.map((entry) => {
      // One reference on many payments is a standing order, and then only the same day makes a copy.
      const earlier = originals.get(keyOf(entry)) ?? [];
      const original = earlier
        .slice(0, 500)
        .find(({ day }) => Math.abs(day - entry.day) <= (earlier.length === 1 ? 5 : 0));
      const kind = original ? 'duplicate' : 'missing';
      return compact({
        side,
        id: entry.id,
        kind,
        copyOf: original?.id,
        differences: loneDifferences(kind, side, entry.journal),
      });
    });
  });
}
