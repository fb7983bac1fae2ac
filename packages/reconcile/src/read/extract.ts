import { type CallOptions, CrossledgerError, type Finding, type Journal, type Ledger } from '@crossledger/core';
import { addDays, JournalTally } from '@crossledger/core/adapter';
import type { Mapper } from '../align/mapping/mapper.js';
import type { Settings, Side } from '../report.js';
import { compareText } from '../sides.js';
import { Entry } from './entry.js';
import { Ignored } from './ignored.js';
import { JournalStore } from './journal-store.js';
import { Movements } from './movements.js';
import { isWithin, OwnBalances } from './own-balances.js';

/** How far past the range's edges an entry's counterpart is looked for. */
const MARGIN_DAYS = 31;

export interface Reading extends CallOptions {
  readonly side: Side;
  readonly name: string | undefined;
  readonly mapper: Mapper;
  onProgress(lines: number): void;
}

/** One side's journals, after mapping. */
export interface Extract {
  /** In order of id, with those just outside the range. */
  readonly entries: readonly Entry[];
  readonly movements: Movements;
  /** Of the journals in the range. */
  readonly ignored: Ignored;
  /** For each account that the mapping leads to, the other accounts whose lines went there. */
  readonly mappedFrom: Map<string, Set<string>>;
  /** Before mapping. */
  readonly tally: JournalTally;
  /** Absent where the system has no balances of its own. */
  readonly mismatches: readonly Finding[] | undefined;
}

/** The accounts that the mapped journal's lines were booked on. Nothing where the mapping changed none. */
function bookedOn(original: Journal, mapped: Journal, mapper: Mapper): string[] | undefined {
  if (mapped === original) return undefined;
  const accounts = original.lines.flatMap(({ account }) => (mapper.code('accounts', account) ? account : []));
  return accounts.some((account, i) => account !== mapped.lines[i]?.account) ? accounts : undefined;
}

export function noteMapped(mappedFrom: Extract['mappedFrom'], from: string, to: string | undefined): void {
  if (to !== undefined && to !== from) mappedFrom.set(to, (mappedFrom.get(to) ?? new Set<string>()).add(from));
}

async function readOnce(
  ledger: Ledger,
  settings: Settings,
  { side, name, mapper, signal, onProgress }: Reading,
): Promise<Extract> {
  const margin = Math.max(MARGIN_DAYS, settings.window);
  const wide = {
    from: settings.from && settings.from > '0003' ? addDays(settings.from, -margin) : undefined,
    to: settings.to && settings.to < '9998' ? addDays(settings.to, margin) : undefined,
  };
  const [store, movements, tally, own] = [
    new JournalStore(),
    new Movements(),
    new JournalTally(),
    new OwnBalances(ledger, wide),
  ];
  const entries: Entry[] = [];
  const ignored = new Ignored(mapper);
  const mappedFrom: Extract['mappedFrom'] = new Map();
  let [count, lines] = [0, 0];

  for await (const original of ledger.journals({ ...wide, signal })) {
    const journal = mapper.journal(original);
    const inRange = isWithin(settings, original.date);
    own.add(original);
    const booked = journal && bookedOn(original, journal, mapper);
    if (journal) entries.push(new Entry(side, journal, booked, inRange, store));
    if (inRange) {
      tally.add(original);
      ignored.add(original, journal);
      if (journal) movements.add(journal);
      for (const [i, account] of booked?.entries() ?? []) noteMapped(mappedFrom, account, journal?.lines[i]?.account);
    }
    lines += original.lines.length;
    if (++count % 1000 === 0) onProgress(lines);
  }
  entries.sort((a, b) => compareText(a.id, b.id));
  const repeated = entries.find(({ id }, i) => id === entries[i - 1]?.id);
  if (repeated)
    throw new CrossledgerError('bad-response', `${name ?? 'A ledger'} gave the journal ${repeated.id} twice.`);
  return { entries, movements, ignored, mappedFrom, tally, mismatches: await own.check({ signal }) };
}

export async function readExtract(ledger: Ledger, settings: Settings, reading: Reading): Promise<Extract> {
  const extract = await readOnce(ledger, settings, reading);
  // Someone may have booked between our two questions.
  return extract.mismatches?.length ? readOnce(ledger, settings, reading) : extract;
}
