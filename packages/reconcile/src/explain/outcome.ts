import type { Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Scope } from '../align/scope.js';
import { linesOf } from '../net.js';
import { textsOf } from '../pair/texts.js';
import type { Pairing, Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { mix } from '../read/hashes.js';
import type { Match, Sides, UnmatchedReason } from '../report.js';
import { bothSides, SIDES } from '../sides.js';
import { amountDifferences } from './amounts.js';
import { dateDifferences, differencesBetween, gapsAs, loneDifferences } from './differences.js';

const NONE: readonly never[] = Object.freeze([]);

const idsOf = (entries: Sides<readonly Entry[]>): Sides<string[]> =>
  bothSides((side) => entries[side].map(({ id }) => id));
const journalsOf = (entries: Sides<readonly Entry[]>): Sides<Journal[]> =>
  bothSides((side) => entries[side].map(({ journal }) => journal));

/** Explains a pairing. Nothing for one that lies wholly outside the range. */
export function toMatch(pairing: Pairing, scope: Scope): Match | undefined {
  const { left, right, rule, sure } = pairing;
  const [a, b] = [left[0], right[0]];
  const areTwins =
    a && b && left.length + right.length === 2 && a.day === b.day && a.money === b.money && a.labels === b.labels;
  if (areTwins && sure && rule !== 'corrected')
    return a.inRange ? { left: [a.id], right: [b.id], status: 'matched', rule, differences: NONE } : undefined;
  const isInside = ({ inRange }: Entry): boolean => inRange;
  if (!left.some(isInside) && !right.some(isInside)) return undefined;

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
      ...bothSides((side) => journals[side][0]?.reference ?? pairing[side][0]?.opened.reference ?? ''),
    });
  }
  if (pairing.textsDiffer)
    differences.push({
      kind: 'description',
      ...bothSides((side) => [...new Set(journals[side].flatMap(textsOf))].slice(0, 3).join('; ')),
    });
  // Where nothing counts as a difference, and there is no other choice, a person has nothing to decide.
  const isHarmless = differences.length === 0 || (!alternatives && differences.every(({ tolerated }) => tolerated));
  const isSettled = sure || (isHarmless && rule !== 'group');
  const status = !isSettled ? 'suggested' : differences.every(({ tolerated }) => tolerated) ? 'matched' : 'different';
  return compact({ ...idsOf(pairing), status, rule, differences, alternatives: isSettled ? undefined : alternatives });
}

/** A journal that is left over is a duplicate when it repeats one on its own side that has found its counterpart. */
export function unmatchedReasons(pool: Pool): UnmatchedReason[] {
  const keyOf = ({ money, labels, reference, day, text }: Entry): number =>
    mix(money, reference || mix(mix(labels, day), text));
  return SIDES.flatMap((side) => {
    const alone = pool.free()[side].filter(({ inRange }) => inRange);
    const originals = new Map(alone.map((entry): [number, Entry[]] => [keyOf(entry), []]));
    const amounts = new Set(alone.map(({ money }) => money));
    for (const entry of pool.all[side])
      if (entry.taken && amounts.has(entry.money)) originals.get(keyOf(entry))?.push(entry);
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
