import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { CallOptions, Journal, JournalFilter, Ledger } from '@crossledger/core';
import {
  journalMatcher,
  openItemMatcher,
  parseBalanceFilter,
  parseJournalFilter,
  parseOpenItemFilter,
  sumJournals,
  throwIfAborted,
  unsupported,
} from '@crossledger/core/adapter';
import type { DuckDBInstance } from '@duckdb/node-api';
import { parquet, storageError, withConnection } from '../duckdb.js';
import { LIST_NAMES } from '../tables.js';
import { parseJournal, parseLists } from './documents.js';
import type { Lists } from './manifest.js';
import { filterStated } from './stated-balances.js';
import { filesOf, type Version } from './versions.js';

/** One version of a copy as a read-only ledger. */
export function asLedger(version: Version, database: () => Promise<DuckDBInstance>): Ledger {
  const { name, company, capabilities, statesBalances } = version.manifest;
  const fail = (error: unknown): never => {
    throw storageError(name, error);
  };
  let loaded: Promise<Lists> | undefined;
  async function lists({ signal }: CallOptions = {}): Promise<Lists> {
    throwIfAborted(signal);
    loaded ??= readFile(join(version.folder, 'lists.json'), 'utf8').then((text) => parseLists(name, text), fail);
    return loaded;
  }
  const list =
    <Name extends keyof typeof LIST_NAMES>(table: Name) =>
    async (options?: CallOptions): Promise<NonNullable<Lists[Name]>> =>
      (await lists(options))[table] ?? Promise.reject(unsupported(`The copy of ${name}`, LIST_NAMES[table]));

  async function* journals(options: JournalFilter & CallOptions = {}): AsyncGenerator<Journal> {
    const filter = parseJournalFilter(options);
    const matches = journalMatcher(filter, (filter.fromPeriod ?? filter.toPeriod) && (await lists()).periods);
    for (const path of filesOf(version, 'documents')) {
      const sql = `SELECT document FROM ${parquet([path])} WHERE date BETWEEN $1 AND $2`;
      const range = [filter.from ?? '0000', filter.to ?? '9999-99'];
      const rows = await withConnection(await database(), async (one) =>
        (await one.runAndReadAll(sql, range)).getRows(),
      ).catch(fail);
      for (const [document] of rows) {
        throwIfAborted(options.signal);
        const journal = parseJournal(name, String(document));
        if (matches(journal)) yield journal;
      }
    }
  }

  return {
    capabilities: {
      read: capabilities.read.filter((one) => one !== 'changes'),
      write: [],
      holds: capabilities.holds,
      ...(capabilities.isStatement && { isStatement: true }),
      ...(capabilities.holdsOnly && { holdsOnly: capabilities.holdsOnly }),
      filters: { journals: ['date'], balances: [] },
    },
    async company(options) {
      throwIfAborted(options?.signal);
      return company;
    },
    journals,
    accounts: list('accounts'),
    parties: list('parties'),
    dimensions: list('dimensions'),
    periods: list('periods'),
    daybooks: list('daybooks'),
    taxCodes: list('tax_codes'),
    async balances(options) {
      const filter = parseBalanceFilter(options);
      if (Object.values(filter).every((value) => value === undefined)) return list('balances')(options);
      if (capabilities.holdsOnly === 'balances') return filterStated(name, await lists(options), filter);
      return sumJournals(journals({ ...filter, signal: options?.signal }), filter.accounts);
    },
    openItems: async (options) =>
      (await list('open_items')(options)).filter(openItemMatcher(parseOpenItemFilter(options))),
    changes: () => Promise.reject(unsupported('A copy', 'changes')),
    findings: async (options) => (await lists(options)).findings ?? [],
    ...(capabilities.read.includes('openingBalances') && { openingBalances: list('opening_balances') }),
    ...(statesBalances && {
      statedBalances: async (options?: CallOptions) => (await lists(options)).stated_balances ?? {},
    }),
  };
}
