import type { Journal } from '@crossledger/core';
import { JournalTally } from '@crossledger/core/adapter';
import { Mapper } from '../align/mapping/mapper.js';
import { CODE_KINDS, type CodeKind } from '../align/mapping/mapping.js';
import type { Settings } from '../report.js';
import type { Side } from '../sides.js';
import { EntryTable, emptyTable, type PackedTable } from './entry-table.js';
import { Ignored, type PackedIgnored } from './ignored.js';
import { Movements, type PackedMovements } from './movements.js';
import { isWithin } from './own-balances.js';

const JOURNALS_PER_PROGRESS = 1000;

/** For each account that the mapping leads to, the other accounts whose lines went there. */
export type MappedFrom = Map<string, Set<string>>;

/** What one pass over a side's journals gives. It is plain data, so the pass can be made in any thread. */
export interface Scan {
  readonly table: PackedTable;
  readonly movements: PackedMovements;
  readonly ignored: PackedIgnored;
  readonly mappedFrom: MappedFrom;
  readonly tally: Pick<JournalTally, 'totals' | 'findings'>;
  /** The mapping's rules that no journal met. */
  readonly unusedRules: ReadonlyMap<CodeKind, ReadonlySet<string>>;
}

export interface Scanning {
  readonly side: Side;
  readonly mapper: Mapper;
  /** A guess, on the high side. */
  readonly expectedJournals?: number;
  onProgress(lines: number): void;
  /** Sees each journal before it is mapped. */
  onJournal?(journal: Journal): void;
}

export const mapperOf = ({ mapping }: Settings, side: Side): Mapper => new Mapper(mapping, side === 'right');

/** The accounts that the mapped journal's lines were booked on. Nothing where the mapping changed none. */
function bookedOn(original: Journal, mapped: Journal, mapper: Mapper): string[] | undefined {
  if (mapped === original) return undefined;
  const accounts = mapper.bookedOn(original);
  return accounts.some((account, i) => account !== mapped.lines[i]?.account) ? accounts : undefined;
}

export function noteMapped(mappedFrom: MappedFrom, from: string, to: string | undefined): void {
  if (to !== undefined && to !== from) mappedFrom.set(to, (mappedFrom.get(to) ?? new Set<string>()).add(from));
}

export async function scanJournals(
  journals: AsyncIterable<Journal>,
  settings: Settings,
  { side, mapper, expectedJournals, onProgress, onJournal }: Scanning,
): Promise<Scan> {
  const table = new EntryTable(side, emptyTable(expectedJournals));
  const movements = new Movements();
  const tally = new JournalTally();
  const ignored = new Ignored(mapper);
  const mappedFrom: MappedFrom = new Map();
  let [count, lines] = [0, 0];

  function add(original: Journal): void {
    const journal = mapper.journal(original);
    const inRange = isWithin(settings, original.date);
    const booked = journal && bookedOn(original, journal, mapper);
    if (journal) table.add(journal, inRange, booked);
    if (!inRange) return;
    tally.add(original);
    ignored.add(original, journal);
    if (journal) movements.add(journal);
    if (booked)
      for (const [i, account] of booked.entries()) noteMapped(mappedFrom, account, journal?.lines[i]?.account);
  }

  for await (const original of journals) {
    onJournal?.(original);
    add(original);
    lines += original.lines.length;
    if (++count % JOURNALS_PER_PROGRESS === 0) onProgress(lines);
  }
  return {
    table: table.pack(),
    movements: movements.pack(),
    ignored: ignored.pack(),
    mappedFrom,
    tally: { totals: tally.totals, findings: tally.findings },
    unusedRules: new Map(CODE_KINDS.map((kind) => [kind, new Set(mapper.unusedRules(kind))])),
  };
}
