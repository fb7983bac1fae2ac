import type { Balance, CalendarDate, Journal, Ledger, OpeningBalance, StatedBalances } from '@crossledger/core';
import { addDays, BalanceSums, endOfMonth } from '@crossledger/core/adapter';
import type { Settings } from '../report.js';
import type { Entry } from './entry.js';
import type { Reading } from './extract.js';
import { statedWithin } from './stated-range.js';

/** The balances that a side has beside its journals in the range. All are in its own codes. */
export interface KeptBalances {
  /** The opening balances that it keeps apart from its journals, where they fall in the range. */
  readonly opening: readonly Balance[];
  /** The day at whose start they stand, where the source says. */
  readonly openingDate: CalendarDate | undefined;
  /** Of a source without journals, they are for the range. */
  readonly stated: StatedBalances;
  /** All that lies before the range. It can cost another read, so it is asked for only when needed. */
  beforeRange(): Promise<readonly Balance[]>;
  /** The journals before the range. It costs another read. */
  journalsBeforeRange?(): AsyncIterable<Journal>;
}

/** A balance that is dated on a month's last day is the one that the next month opens with. */
function dateOfOpening(opening: readonly OpeningBalance[]): CalendarDate | undefined {
  const [date] = opening.flatMap((balance) => balance.date ?? []).sort();
  return date && date === endOfMonth(date) ? addDays(date, 1) : date;
}

async function movementsBefore(
  ledger: Ledger,
  { from, mapping }: Settings,
  { mapper, signal }: Reading,
): Promise<readonly Balance[]> {
  if (from === undefined) return [];
  const filter = { to: addDays(from, -1), signal };
  const ignoresDaybooks = Object.values(mapping?.daybooks ?? {}).includes(null);
  if (ledger.capabilities.read.includes('balances') && !ignoresDaybooks) return ledger.balances(filter);
  const sums = new BalanceSums();
  for await (const { daybook, lines } of ledger.journals(filter)) {
    if (daybook !== undefined && mapper.code('daybooks', daybook) === undefined) continue;
    for (const line of lines) sums.add(line);
  }
  return sums.balances();
}

export async function readKeptBalances(
  ledger: Ledger,
  settings: Settings,
  reading: Reading,
  entries: readonly Entry[],
): Promise<KeptBalances> {
  const { from, to } = settings;
  const call = { signal: reading.signal };
  const whole = (await ledger.statedBalances?.(call)) ?? {};
  if (ledger.capabilities.holdsOnly === 'balances') {
    const stated = statedWithin(whole, settings, reading.name ?? `The ${reading.side} side`);
    return {
      opening: stated.opening ?? [],
      openingDate: stated.from ?? whole.from,
      stated,
      beforeRange: async () => [],
    };
  }

  const kept = ((await ledger.openingBalances?.(call)) ?? []).filter(({ amount }) => amount !== '0.00');
  const date = dateOfOpening(kept);
  let earlier: Promise<readonly Balance[]> | undefined;
  const readEarlier = (): Promise<readonly Balance[]> => {
    earlier ??= movementsBefore(ledger, settings, reading);
    return earlier;
  };
  async function isBeforeRange(): Promise<boolean> {
    if (from === undefined || kept.length === 0) return false;
    if (date !== undefined) return date < from;
    // Without a date, they stand before the first journal.
    return !entries.some(({ inRange }) => inRange) || (await readEarlier()).length > 0;
  }
  const isBefore = await isBeforeRange();
  const isAfter = date !== undefined && to !== undefined && addDays(date, -1) > to;
  const isInside = !isBefore && !isAfter;
  return {
    opening: isInside ? kept : [],
    openingDate: isInside ? date : undefined,
    stated: whole,
    beforeRange: async () => [...(isBefore ? kept : []), ...(await readEarlier())],
    journalsBeforeRange: from === undefined ? undefined : () => ledger.journals({ ...call, to: addDays(from, -1) }),
  };
}
