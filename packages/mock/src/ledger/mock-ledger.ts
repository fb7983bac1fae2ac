import {
  accountSchema,
  type CallOptions,
  type Capabilities,
  type Changes,
  type Clock,
  CrossledgerError,
  companySchema,
  comparePeriods,
  daybookSchema,
  dimensionSchema,
  formatPeriod,
  type Journal,
  journalSchema,
  type PeriodRef,
  partySchema,
  periodSchema,
  taxCodeSchema,
  type WritableLedger,
} from '@crossledger/core';
import {
  compact,
  JOURNAL_FIELDS,
  journalMatcher,
  openItemMatcher,
  Poster,
  parseBalanceFilter,
  parseInput,
  parseJournalFilter,
  parseOpenItemFilter,
  reversalEntry,
  streamJournals,
  sumJournals,
  systemClock,
  throwIfAborted,
} from '@crossledger/core/adapter';
import { z } from 'zod';
import { Books, type MasterData } from './books.js';
import { invoiceRoute, journalRoute, markersIn } from './posting.js';
import { sampleMasterData } from './sample-company.js';
import { journalOf, openItemsOf } from './views.js';

type OptionalMasterData = { readonly [Name in keyof MasterData]?: MasterData[Name] | undefined };

/** Each list that is left out comes from a sample company. */
export interface MockLedgerOptions extends OptionalMasterData {
  /** Booked as they are, unchecked, so books can start out unbalanced or in closed periods. */
  readonly journals?: readonly Journal[] | undefined;
  readonly clock?: Clock | undefined;
}

/** A ledger in memory. Its own methods do what a person would do in the ERP, past all checks. */
export interface MockLedger extends WritableLedger {
  /** Adds a journal, or replaces the one with its id. */
  putJournal(journal: Journal): void;
  removeJournal(id: string): void;
  setPeriodStatus(period: PeriodRef, status: 'open' | 'closed'): void;
}

const CAPABILITIES: Capabilities = {
  read: ['accounts', 'parties', 'dimensions', 'periods', 'daybooks', 'taxCodes', 'balances', 'openItems', 'changes'],
  write: ['journals', 'invoices', 'parties', 'dimensions', 'reversals'],
  holds: JOURNAL_FIELDS,
  filters: { journals: ['date', 'period', 'account', 'daybook', 'status'], balances: ['date', 'period', 'account'] },
};

const contentSchema = z.strictObject({
  company: companySchema,
  accounts: z.array(accountSchema),
  parties: z.array(partySchema),
  dimensions: z.array(dimensionSchema),
  periods: z.array(periodSchema),
  daybooks: z.array(daybookSchema),
  taxCodes: z.array(taxCodeSchema),
  journals: z.array(journalSchema).default([]),
});

const storage = new WeakMap<MockLedger, Books>();

/** The storage behind a mock ledger, for the vendors' faces. */
export function booksOf(ledger: MockLedger): Books {
  const books = storage.get(ledger);
  if (books === undefined) throw new CrossledgerError('invalid-input', 'The ledger must come from createMockLedger().');
  return books;
}

function changesIn(books: Books, cursor: string | undefined, signal?: AbortSignal): Changes {
  throwIfAborted(signal);
  const since = cursor === undefined ? 0 : Number(/^mock1:(\d+)$/.exec(cursor)?.[1]);
  if (!(since <= books.revision)) throw new CrossledgerError('invalid-input', 'The cursor is not from this ledger.');
  const touched = books
    .entries()
    .filter(({ revision }) => revision > since)
    .map(journalOf);
  const deleted = books.deletions.filter(({ revision, entry }) => revision > since && !books.find(entry.journal.id));
  const removed = [...deleted.map(({ entry }) => entry.journal), ...touched.filter(({ status }) => status === 'void')];
  return {
    changed: streamJournals(
      touched.filter(({ status }) => status !== 'void'),
      signal,
    ),
    removed: cursor === undefined ? [] : [...new Set(removed.map(({ id }) => id))],
    full: cursor === undefined,
    cursor: `mock1:${books.revision}`,
  };
}

