import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Ledger } from '@crossledger/core';
import { openLedgerFile } from '@crossledger/files';
import { reconcile } from '@crossledger/reconcile';
import { type Booking, journalOf } from './booking.js';
import { type PlantedError, withErrors } from './errors.js';
import { type Score, score } from './score.js';
import type { Shape } from './shapes.js';

/** Books the business in both ways, with the errors on the right, and scores the reconciliation. */
export async function tryShape(
  folder: string,
  shape: Shape,
  business: readonly Booking[],
  errors: readonly PlantedError[],
): Promise<Score> {
  const events = new Map<string, readonly number[]>();
  const ledgerOf = async (side: string, books: readonly Booking[]): Promise<Ledger> => {
    const rows = books
      .filter(({ postings }) => postings.length > 0)
      .sort((a, b) => a.date.localeCompare(b.date))
      .map((booking, n) => {
        const id = `${side}-${n}`;
        events.set(id, booking.events);
        return `${JSON.stringify(journalOf(booking, id))}\n`;
      });
    const file = join(folder, `${side}.ndjson`);
    await writeFile(file, rows.join(''));
    return openLedgerFile(file);
  };
  const left = await ledgerOf('left', shape.left?.(business) ?? business);
  const right = await ledgerOf('right', shape.right(withErrors(errors)(business)));
  return score(await reconcile(left, right, shape.options), errors, (id) => events.get(id) ?? []);
}
