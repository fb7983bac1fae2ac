import type { NamedRow } from '../named-row.js';
import { isDebit } from './booking.js';
import { keyOf } from './keys.js';
import type { Bookings } from './rows.js';

/** Exporters differ: a `Generalumkehr` has the sides of the booking that it undoes, or the opposite ones. */
export type ReversalSides = 'same' | 'opposite';

function signatureOf(row: NamedRow, debitsAccount: boolean): string {
  const accounts = [row.text('Konto'), row.text('Gegenkonto')];
  return [...(debitsAccount ? accounts : accounts.reverse()), row.amount('Umsatz'), row.text('Belegfeld1')].join('\n');
}

/** How this file writes its reversals, if those whose booking it also holds all show the same. */
export async function reversalSides(batch: AsyncIterable<Bookings>): Promise<ReversalSides | undefined> {
  const booked = new Set<string>();
  const reversals: Record<ReversalSides, string>[] = [];
  for await (const { rows } of batch) {
    for (const row of rows) {
      const same = signatureOf(row, isDebit(row));
      if (keyOf(row).isReversal) reversals.push({ same, opposite: signatureOf(row, !isDebit(row)) });
      else booked.add(same);
    }
  }
  // A booking that is there both ways round was corrected for its sides, and proves nothing.
  const telling = reversals.filter(({ same, opposite }) => booked.has(same) !== booked.has(opposite));
  const shown = new Set(telling.map(({ same }): ReversalSides => (booked.has(same) ? 'same' : 'opposite')));
  return shown.size === 1 ? [...shown][0] : undefined;
}