/** An empty text clears a field, and a field that is left out keeps its value. */
function merged<T extends object>(old: T | undefined, change: T): T {
  const result = { ...old, ...compact(change) };
  for (const [key, value] of Object.entries(result)) if (value === '') Reflect.deleteProperty(result, key);
  return result;
}

/** A `WritableLedger` in memory, and the books behind the mock servers. */
export function createMockLedger({ clock = systemClock, ...given }: MockLedgerOptions = {}): MockLedger {
  const content = { ...sampleMasterData(new Date(clock.now()).getUTCFullYear()), ...compact(given) };
  const { journals, ...masterData } = parseInput(contentSchema, content, 'Bad mock ledger options');
  const books = new Books(masterData, clock);
  for (const journal of journals) books.add(journal);

  const poster = new Poster<unknown>({ readMarkers: async () => markersIn(books), clock });
  const reader =
    <K extends keyof MasterData>(name: K) =>
    async (options?: CallOptions): Promise<MasterData[K]> => {
      throwIfAborted(options?.signal);
      return structuredClone(books.masterData[name]);
    };

  const ledger: MockLedger = {
    capabilities: CAPABILITIES,
    company: reader('company'),
    accounts: reader('accounts'),
    parties: reader('parties'),
    dimensions: reader('dimensions'),
    periods: reader('periods'),
    daybooks: reader('daybooks'),
    taxCodes: reader('taxCodes'),
    async *journals(filter) {
      const matches = journalMatcher(parseJournalFilter(filter), books.masterData.periods);
      yield* streamJournals(
        books
          .entries()
          .filter(({ journal }) => matches(journal))
          .map(journalOf),
        filter?.signal,
      );
    },
    balances: async (filter) => sumJournals(ledger.journals(filter), parseBalanceFilter(filter).accounts),
    openItems: async (filter) =>
      books
        .entries()
        .flatMap(openItemsOf)
        .filter(openItemMatcher(parseOpenItemFilter(filter))),
    changes: async (cursor, options) => changesIn(books, cursor, options?.signal),

    post: (entries, options) => poster.post(entries, journalRoute(books), options),
    check: (entries, options) => poster.check(entries, journalRoute(books), options),
    postInvoices: (entries, options) => poster.post(entries, invoiceRoute(books), options),
    async reverse(id, options) {
      return poster.postOne(reversalEntry(journalOf(books.get(id)), options), journalRoute(books), options);
    },
    async saveParty(input, options) {
      throwIfAborted(options?.signal);
      const party = parseInput(partySchema, input, 'Bad party');
      const old = books.masterData.parties.find(({ role, code }) => role === party.role && code === party.code);
      books.saveParty(merged(old, { ...party, address: party.address && merged(old?.address, party.address) }));
      return { outcome: old ? 'updated' : 'created', warnings: [] };
    },
    async saveDimension(input, options) {
      throwIfAborted(options?.signal);
      const dimension = parseInput(dimensionSchema, input, 'Bad dimension');
      const old = books.masterData.dimensions.find(
        ({ type, code }) => type === dimension.type && code === dimension.code,
      );
      books.saveDimension(merged(old, dimension));
      return { outcome: old ? 'updated' : 'created', warnings: [] };
    },

    putJournal(input) {
      const journal = parseInput(journalSchema, input, 'Bad journal');
      if (books.find(journal.id)) books.replace(journal);
      else books.add(journal);
    },
    removeJournal: (id) => books.remove(id),
    setPeriodStatus(ref, status) {
      const period = books.masterData.periods.find((other) => comparePeriods(other, ref) === 0);
      if (period === undefined) throw new CrossledgerError('not-found', `There is no period ${formatPeriod(ref)}.`);
      books.savePeriod({ ...period, status });
    },
  };
  storage.set(ledger, books);
  return ledger;
}
