import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type Balance, type CallOptions, CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { compact, throwIfAborted } from '@crossledger/core/adapter';
import { FORMAT } from '../copy/manifest.js';
import type { Version, Versions } from '../copy/versions.js';
import { openDatabase, withConnection } from '../duckdb.js';
import { LIST_NAMES } from '../tables.js';
import { Draft, hasOutgrown, type Update } from './draft.js';
import { readLists } from './lists.js';

export interface SyncOptions extends CallOptions {
  /** Reads everything again. */
  readonly full?: boolean | undefined;
  /** Says which books the name stands for. When it changes, the copy starts anew. */
  readonly identity?: string | undefined;
  readonly onProgress?: ((lines: number) => void) | undefined;
}

export interface SyncResult {
  readonly version: number;
  readonly full: boolean;
  /** The journals that the source gave, which can include some that did not change. */
  readonly read: number;
  /** The accounts that disagreed with the source's own balances and were read again. */
  readonly reloaded: readonly string[];
  readonly journals: number;
  readonly lines: number;
  readonly findings: readonly Finding[];
}

interface Filled extends Pick<SyncResult, 'full' | 'read'> {
  readonly cursor: string | undefined;
  readonly reloaded: ReadonlySet<string>;
  readonly balances: readonly Balance[];
}

const ATTEMPTS = 5;

function disagreeing(ours: readonly Balance[], theirs: readonly Balance[]): string[] {
  const rows = [ours, theirs].map((balances) => new Map(balances.map(({ account, amount }) => [account, amount])));
  return [...new Set([...ours, ...theirs].map(({ account }) => account))].filter(
    (account) => rows[0]?.get(account) !== rows[1]?.get(account),
  );
}

async function askForChanges(
  ledger: Ledger,
  cursor: string | undefined,
  call: CallOptions,
): Promise<Update & { cursor?: string }> {
  if (!ledger.capabilities.read.includes('changes')) return { changed: ledger.journals(call), removed: [], full: true };
  return ledger.changes(cursor, call).catch((error) => {
    const isStaleCursor = cursor !== undefined && error instanceof CrossledgerError && error.code === 'invalid-input';
    return isStaleCursor ? ledger.changes(undefined, call) : Promise.reject(error);
  });
}

/** Brings the draft's journals up to date, until they give the source's own balances. */
async function fill(
  draft: Draft,
  ledger: Ledger,
  start: string | undefined,
  { signal, onProgress }: SyncOptions,
): Promise<Filled> {
  const call = { signal };
  const state = { cursor: start, full: false, read: 0, reloaded: new Set<string>() };
  async function update(from: string | undefined): Promise<void> {
    const changes = await askForChanges(ledger, from, call);
    const read = await draft.apply(changes, onProgress);
    if (read === undefined) return update(undefined);
    Object.assign(state, { cursor: changes.cursor, full: state.full || changes.full, read: state.read + read });
  }
  // From the cheapest to the dearest. Someone may simply have booked while we read.
  const repairs = [
    () => update(state.cursor),
    async (accounts: string[]) => {
      for (const account of accounts) state.reloaded.add(account);
      const read = await draft.apply(
        { removed: await draft.journalsOn(accounts), changed: ledger.journals({ accounts, signal }), full: false },
        onProgress,
      );
      if (read === undefined) await update(undefined);
      state.read += read ?? 0;
    },
    () => update(undefined),
    () => update(state.cursor),
  ];

  await update(start);
  const { read, filters, holdsOnly } = ledger.capabilities;
  // A trial balance has no lines that could give its balances.
  if (holdsOnly === 'balances') return { ...state, balances: await ledger.balances(call) };
  for (;;) {
    const balances = await draft.balances();
    const accounts =
      read.includes('balances') && filters.balances.length > 0
        ? disagreeing(balances, await ledger.balances(call))
        : [];
    if (accounts.length === 0) return { ...state, balances };
    const repair = repairs.shift();
    if (repair === undefined) {
      throw new CrossledgerError(
        'bad-response',
        `The lines do not give the system's own balances on ${accounts.slice(0, 10).join(', ')}, so the copy was left as it was.`,
        {
          hint: 'Try again when nobody is booking, and check the connection with `crossledger doctor`.',
          retryable: true,
        },
      );
    }
    await repair(accounts);
  }
}

/** A damaged copy is simply replaced, but never one from a later release. */
async function usableBase(
  versions: Versions,
  number: number,
  { full, identity = '' }: SyncOptions,
): Promise<Version | undefined> {
  const base = await versions
    .load(number)
    .catch((error) => (error instanceof CrossledgerError ? Promise.reject(error) : undefined));
  return base && !full && base.manifest.identity === identity && base.manifest.cursor && !hasOutgrown(base)
    ? base
    : undefined;
}

async function attempt(
  versions: Versions,
  name: string,
  ledger: Ledger,
  options: SyncOptions,
): Promise<SyncResult | undefined> {
  const { signal, identity = '' } = options;
  const latest = (await versions.numbers()).at(-1) ?? 0;
  const base = await usableBase(versions, latest, options);
  const syncedAt = new Date().toISOString();
  const folder = await versions.startDraft();
  const database = await openDatabase({ memory_limit: '512MB', temp_directory: join(folder, 'spill') });
  try {
    const { result, written } = await withConnection(database, async (connection) => {
      const draft = new Draft(folder, connection, signal);
      const isTakenOver =
        base &&
        (await draft.startFrom(base).then(
          () => true,
          () => false,
        ));
      const { cursor, balances, full, read, reloaded } = await fill(
        draft,
        ledger,
        isTakenOver ? base.manifest.cursor : undefined,
        options,
      );
      const lists = { ...(await readLists(ledger, { signal })), balances };
      const held = Object.entries(LIST_NAMES).flatMap(([table, readable]) => (table in lists ? readable : []));
      const capabilities = { ...ledger.capabilities, read: held };
      const company = await ledger.company({ signal });
      const statesBalances = lists.stated_balances && true;
      const done = await draft.finish(
        lists,
        compact({ format: FORMAT, name, syncedAt, identity, cursor, company, capabilities, statesBalances }),
      );
      const { journals, lines } = done.manifest;
      return {
        ...done,
        result: {
          version: latest + 1,
          full,
          read,
          reloaded: [...reloaded],
          journals,
          lines,
          findings: lists.findings ?? [],
        },
      };
    });
    throwIfAborted(signal);
    return (await versions.publish(folder, latest + 1, written)) ? result : undefined;
  } finally {
    database.closeSync();
    await rm(folder, { recursive: true, force: true });
  }
}

export async function sync(
  versions: Versions,
  name: string,
  ledger: Ledger,
  options: SyncOptions,
): Promise<SyncResult> {
  for (let tries = 0; tries < ATTEMPTS; tries++) {
    // A sync that loses the race goes on from the winner's version, which may have begun reading earlier.
    const result = await attempt(versions, name, ledger, options);
    if (result === undefined) continue;
    await versions.tidy();
    return result;
  }
  throw new CrossledgerError('conflict', `Other syncs of ${name} keep finishing first.`, {
    hint: 'Its copy is up to date all the same.',
    retryable: true,
  });
}
