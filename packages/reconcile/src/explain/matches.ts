import type { Scope } from '../align/scope.js';
import { isPlain } from '../plain.js';
import type { Entries, Pairing, Pool } from '../pool.js';
import type { Match, UnmatchedReason } from '../report.js';
import { bothSides } from '../sides.js';
import { toMatch, twinMatch } from './outcome.js';
import { unmatchedReasons } from './unmatched.js';

export interface Explained {
  readonly matches: readonly Match[];
  readonly reasons: readonly UnmatchedReason[];
  /** The entries that a person may want to see. */
  readonly shown: readonly Entries[];
}

const tangleOf = ({ left, right }: Pairing, { folded }: Pool): string | undefined =>
  [...left, ...right].map((entry) => folded.get(entry)?.tangle).find((tangle) => tangle !== undefined);

/** Nothing tells which of two equal bank lines cleared which payment, so those that agree are one match. */
function joined(matches: readonly Match[]): Match {
  const ids = bothSides((side) => matches.flatMap((match) => match[side]).sort());
  return { ...ids, status: 'matched', rule: 'interim', differences: [] };
}

/** Gives every entry its place in a match or among the unmatched. */
export function explainPool(pool: Pool, scope: Scope): Explained {
  const [matches, reasons, shown]: [Match[], UnmatchedReason[], Entries[]] = [[], [], []];
  const tangles = new Map<string, Match[]>();
  for (const pairing of pool.pairings) {
    const match = twinMatch(pairing, pool, scope) ?? toMatch(pairing, pool, scope);
    if (match === undefined) continue;
    if (!isPlain(match)) shown.push(pool.unfolded(pairing));
    const isClean = match.rule === 'interim' && match.status === 'matched' && match.differences.length === 0;
    const tangle = isClean ? tangleOf(pairing, pool) : undefined;
    if (tangle === undefined) matches.push(match);
    else if (!tangles.get(tangle)?.push(match)) tangles.set(tangle, [match]);
  }
  for (const tangled of tangles.values()) matches.push(joined(tangled));

  for (const [entry, reason] of unmatchedReasons(pool)) {
    const members = pool.unfolded(bothSides((side) => (side === entry.side ? [entry] : [])));
    shown.push(members);
    if (pool.folded.has(entry)) {
      const ids = bothSides((side) => members[side].map(({ id }) => id));
      matches.push({ ...ids, status: 'different', rule: 'interim', differences: reason.differences });
    } else reasons.push(reason);
  }
  return { matches, reasons, shown };
}
