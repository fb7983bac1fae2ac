import type { CallOptions, Invoice, Ledger, PostEntry, Readable } from '@crossledger/core';
import { type ContractBooks, detailed, transfer } from '../books.js';
import { type Bed, type Check, canWrite } from '../check.js';
import { assertHolds, assertNone, assertSameRows, collect, essences, surplus } from '../comparing.js';
import { booksForSamples } from '../field-samples.js';
import { withEachFault } from '../read-faults.js';

type Read = 'company' | 'journals' | Readable;

const YEAR = 2025;
const UNPAID: Invoice = {
  kind: 'sales',
  number: '4711',
  party: '1001',
  date: '2025-06-10',
  dueDate: '2025-07-10',
  lines: [{ account: '8000', amount: '99.95' }],
};

/** Each call is made many times, so the books have one year, with journals at its start, its middle and its end. */
function oneYearBooks(): ContractBooks {
  const books = booksForSamples([
    transfer('2025-01-10', '1.00'),
    transfer('2025-06-10', '2.00'),
    detailed('2025-12-10', 'Rent'),
  ]);
  return { ...books, periods: books.periods.filter(({ year }) => year === YEAR) };
}

async function recordsOf(ledger: Ledger, read: Read, options?: CallOptions): Promise<readonly object[]> {
  if (read === 'company') return [await ledger.company(options)];
  if (read === 'journals') return collect(ledger.journals(options));
  if (read === 'changes') return collect((await ledger.changes(undefined, options)).changed);
  return (await ledger[read]?.(options)) ?? [];
}

async function rowsOf(ledger: Ledger, read: Read, options?: CallOptions): Promise<string[]> {
  return (await recordsOf(ledger, read, options)).map((record) => JSON.stringify(record));
}

async function assertWholeOrThrown(bed: Bed, read: Read): Promise<void> {
  const whole = await rowsOf(bed.ledger, read);
  await withEachFault(bed, async (underFault) => {
    // A client that remembers an answer would not go to the source again.
    const client = (await bed.reopen?.()) ?? bed.ledger;
    const answer = await underFault((options) => rowsOf(client, read, options));
    if (answer) assertSameRows(answer, whole, `${read}, given although a read failed`);
    else assertSameRows(await rowsOf(client, read), whole, `${read}, remembered from a read that failed`);
  });
}

function rent(number: number): PostEntry {
  return { key: `rent ${number}`, draft: transfer('2025-03-10', `${1250 + number}.00`) };
}

export const failureChecks: readonly Check[] = [
  {
    name: 'throws when a read fails, and never gives a part as the whole',
    books: oneYearBooks,
    async run(bed) {
      const { ledger } = bed;
      // A system that keeps its invoices apart has no open item to lose until one is posted.
      if (ledger.capabilities.write.includes('invoices') && canWrite(ledger, 'invoices')) {
        await ledger.postInvoices([{ key: 'unpaid', draft: UNPAID }]);
      }
      const reads: readonly Read[] = ['company', 'journals', ...ledger.capabilities.read];
      for (const read of reads) await assertWholeOrThrown(bed, read);
    },
  },
  {
    name: 'does not book a key again when the search for it fails',
    writes: 'journals',
    books: oneYearBooks,
    async run(bed) {
      const { ledger, books, reopen } = bed;
      const entry = rent(0);
      await ledger.post([entry]);
      await withEachFault(bed, async (underFault) => {
        const client = (await reopen?.()) ?? ledger;
        await underFault((options) => client.post([entry], options));
      });
      await assertHolds(ledger, [...books.journals, entry.draft]);
    },
  },
  {
    name: 'does not send again when the answer is lost and the search for it fails',
    writes: 'journals',
    hooks: ['loseNextAnswer', 'failRead'],
    books: oneYearBooks,
    async run(bed) {
      const { ledger, loseNextAnswer } = bed;
      let number = 0;
      await ledger.post([rent(number)]);
      await withEachFault(bed, async (underFault) => {
        number++;
        loseNextAnswer?.();
        await underFault((options) => ledger.post([rent(number)], options));
      });
      const booked = essences(await collect(ledger.journals()));
      assertNone(surplus(booked, [...new Set(booked)]), 'Journals that were booked twice');
    },
  },
];
