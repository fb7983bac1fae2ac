import { type CallOptions, CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { addDays, JournalTally } from '@crossledger/core/adapter';
import type { Mapper } from '../mapping/mapper.js';
import { Entry } from '../matching/entry.js';
import type { Settings, Side } from '../report.js';
import { compareText } from '../sides.js';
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
  /** The ids of the journals in the range that the mapping ignores whole. */
  readonly ignored: readonly string[];
  readonly ignoredLines: number;
  /** Before mapping. */
  readonly tally: JournalTally;
  /** Absent where the system has no balances of its own. */
  readonly mismatches: readonly Finding[] | undefined;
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
  const ignored: string[] = [];
  let [count, lines, ignoredLines] = [0, 0, 0];

  for await (const original of ledger.journals({ ...wide, signal })) {
    const journal = mapper.journal(original);
    const inRange = isWithin(settings, original.date);
    own.add(original);
    if (journal) entries.push(new Entry(side, journal, inRange, store));
    if (inRange) {
      tally.add(original);
      ignoredLines += original.lines.length - (journal?.lines.length ?? 0);
      if (journal) movements.add(journal);
      else ignored.push(original.id);
    }
    lines += original.lines.length;
    if (++count % 1000 === 0) onProgress(lines);
  }
  entries.sort((a, b) => compareText(a.id, b.id));
  const repeated = entries.find(({ id }, i) => id === entries[i - 1]?.id);
  if (repeated)
    throw new CrossledgerError('bad-response', `${name ?? 'A ledger'} gave the journal ${repeated.id} twice.`);
  return { entries, movements, ignored: ignored.sort(), ignoredLines, tally, mismatches: await own.check({ signal }) };
}

export async function readExtract(ledger: Ledger, settings: Settings, reading: Reading): Promise<Extract> {
  const extract = await readOnce(ledger, settings, reading);
  // Someone may have booked between our two questions.
  return extract.mismatches?.length ? readOnce(ledger, settings, reading) : extract;
}
