import type { CallOptions, Journal, JournalFilter } from '@crossledger/core';
import { journalMatcher, parseJournalFilter, throwIfAborted } from '@crossledger/core/adapter';
import type { Books } from '../books.js';
import { browsePeriods } from '../browse/browse.js';
import { type BrowseCriterion, equal } from '../browse/query.js';
import { JournalRows, LEDGER_COLUMNS, type LedgerField } from './from-rows.js';
import { type Ranges, rangesFor } from './ranges.js';

// An answer is held until its end, so a longer one is asked for in parts.
const MAX_ROWS = 250_000;

/** The journals that the server gives for some criteria, each once. */
export async function* browseJournals(
  { client, directory, settings }: Books,
  searches: readonly { readonly ranges: Ranges; readonly criteria: readonly BrowseCriterion[] }[],
  signal?: AbortSignal,
): AsyncGenerator<Journal> {
  const { currency } = await directory.company(signal);
  const regime = settings.regime ? [equal('head.regime', settings.regime)] : [];
  // A journal that someone moves to a later period during the read would otherwise come twice.
  const seen = new Map<string | undefined, Set<number>>();
  for (const { ranges, criteria } of searches) {
    const columns: readonly LedgerField[] = LEDGER_COLUMNS;
    const query = { code: '030_3', columns, criteria: [...criteria, ...regime] };
    const job = { query, sink: () => new JournalRows(currency), maxRows: MAX_ROWS, signal };
    for (const range of ranges) {
      for await (const journals of browsePeriods(client, job, range)) {
        // Taking them out lets each go before the next answer is read.
        journals.reverse();
        for (let journal = journals.pop(); journal !== undefined; journal = journals.pop()) {
          throwIfAborted(signal);
          const numbers = seen.get(journal.daybook) ?? new Set();
          if (numbers.has(Number(journal.number))) continue;
          seen.set(journal.daybook, numbers.add(Number(journal.number)));
          yield journal;
        }
      }
    }
  }
}

export async function* readJournals(books: Books, options: JournalFilter & CallOptions = {}): AsyncGenerator<Journal> {
  const filter = parseJournalFilter(options);
  const { accounts, daybooks, statuses = ['provisional', 'final'] } = filter;
  const [provisional, final] = [statuses.includes('provisional'), statuses.includes('final')];
  if (!(provisional || final) || accounts?.length === 0 || daybooks?.length === 0) return;

  // The status `normal` would leave out a transaction that someone has open, so drafts come too and are dropped here.
  const criteria = provisional ? [] : [equal('head.status', 'final')];
  if (daybooks?.length === 1 && daybooks[0]) criteria.push(equal('head.code', daybooks[0]));
  const ranges = await rangesFor(books.client, filter, options.signal);
  const matches = journalMatcher(filter);
  for await (const journal of browseJournals(books, [{ ranges, criteria }], options.signal)) {
    if (matches(journal)) yield journal;
  }
}
