import { setImmediate } from 'node:timers/promises';
import { throwIfAborted } from '@crossledger/core/adapter';
import { looksMirrored } from './align/mirror.js';
import type { Folding } from './fold/interim.js';
import { foldLegs } from './fold/legs.js';
import { foldLaterReversals, foldReversalsWithinMonths } from './fold/reversals.js';
import { groupBatches } from './group/batch-groups.js';
import { groupCadences } from './group/cadences.js';
import { Families } from './group/families.js';
import { groupKnownSummaries, groupLoneSummaries } from './group/near-summaries.js';
import { pairGroups } from './group/subset-groups.js';
import { groupSummaries, markSingleSummaries } from './group/summaries.js';
import { pairDespiteReferences, pairMarkers } from './pair/copies.js';
import { attachCorrections, holdCorrections } from './pair/corrections.js';
import { habitsOf, withTextsOf } from './pair/habits.js';
import { pairMirrored } from './pair/mirrored.js';
import { withNamesakes } from './pair/names.js';
import { pairNearMisses } from './pair/near-misses.js';
import { pairByReference } from './pair/references.js';
import { pairByName, pairLastLookAlikes, pairNamedTwins, pairNearbyDays, pairUnnamedTwins } from './pair/rules.js';
import { type Entries, Pool } from './pool.js';
import type { Entry } from './read/entry.js';
import { SIDES } from './sides.js';

/** The steps, the surest first. It yields between them. */
function* steps(pool: Pool, folding: Folding): Generator<void> {
  const { scope, window } = folding;
  yield pairMarkers(pool);
  yield pairNamedTwins(pool);
  const { left, right } = pool.free();
  pool.looksMirrored = pool.pairings.length < Math.min(left.length, right.length) && looksMirrored(pool.all);
  if (pool.looksMirrored) return pairMirrored(pool, window);
  const corrections = holdCorrections(pool);
  yield pairUnnamedTwins(pool, window);

  let habits = habitsOf(pool, window);
  const families = new Families(pool);
  const spokenFor = (): Set<Entry> => withNamesakes(pool, habits.references, window);
  yield pairByName(pool, habits);
  const named = spokenFor();
  yield groupCadences(pool, named, scope.yearStarts, 'plain');
  yield groupSummaries(pool, families, named, 'first');
  yield pairNearbyDays(pool, habits);

  yield foldLegs(pool, folding);
  yield foldReversalsWithinMonths(pool);
  if (pool.folded.size > 0) {
    habits = { ...habits, references: habitsOf(pool, window).references };
    yield groupBatches(pool, window);
    yield pairNamedTwins(pool);
    yield pairUnnamedTwins(pool, window);
    yield pairByName(pool, habits);
    yield pairNearbyDays(pool, habits);
  }
  habits = withTextsOf(pool, habits);
  yield groupSummaries(pool, families, spokenFor(), 'again');

  if (families.size > 0) {
    yield pairGroups(pool, 0, 'sure');
    // A wrong entry that both sides book by itself must find its counterpart before a summary takes it in.
    const summaries = SIDES.flatMap((side) => pool.free()[side].filter((entry) => families.has(entry)));
    pool.hold(summaries);
    yield pairNearMisses(pool, scope, habits, 'strong');
    pool.release(summaries);
    yield groupKnownSummaries(pool, families, spokenFor());
  }
  yield groupCadences(pool, spokenFor(), scope.yearStarts, 'all');
  yield pairGroups(pool, window, 'all');

  // These come after the groups, because the first part of a split entry has the whole's reference and another amount.
  for (const nameOf of [...habits.references, ...(habits.number ? [habits.number] : [])])
    yield pairByReference(pool, nameOf);
  yield pairDespiteReferences(pool, () => true, habits.shareReferences);
  yield pairNearMisses(pool, scope, habits, 'strong');
  yield groupLoneSummaries(pool, families, spokenFor());
  yield pairNearMisses(pool, scope, habits, 'all');
  yield pairLastLookAlikes(pool, habits);
  yield foldLaterReversals(pool);
  markSingleSummaries(pool, families);
  attachCorrections(pool, corrections);
}

/** Folds, pairs and groups the entries. Other work gets its turn between the steps, and the signal can end it there. */
export async function matchEntries(entries: Entries, folding: Folding, signal: AbortSignal | undefined): Promise<Pool> {
  const pool = new Pool(entries);
  for (const _ of steps(pool, folding)) {
    await setImmediate();
    throwIfAborted(signal);
  }
  return pool;
}
