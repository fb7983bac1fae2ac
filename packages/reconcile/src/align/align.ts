import type { Adjustments } from '../conclude/figures.js';
import type { Folding } from '../fold/interim.js';
import type { Entries } from '../pool.js';
import type { Books } from '../read/books.js';
import type { Entry } from '../read/entry.js';
import { looseEntries } from '../read/loose-entry.js';
import type { Settings } from '../report.js';
import { bothSides, type Sides } from '../sides.js';
import { accountKindsOf } from './account-kinds.js';
import { type Closings, findClosings } from './closings.js';
import { takeTaxOut } from './gross.js';
import { findOpenings, type Openings } from './openings.js';
import { scopeOf } from './scope.js';

/** Both sides in the same terms. */
export interface Aligned extends Folding {
  readonly openings: Openings;
  readonly closings: Sides<Closings>;
  /** The entries that need a counterpart. */
  readonly entries: Entries;
  readonly adjustments: Sides<Adjustments>;
}

function without(entries: readonly Entry[], others: readonly Entry[]): readonly Entry[] {
  const dropped = new Set(others);
  return dropped.size === 0 ? entries : entries.filter((entry) => !dropped.has(entry));
}

export async function align(books: Sides<Books>, settings: Settings): Promise<Aligned> {
  const scope = scopeOf(books, settings);
  const makeEntry = bothSides(looseEntries);
  const openings = await findOpenings(books, settings, scope.yearStarts);
  const moving = bothSides((side) =>
    without(books[side].entries, [...openings[side].journals, ...openings[side].earlier]),
  );
  const closings = await findClosings(books, moving, { yearStarts: scope.yearStarts, equity: settings.equity ?? [] });
  const booked = bothSides((side) => without(moving[side], closings[side].entries));
  const netted = bothSides((side) =>
    side === settings.gross
      ? takeTaxOut({ ...books, [side]: { ...books[side], entries: booked[side] } }, side, makeEntry[side])
      : new Map<Entry, Entry>(),
  );
  return {
    scope,
    window: settings.window,
    makeEntry,
    kinds: accountKindsOf(books),
    isUsedOn: (side, account) => books[side].used.accounts.has(account),
    openings,
    closings,
    entries: bothSides((side) =>
      netted[side].size === 0 ? booked[side] : booked[side].map((entry) => netted[side].get(entry) ?? entry),
    ),
    adjustments: bothSides((side) => ({
      takenOut: [...closings[side].entries, ...netted[side].keys()],
      putIn: [...netted[side].values()],
    })),
  };
}
