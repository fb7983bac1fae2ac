import type { Balance, CallOptions, Capabilities, Journal, Ledger } from '@crossledger/core';
import { CrossledgerError } from '@crossledger/core';
import { addDays, compact, JournalTally } from '@crossledger/core/adapter';
import type { Settings, SideSummary } from '../report.js';
import { compareText } from '../sides.js';
import { type Catalogue, readCatalogue } from './catalogue.js';
import { checkOwnBalances, isWithin, type Range } from './own-balances.js';

/** How far past the range's edges an entry's counterpart is looked for. */
const MARGIN_DAYS = 31;

/** One side, read whole and not yet mapped. */
export interface Extract {
  /** In order of id, with those just outside the range. */
  readonly journals: readonly Journal[];
  readonly opening: readonly Balance[];
  readonly catalogue: Catalogue;
  readonly holds: Capabilities['holds'];
  readonly summary: SideSummary;
}

export interface Reading extends CallOptions {
  readonly name: string | undefined;
  onProgress(lines: number): void;
}

export async function readJournals(
  ledger: Ledger,
  range: Range,
  { signal, name, onProgress }: Reading,
): Promise<Journal[]> {
  const journals: Journal[] = [];
  let lines = 0;
  for await (const journal of ledger.journals({ ...range, signal })) {
    lines += journal.lines.length;
    if (journals.push(journal) % 1000 === 0) onProgress(lines);
  }
  journals.sort((a, b) => compareText(a.id, b.id));
  const repeated = journals.find(({ id }, i) => id === journals[i - 1]?.id);
  if (repeated)
    throw new CrossledgerError('bad-response', `${name ?? 'A ledger'} gave the journal ${repeated.id} twice.`);
  return journals;
}

async function readOpening(
  ledger: Ledger,
  { from, broughtForward }: Settings,
  call: CallOptions,
): Promise<readonly Balance[]> {
  const kept = (await ledger.openingBalances?.(call)) ?? [];
  if (from === undefined) return kept;
  if (broughtForward) return [...kept, ...(await ledger.balances({ to: addDays(from, -1), ...call }))];
  return kept.filter(({ date }) => date !== undefined && date >= from);
}

export async function readExtract(ledger: Ledger, settings: Settings, reading: Reading): Promise<Extract> {
  const call = { signal: reading.signal };
  const margin = Math.max(MARGIN_DAYS, settings.window);
  const wide = {
    from: settings.from && settings.from > '0002' ? addDays(settings.from, -margin) : undefined,
    to: settings.to && settings.to < '9998' ? addDays(settings.to, margin) : undefined,
  };
  let journals = await readJournals(ledger, wide, reading);
  let mismatches = await checkOwnBalances(ledger, wide, journals, call);
  if (mismatches?.length) {
    // Someone may have booked between the two questions.
    journals = await readJournals(ledger, wide, reading);
    mismatches = await checkOwnBalances(ledger, wide, journals, call);
  }

  const tally = new JournalTally();
  for (const journal of journals) if (isWithin(settings, journal.date)) tally.add(journal);
  const findings = [...(mismatches ?? []), ...((await ledger.findings?.(call)) ?? []), ...tally.findings];
  return {
    journals,
    opening: await readOpening(ledger, settings, call),
    catalogue: await readCatalogue(ledger, call),
    holds: ledger.capabilities.holds,
    summary: compact({
      name: reading.name,
      ...tally.totals,
      complete: mismatches && mismatches.length === 0,
      findings,
    }),
  };
}
