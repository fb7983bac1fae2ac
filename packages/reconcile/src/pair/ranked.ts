import type { Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import type { Rule } from '../report.js';
import { bothSides, compareText, opposite, SIDES } from '../sides.js';

/** Two entries that may be one. */
export interface Candidate {
  readonly left: Entry;
  readonly right: Entry;
  readonly score: number;
  /** Strong enough to decide on, when it has no rival. */
  readonly isStrong: boolean;
}

/** A rival this close in score leaves the choice to a person. */
const CLOSE = 1;

/** The best first, and then by their ids, whichever side each is on. */
function ranked(candidates: readonly Candidate[]): Candidate[] {
  const named = candidates.map((candidate) => {
    const [ours, theirs] = [candidate.left.id, candidate.right.id];
    return ours < theirs ? { candidate, low: ours, high: theirs } : { candidate, low: theirs, high: ours };
  });
  named.sort(
    (a, b) => b.candidate.score - a.candidate.score || compareText(a.low, b.low) || compareText(a.high, b.high),
  );
  return named.map(({ candidate }) => candidate);
}

const areCopies = (a: Entry, b: Entry): boolean =>
  a.day === b.day &&
  a.money === b.money &&
  a.labels === b.labels &&
  a.text === b.text &&
  a.reference === b.reference &&
  a.reference !== 0;

/** Takes the best candidates first. One with a rival that is about as good is suggested, not decided. */
export function takeBest(pool: Pool, found: readonly Candidate[], rule: Rule, onlySure = false): void {
  const candidates = ranked(found);
  const involving = new Map<Entry, Candidate[]>();
  for (const candidate of candidates) {
    for (const side of SIDES)
      if (!involving.get(candidate[side])?.push(candidate)) involving.set(candidate[side], [candidate]);
  }
  const takenAt = new Map<Entry, number>();
  for (const candidate of candidates) {
    const { left, right, score, isStrong } = candidate;
    if (left.taken || right.taken) continue;
    const rivals = bothSides((side) =>
      (involving.get(candidate[opposite(side)]) ?? [])
        .filter((other) => other.score >= score - CLOSE)
        .map((other) => other[side])
        .filter(
          (entry) =>
            entry !== candidate[side] && (takenAt.get(entry) ?? score) <= score && !areCopies(entry, candidate[side]),
        )
        .slice(0, 5),
    );
    const hasRivals = rivals.left.length + rivals.right.length > 0;
    if (onlySure && (hasRivals || !isStrong)) continue;
    takenAt.set(left, score).set(right, score);
    pool.take({
      left: [left],
      right: [right],
      rule,
      sure: isStrong && !hasRivals,
      alternatives: hasRivals ? rivals : undefined,
    });
  }
}
