import { sizeOf } from '../explain/size.js';
import { grouped } from '../grouped.js';
import { balancesOf, linesOf, negated, netOf } from '../net.js';
import { sizeOfEntry } from '../pair/likeness.js';
import type { Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { minus, plus } from '../read/hashes.js';
import { compareText } from '../sides.js';
import { type Families, familyOf, type Survey, wayOf } from './families.js';
import { ALL, CONTAINED, entriesIn, type Selection } from './selections.js';
import type { Stretch } from './stretches.js';
import { isStranger, type Summary, TELLING_PARTS, takeSummary } from './summaries.js';

/** With nothing else to go by, a remainder must be less than this share of the summary. */
const SMALL_SHARE = 0.25;
const FEWEST_PARTS = 3;

interface Near extends Summary {
  /** The remainder is one of the parts: left out, counted twice or counted the wrong way round. */
  readonly isOnePart: boolean;
  readonly accounts: number;
  readonly remainder: number;
}

function weigh(whole: Entry, stretch: Stretch, selection: Selection): Near {
  const parts = entriesIn(selection);
  const surplus = minus(selection.sum, whole.money);
  const rest = netOf([...whole.journal.lines, ...negated(linesOf(parts.map(({ journal }) => journal)))]);
  const isOnePart = parts.some(
    ({ money }) => surplus === money || surplus === plus(money, money) || plus(surplus, money) === 0,
  );
  return { whole, parts, stretch, isOnePart, accounts: rest.size, remainder: Number(sizeOf(balancesOf(rest))) };
}

const byPromise = (a: Near, b: Near): number =>
  Number(b.accounts === 0) - Number(a.accounts === 0) ||
  Number(b.isOnePart) - Number(a.isOnePart) ||
  Number(a.stretch.isInterval ?? false) - Number(b.stretch.isInterval ?? false) ||
  a.accounts - b.accounts ||
  a.remainder - b.remainder ||
  a.parts.length - b.parts.length ||
  compareText(a.whole.id, b.whole.id);

/** Some of the parts' money is in the whole. Otherwise they have nothing to do with each other. */
const overlaps = ({ whole, parts, isOnePart, remainder }: Near): boolean =>
  isOnePart || remainder < parts.reduce((sum, part) => sum + sizeOfEntry(part), sizeOfEntry(whole)) - 0.005;

/** The members of a family of summaries that do not add up. Each is one difference, with what its family would cover. */
export function groupKnownSummaries(pool: Pool, families: Families, spokenFor: ReadonlySet<Entry>): void {
  if (families.size === 0) return;
  const { wholes, partsFor, stretchesFor } = families.survey(spokenFor);
  const usual = families.usualWays();
  const settled = new Set(
    pool.pairings.flatMap((one) => (one.summary ? one[one.summary].map(({ money }) => money) : [])),
  );
  const found = wholes.flatMap((whole) => {
    const ways = usual.get(familyOf(whole));
    if (ways === undefined) return [];
    const names = [...new Set([...ways].map((way) => way.slice(way.indexOf('\n') + 1)))];
    const weighed = stretchesFor(whole).flatMap((stretch) =>
      names.flatMap((name) => {
        const selection = ways.has(wayOf(stretch, name)) ? partsFor(whole).named(name, whole, stretch) : undefined;
        return selection ? weigh(whole, stretch, selection) : [];
      }),
    );
    // A summary that was booked twice is a duplicate, and has no claim on what is left of its days.
    const isPossible = (near: Near): boolean => overlaps(near) && (near.isOnePart || !settled.has(whole.money));
    return weighed.filter(isPossible).sort(byPromise).slice(0, 1);
  });
  for (const near of found.sort(byPromise)) takeSummary(pool, near, true);
}

function loneSummary(
  whole: Entry,
  { partsFor, stretchesFor }: Survey,
  sizes: (selection: Selection) => number,
): Near[] {
  const [index, size] = [partsFor(whole), sizeOfEntry(whole)];
  const weighed = stretchesFor(whole).flatMap((stretch) =>
    [CONTAINED, ALL].flatMap((name) => {
      const selection = index.isQuick(stretch) || name === CONTAINED ? index.named(name, whole, stretch) : undefined;
      if (selection === undefined || selection.count < FEWEST_PARTS) return [];
      // The parts' own amounts partly cancel, so they add up to more than the whole. Far more is no summary.
      const total = sizes(selection);
      return total >= size / 2 && total <= 4 * size ? weigh(whole, stretch, selection) : [];
    }),
  );
  const isLikely = ({ parts, isOnePart, remainder }: Near): boolean =>
    !parts.every((part) => isStranger(part, whole)) &&
    parts.every((part) => part.money !== whole.money && (part.text === 0 || part.text !== whole.text)) &&
    (isOnePart
      ? parts.length > FEWEST_PARTS || remainder < size
      : parts.length >= TELLING_PARTS && remainder < SMALL_SHARE * size);
  return weighed.filter(isLikely).sort(byPromise).slice(0, 1);
}

/** A journal with no family to go by that nearly equals the entries of a stretch. */
export function groupLoneSummaries(pool: Pool, families: Families, spokenFor: ReadonlySet<Entry>): void {
  const survey = families.survey(spokenFor);
  const known = new Map<object, number>();
  const sizeOfShelf = (shelf: Selection['shelves'][number]): number => {
    const size = known.get(shelf) ?? shelf.lists.flat().reduce((sum, entry) => sum + sizeOfEntry(entry), 0);
    known.set(shelf, size);
    return size;
  };
  const sizes = ({ shelves }: Selection): number => shelves.reduce((sum, shelf) => sum + sizeOfShelf(shelf), 0);
  const found = survey.wholes.flatMap((whole) =>
    whole.inRange && !survey.ordinary.has(familyOf(whole)) ? loneSummary(whole, survey, sizes) : [],
  );
  const byFamily = grouped(found, ({ whole }) => familyOf(whole));
  for (const near of found.sort(byPromise)) {
    const hasKin = (byFamily.get(familyOf(near.whole))?.length ?? 0) > 1;
    takeSummary(pool, near, near.parts.length >= TELLING_PARTS && (near.isOnePart || hasKin));
  }
}
