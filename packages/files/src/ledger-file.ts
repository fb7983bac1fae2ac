import type { CallOptions, Company, Finding, Journal, JournalFilter, Ledger, Readable } from '@crossledger/core';
import {
  journalMatcher,
  parseBalanceFilter,
  parseJournalFilter,
  sumJournals,
  throwIfAborted,
  unsupported,
} from '@crossledger/core/adapter';
import type { Batch, Format, LedgerFileFormat, Pass, Summary } from './format.js';
import { balancesInRange } from './stated-balances.js';
import type { TableLayout } from './table/layout.js';

/** What was in a folder or a zip. Each name is a path from its top. */
export interface FolderContents {
  /** Oldest first. */
  readonly read: readonly { readonly name: string; readonly format: LedgerFileFormat }[];
  readonly passedOver: readonly { readonly name: string; readonly reason: string }[];
}

/** A file as a read-only ledger. */
export interface LedgerFile extends Ledger {
  /** Of several files, that of the oldest. */
  readonly format: LedgerFileFormat;
  /** Only of a folder or a zip. */
  readonly contents?: FolderContents;
  /** Wrong control totals, undeclared codes and the like. It reads the whole file, unless another call has. */
  findings(options?: CallOptions): Promise<readonly Finding[]>;
  /** Of a CSV or XLSX file: how its columns, numbers and dates were understood. */
  layout(options?: CallOptions): Promise<TableLayout | undefined>;
}

const READ: readonly Readable[] = ['accounts', 'parties', 'dimensions', 'periods', 'daybooks', 'taxCodes', 'balances'];

/** What a complete pass has learnt, here or in another thread. */
export interface Memo {
  learnt?: Summary | undefined;
}

export interface Opened {
  readonly ledger: LedgerFile;
  /** Only where the ledger is one file. */
  readonly memo?: Memo;
}

/** Makes a ledger of any format. Journals are read anew for each call; what else a complete pass learns is kept. */
export function ledgerFile(
  format: Format,
  startPass: (signal: AbortSignal | undefined) => Pass,
  memo: Memo = {},
): LedgerFile {
  let running: Promise<unknown> = Promise.resolve();

  async function* batches(signal: AbortSignal | undefined): AsyncGenerator<Batch, Summary> {
    const pass = startPass(signal);
    const masterData = yield* format.read(pass);
    memo.learnt = { ...masterData, findings: pass.findings.list() };
    return memo.learnt;
  }

  async function readToEnd(signal: AbortSignal | undefined): Promise<Summary> {
    throwIfAborted(signal);
    if (memo.learnt !== undefined) return memo.learnt;
    const reading = batches(signal);
    for (;;) {
      const step = await reading.next();
      if (step.done) return step.value;
    }
  }

  // Calls take turns, so that asking for all master data at once costs one pass, and each keeps its own signal.
  async function summary({ signal }: CallOptions = {}): Promise<Summary> {
    throwIfAborted(signal);
    const turn = running.then(() => readToEnd(signal));
    running = turn.catch(() => undefined);
    return turn;
  }

  async function company(options: CallOptions = {}): Promise<Company> {
    if (memo.learnt === undefined)
      for await (const batch of batches(options.signal)) if (batch.company) return batch.company;
    return (await summary(options)).company;
  }

  async function* journals(options: JournalFilter & CallOptions = {}): AsyncGenerator<Journal> {
    const filter = parseJournalFilter(options);
    let matches = journalMatcher(filter);
    for await (const batch of batches(options.signal)) {
      if ((filter.fromPeriod || filter.toPeriod) && batch.journals.some((journal) => !journal.period)) {
        matches = journalMatcher(filter, (await summary(options)).periods);
      }
      for (const journal of batch.journals) {
        throwIfAborted(options.signal);
        if (matches(journal)) yield journal;
      }
    }
  }

  return {
    format: format.name,
    capabilities: {
      read: format.hasOpeningBalances ? [...READ, 'openingBalances'] : READ,
      write: [],
      holds: format.holds,
      ...(format.holdsOnly && { holdsOnly: format.holdsOnly }),
      ...(format.isStatement && { isStatement: true }),
      filters: { journals: [], balances: [] },
    },
    company,
    journals,
    layout: async (options) => format.layout?.(startPass(options?.signal)),
    accounts: async (options) => (await summary(options)).accounts,
    parties: async (options) => (await summary(options)).parties,
    dimensions: async (options) => (await summary(options)).dimensions,
    periods: async (options) => (await summary(options)).periods,
    daybooks: async (options) => (await summary(options)).daybooks,
    taxCodes: async (options) => (await summary(options)).taxCodes,
    findings: async (options) => (await summary(options)).findings,
    async balances(options) {
      const filter = parseBalanceFilter(options);
      if (format.holdsOnly === 'balances') {
        const { statedBalances = {}, periods } = await summary(options);
        return balancesInRange(statedBalances, periods, filter);
      }
      return sumJournals(journals({ ...filter, signal: options?.signal }), filter.accounts);
    },
    openItems: () => Promise.reject(unsupported('A ledger file', 'open items')),
    changes: () => Promise.reject(unsupported('A ledger file', 'changes')),
    ...(format.hasOpeningBalances && {
      openingBalances: async (options?: CallOptions) => (await summary(options)).openingBalances ?? [],
    }),
    ...(format.statesBalances && {
      statedBalances: async (options?: CallOptions) => (await summary(options)).statedBalances ?? {},
    }),
  };
}
