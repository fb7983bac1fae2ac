import { grouped, sampled, tallied } from '../grouped.js';
import type { Entries, Pool } from '../pool.js';
import { type Entry, netOfEntry } from '../read/entry.js';
import { bothSides, opposite, type Side, type Sides } from '../sides.js';
import { Selections } from './selections.js';
import { calendarAround, intervalsOf, longStretches, type Stretch } from './stretches.js';

/** The shelves that are looked at for one journal and stretch, and for all together. */
const LOOKS_EACH = 5000;
const LOOKS_IN_ALL = 400_000;
const FEWEST_LOOKS = 12;
const CROWD = 5000;
const SAMPLE = 1000;
const FEWEST_ORDINARY = 3;
const INTERVAL = 'interval ';
/** A way of summarising counts for a family while it fits this share of what its best way fits. */
const NEARLY_AS_OFTEN = 0.8;

/** The journals of one side that have one daybook and start with one word, such as all that are called "Statement". */
export const familyOf = ({ opened }: Entry): string => opened.family;

/** A stretch and a selection, by their names. */
export const wayOf = (stretch: Stretch, selection: string): string =>
  `${stretch.isInterval ? INTERVAL : ''}${stretch.name}\n${selection}`;

/** What both sides book one by one, going by a sample of the pairs so far. */
function ordinaryIn({ pairings }: Pool): { accounts: Set<string>; families: Set<string> } {
  const pairs = sampled(pairings, SAMPLE).filter(({ left, right }) => left.length === 1 && right.length === 1);
  const worded = pairs.filter(({ left, right }) => left[0]?.text === right[0]?.text);
  const membersOf = (some: readonly Entries[]): Entry[] => some.flatMap(({ left, right }) => [...left, ...right]);
  const entries = membersOf(2 * worded.length > pairs.length ? worded : pairs);
  const families = tallied(membersOf(worded).map(familyOf)).filter(([, count]) => count >= FEWEST_ORDINARY);
  return {
    accounts: new Set(entries.flatMap((entry) => [...netOfEntry(entry).keys()])),
    families: new Set(families.map(([family]) => family)),
  };
}

/** The free entries at one moment, as wholes and as parts. */
export interface Survey {
  readonly wholes: readonly Entry[];
  /** The families that both sides have under the same words, and that so summarise nothing. */
  readonly ordinary: ReadonlySet<string>;
  /** There are so many wholes that each search is cut short. */
  readonly isCrowded: boolean;
  partsFor(whole: Entry): Selections;
  stretchesFor(whole: Entry): readonly Stretch[];
}

/** What is known of the families that summarise the other side's entries. */
export class Families {
  /** For each, the ways in which its members were found to add up. */
  readonly #ways = new Map<string, string[]>();
  readonly #intervals = new Map<string, Map<number, Stretch[]>>();
  /** The days of each family's members, when they were first seen. */
  readonly #days = new Map<string, number[]>();
  readonly #pool: Pool;

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  get size(): number {
    return this.#ways.size;
  }

  has(entry: Entry): boolean {
    return this.size > 0 && this.#ways.has(familyOf(entry));
  }

  learn(family: string, ways: readonly string[]): void {
    this.#ways.set(family, [...(this.#ways.get(family) ?? []), ...ways]);
  }

  /** For each family, the ways that it usually has. */
  usualWays(): Map<string, Set<string>> {
    return new Map(
      [...this.#ways].map(([family, ways]) => {
        const counts = tallied(ways);
        const usual = counts.filter(([, count]) => count >= NEARLY_AS_OFTEN * (counts[0]?.[1] ?? 0));
        // Where the calendar fits as well, a longer interval is a summary that took in the one before it.
        const byCalendar = usual.filter(([way]) => !way.startsWith(INTERVAL));
        return [family, new Set((byCalendar.length > 0 ? byCalendar : usual).map(([way]) => way))];
      }),
    );
  }

  survey(spokenFor: ReadonlySet<Entry>): Survey {
    const pool = this.#pool;
    const free: Sides<Entry[]> = bothSides((side: Side) => pool.free()[side].filter((entry) => !spokenFor.has(entry)));
    const wholes = free.left.length > 0 && free.right.length > 0 ? [...free.left, ...free.right] : [];
    const budget = Math.max(FEWEST_LOOKS, Math.min(LOOKS_EACH, Math.floor(LOOKS_IN_ALL / wholes.length)));
    const ordinary = ordinaryIn(pool);
    const parts: Partial<Record<Side, Selections>> = {};
    for (const [family, members] of grouped(wholes, familyOf)) {
      const days = members.map(({ day }) => day);
      if (!this.#days.has(family)) this.#days.set(family, [...new Set(days)]);
      if (!this.#ways.has(family)) this.#intervals.set(family, intervalsOf(days));
    }
    const partsFor = ({ side }: Entry): Selections => {
      parts[side] ??= new Selections(free[opposite(side)], ordinary.accounts, budget);
      return parts[side];
    };
    const known = new Map<string, Map<number, readonly Stretch[]>>();
    const usualStretches = (whole: Entry): readonly Stretch[] => {
      const family = familyOf(whole);
      const found = known.get(family)?.get(whole.day);
      if (found) return found;
      const intervals = this.#intervals.get(family)?.get(whole.day) ?? [];
      const stretches = [
        ...calendarAround(whole.day),
        ...longStretches(whole.day, this.#days.get(family) ?? []),
        ...intervals.filter((one) => partsFor(whole).isQuick(one)),
      ];
      known.set(family, (known.get(family) ?? new Map()).set(whole.day, stretches));
      return stretches;
    };
    const stretchesFor = (whole: Entry): readonly Stretch[] => {
      const days = pool.folded.get(whole)?.legs.map(({ day }) => day);
      if (days === undefined) return usualStretches(whole);
      const legs = { name: 'its legs', first: days.reduce((a, b) => Math.min(a, b)), last: whole.day };
      return [legs, ...usualStretches(whole)];
    };
    return { wholes, ordinary: ordinary.families, isCrowded: wholes.length > CROWD, partsFor, stretchesFor };
  }
}
