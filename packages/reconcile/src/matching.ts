import type { Journal, JournalField } from '@crossledger/core';
import { markerKey } from '@crossledger/core/adapter';
import { contentKey, differencesBetween } from './differences.js';
import type { Match } from './report.js';

export interface Matching {
  readonly matches: Match[];
  readonly left: Set<Journal>;
  readonly right: Set<Journal>;
}

/** Pairs journals by our posting marker and then by identical content. What stays in the sets is unmatched. */
export function matchJournals(
  left: readonly Journal[],
  right: readonly Journal[],
  compared: readonly JournalField[],
): Matching {
  const matching: Matching = { matches: [], left: new Set(left), right: new Set(right) };

  const pairBy = (
    rule: Match['rule'],
    keyOf: (journal: Journal) => string,
    sure: (l: Journal, r: Journal) => boolean,
  ): void => {
    const waiting = new Map<string, Journal[]>();
    for (const journal of [...matching.right].reverse()) {
      const key = keyOf(journal);
      if (!waiting.get(key)?.push(journal)) waiting.set(key, [journal]);
    }
    for (const journal of matching.left) {
      const candidates = waiting.get(keyOf(journal));
      const twin = candidates?.at(-1);
      if (twin === undefined || !sure(journal, twin)) continue;
      candidates?.pop();
      matching.left.delete(journal);
      matching.right.delete(twin);
      const differences = differencesBetween(journal, twin, compared);
      const status = differences.length === 0 ? 'matched' : 'different';
      matching.matches.push({ left: [journal.id], right: [twin.id], status, rule, differences });
    }
  };

  // `post` uses the source's id as the key. Equal ids without any marker prove nothing.
  pairBy(
    'marker',
    ({ marker, id }) => markerKey(marker ?? id),
    (l, r) => Boolean(l.marker ?? r.marker),
  );
  pairBy(
    'identical',
    (journal) => contentKey(journal, compared),
    () => true,
  );
  return matching;
}
