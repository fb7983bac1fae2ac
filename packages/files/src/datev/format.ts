import type { Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Batch, Format, MasterData, Pass } from '../format.js';
import { JournalIds } from '../journal-ids.js';
import type { NamedRow, RowSource } from '../named-row.js';
import { UsedCodes } from '../used-codes.js';
import { dateOf, linesOf } from './booking.js';
import type { BatchHeader } from './header.js';
import { keyOf } from './keys.js';
import { type ReversalSides, reversalSides } from './reversals.js';
import { bookingRows } from './rows.js';

const GROSS =
  'DATEV amounts include their tax, which DATEV books itself. Against books that have tax lines, compare with --gross.';

async function* readDatev(pass: Pass, source: RowSource): AsyncGenerator<Batch, MasterData> {
  const { name, findings } = pass;
  const ids = new JournalIds(name);
  const used = new UsedCodes();
  let currency: string | undefined;
  let reversals: { readonly sides: ReversalSides | undefined } | undefined;

  function toJournal(row: NamedRow, header: BatchHeader): Journal {
    const date = dateOf(row, header);
    const reference = row.text('Belegfeld1');
    const { isReversal } = keyOf(row);
    if ((row.amount('Skonto') ?? '0.00') !== '0.00') {
      const message = `Line ${row.line} has a Skonto, which DATEV books on an account that the file does not name. It is left out, as are others like it.`;
      findings.add({ code: 'value-left-out', message, blocking: true }, 'Skonto');
    }
    if (isReversal && reversals?.sides === undefined) {
      const message = `Line ${row.line} is a Generalumkehr, and the file does not show whether its sides are already swapped. It is read as written, as are others like it. Export it in one batch with the booking that it reverses.`;
      findings.add({ code: 'unproven-reversal', message, blocking: true }, 'Generalumkehr');
    }
    const journal = compact({
      id: ids.next(Number(header.yearStart.slice(0, 4)), undefined, reference),
      date,
      currency: header.currency,
      reference,
      description: row.text('Buchungstext'),
      lines: linesOf(row, header, isReversal && reversals?.sides === 'same'),
    });
    used.add(journal);
    return journal;
  }

  for await (const { header, rows } of bookingRows(pass, source)) {
    currency = header.currency;
    if (reversals === undefined && rows.some((row) => keyOf(row).isReversal)) {
      reversals = { sides: await reversalSides(bookingRows(pass, source)) };
    }
    yield { journals: rows.map((row) => toJournal(row, header)) };
  }
  findings.add({ code: 'gross-amounts', message: GROSS });
  return { ...used.masterData(), company: compact({ currency }) };
}

/** A DATEV Buchungsstapel. Each row is a journal of two lines. */
export const datevFormat = (source: RowSource): Format => ({
  name: 'datev',
  holds: ['reference', 'description', 'line.party', 'line.dimensions', 'line.tax', 'line.foreign'],
  holdsOnly: 'journals',
  hasOpeningBalances: false,
  read: (pass) => readDatev(pass, source),
});
