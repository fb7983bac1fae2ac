import type { Folding } from '../fold/interim.js';
import type { Entries } from '../pool.js';
import type { Books } from '../read/books.js';
import type { Entry } from '../read/entry.js';
import { looseEntries } from '../read/loose-entry.js';
import type { Settings } from '../report.js';
import { bothSides, type Sides } from '../sides.js';
import { accountKindsOf } from './account-kinds.js';
import { type Closings, findClosings } from './closings.js';
import { entryOfFlaw } from './flaws.js';
import { type Netting, NOTHING_NETTED, takeTaxOut } from './gross.js';
import { findOpenings, type Openings } from './openings.js';
import { findReopenings, type Reopenings } from './reopenings.js';
import { scopeOf } from './scope.js';
import type { Adjustments } from './side-balances.js';

/** Both sides in the same terms. */
export interface Aligned extends Folding {
  readonly openings: Openings;
  readonly closings: Sides<Closings>;
  readonly reopenings: Sides<Reopenings>;
  /** The closing and reopening journals that need no counterpart. */
  readonly yearEnds: Entries;
  readonly netting: Sides<Netting>;
  /** The entries that need a counterpart. */
  readonly entries: Entries;
  readonly adjustments: Sides<Adjustments>;
}

function without(entries: readonly Entry[], others: readonly Entry[]): readonly Entry[] {
  const dropped = new Set(others);
  return dropped.size === 0 ? entries : entries.filter((entry) => !dropped.has(entry));
}

const replacing = (replaced: ReadonlyMap<Entry, Entry>, dropped: readonly Entry[]): Adjustments => ({
  takenOut: [...dropped, ...replaced.keys()],
  putIn: [...replaced.values()],
});

export async function align(books: Sides<Books>, settings: Settings): Promise<Aligned> {
  const scope = scopeOf(books, settings);
  const { yearStarts } = scope;
  const makeEntry = bothSides(looseEntries);
  const kinds = accountKindsOf(books, settings.equity);
  const openings = await findOpenings(books, settings, yearStarts);
  const opened = bothSides((side) =>
    without(books[side].entries, [...openings[side].journals, ...openings[side].earlier]),
  );
  const reopenings = {
    left: await findReopenings('left', books.left, opened, { openings, kinds }),
    right: await findReopenings('right', books.right, opened, { openings, kinds }),
  };
  const moving = bothSides((side) => without(opened[side], reopenings[side].entries));
  const netting = bothSides((side) =>
    side === settings.gross
      ? takeTaxOut({ ...books, [side]: { ...books[side], entries: moving[side] } }, side, makeEntry[side])
      : NOTHING_NETTED,
  );
  const readings = bothSides((side) => {
    const { netted } = netting[side];
    const asRead = replacing(new Map(), reopenings[side].entries);
    return netted.size === 0 ? [asRead] : [replacing(netted, reopenings[side].entries), asRead];
  });
  const closings = await findClosings(books, moving, { yearStarts, kinds, readings });
  const compared = bothSides((side) => {
    const flaws = [...closings[side].flaws, ...reopenings[side].flaws];
    const flawed = flaws.map(({ entry }) => entry);
    const dropped = without([...closings[side].entries, ...reopenings[side].entries], flawed);
    const replaced = new Map(netting[side].netted);
    for (const entry of dropped) replaced.delete(entry);
    for (const flaw of flaws) replaced.set(flaw.entry, entryOfFlaw(flaw, makeEntry[side]));
    const kept = without(opened[side], dropped);
    const entries = replaced.size === 0 ? kept : kept.map((entry) => replaced.get(entry) ?? entry);
    return { dropped, entries, adjustments: replacing(replaced, dropped) };
  });
  return {
    scope,
    window: settings.window,
    makeEntry,
    kinds,
    isUsedOn: (side, account) => books[side].used.accounts.has(account),
    openings,
    closings,
    reopenings,
    netting,
    yearEnds: bothSides((side) => compared[side].dropped),
    entries: bothSides((side) => compared[side].entries),
    adjustments: bothSides((side) => compared[side].adjustments),
  };
}
