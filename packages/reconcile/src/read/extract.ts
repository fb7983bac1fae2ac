import { type CallOptions, CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import type { Mapper } from '../align/mapping/mapper.js';
import type { CodeKind } from '../align/mapping/mapping.js';
import type { Settings, Side } from '../report.js';
import { Entry } from './entry.js';
import { EntryTable } from './entry-table.js';
import type { Ignored } from './ignored.js';
import { Movements, Totals } from './movements.js';
import { OwnBalances, type Range } from './own-balances.js';
import { type MappedFrom, type Scan, scanJournals } from './scan.js';
import { scanInThread, threadRecipe } from './thread.js';

/** How far past the range's edges an entry's counterpart is looked for. */
const MARGIN_DAYS = 31;

export interface Reading extends CallOptions {
  readonly side: Side;
  readonly name: string | undefined;
  readonly mapper: Mapper;
  /** A thread makes its own mapper, so this is allowed only where `mapper` comes from `mapperOf`. */
  readonly mayUseThread?: boolean;
  onProgress(lines: number): void;
}

/** One side's journals, after mapping. */
export interface Extract {
  /** In order of id, with those just outside the range. */
  readonly entries: readonly Entry[];
  readonly movements: Movements;
  /** Of the journals in the range. */
  readonly ignored: Pick<Ignored, 'journals' | 'accounts' | 'daybooks' | 'lines'>;
  readonly mappedFrom: MappedFrom;
  /** Before mapping. */
  readonly tally: Scan['tally'];
  /** Absent where the system has no balances of its own. */
  readonly mismatches: readonly Finding[] | undefined;
  /** The mapping's rules that no code of this side has met so far, in whichever thread. */
  unusedRules(kind: CodeKind): string[];
}

function withMargin({ from, to, window }: Settings): Range {
  const margin = Math.max(MARGIN_DAYS, window);
  return {
    from: from && from > '0003' ? addDays(from, -margin) : undefined,
    to: to && to < '9998' ? addDays(to, margin) : undefined,
  };
}

function unpack(scan: Scan, { side, name, mapper }: Reading): Omit<Extract, 'mismatches'> {
  const { ignored, mappedFrom, tally, unusedRules } = scan;
  const table = new EntryTable(side, scan.table);
  const { ids, repeatedId: repeated } = scan.table;
  if (repeated !== undefined)
    throw new CrossledgerError('bad-response', `${name ?? 'A ledger'} gave the journal ${repeated} twice.`);
  return {
    entries: new Array<undefined>(ids.ends.length).fill(undefined).map((_, row) => new Entry(table, row)),
    movements: Movements.unpack(scan.movements),
    ignored: { ...ignored, accounts: Totals.of(ignored.accounts), daybooks: Totals.of(ignored.daybooks) },
    mappedFrom,
    tally,
    unusedRules: (kind) => mapper.unusedRules(kind).filter((rule) => unusedRules.get(kind)?.has(rule)),
  };
}

async function readOnce(ledger: Ledger, settings: Settings, reading: Reading): Promise<Extract> {
  const { side, mapper, signal, onProgress } = reading;
  const range = withMargin(settings);
  const own = new OwnBalances(ledger, range);
  const recipe = reading.mayUseThread ? threadRecipe(ledger) : undefined;
  const scan =
    (recipe && (await scanInThread(recipe, { side, settings, range }, reading))) ??
    (await scanJournals(ledger.journals({ ...range, signal }), settings, {
      side,
      mapper,
      onProgress,
      onJournal: (journal) => own.add(journal),
    }));
  return { ...unpack(scan, reading), mismatches: await own.check({ signal }) };
}

export async function readExtract(ledger: Ledger, settings: Settings, reading: Reading): Promise<Extract> {
  const extract = await readOnce(ledger, settings, reading);
  // Someone may have booked between our two questions.
  return extract.mismatches?.length ? readOnce(ledger, settings, reading) : extract;
}
