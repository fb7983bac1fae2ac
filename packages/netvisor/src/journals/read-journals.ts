import { type CallOptions, CrossledgerError, type Journal, type JournalFilter, type Period } from '@crossledger/core';
import { journalMatcher, parseJournalFilter, throwIfAborted } from '@crossledger/core/adapter';
import type { XmlElement } from '@crossledger/wire';
import type { NetvisorClient } from '../client/client.js';
import { readVoucherTypes } from '../daybooks/voucher-types.js';
import { readDimensionItems } from '../dimensions/dimension-items.js';
import { readPeriods } from '../periods/periods.js';
import { dateWindows, windowsOutside } from './date-windows.js';
import { Labels } from './labels.js';
import { partyFinder } from './line-parties.js';
import { ALL_VOUCHERS, readVouchers, readWindows, VALID_VOUCHERS, type VoucherRead } from './read-vouchers.js';
import { type LinkedJournal, toLinkedJournal } from './to-journal.js';

type ReadOptions = CallOptions & { readonly parties?: boolean };

export async function journalMapper(
  client: NetvisorClient,
  signal?: AbortSignal,
): Promise<(voucher: XmlElement) => LinkedJournal> {
  const voucherTypes = await readVoucherTypes(client, signal);
  const context = {
    currency: client.settings.currency,
    voucherTypes,
    labels: new Labels(await readDimensionItems(client, signal)),
  };
  return (voucher) => toLinkedJournal(voucher, context);
}

export async function withPartiesIfAsked(
  client: NetvisorClient,
  { signal, parties = client.settings.lineParties }: ReadOptions,
): Promise<(vouchers: readonly LinkedJournal[]) => Promise<Journal[]>> {
  return parties ? partyFinder(client, { signal }) : async (vouchers) => vouchers.map(({ journal }) => journal);
}

/**
 * The journals of a date range, and perhaps others. Visma's page says that a range is on the day a voucher was added,
 * while other evidence says the voucher date. So the read goes on past the range while the answers have shown no
 * voucher at all, and through all the books once a voucher is dated outside the window that gave it.
 */
async function* readRange(
  client: NetvisorClient,
  periods: readonly Period[],
  range: JournalFilter,
  read: VoucherRead<LinkedJournal>,
): AsyncGenerator<LinkedJournal[]> {
  let rangeIsOn: 'voucher-date' | 'day-added' | undefined;
  const inside = dateWindows(periods, range);
  for (const windows of [inside, ...windowsOutside(periods, range).map((window) => [window])]) {
    for await (const { window, vouchers } of readWindows(client, windows, read)) {
      if (vouchers.some(({ journal: { date } }) => date < window.from || date > window.to)) rangeIsOn = 'day-added';
      else if (vouchers.length > 0) rangeIsOn ??= 'voucher-date';
      yield vouchers;
    }
    if (rangeIsOn === 'voucher-date') return;
  }
}

/** The journals that fit a filter. One window is in memory at a time, and no call is open while they are handed out. */
export async function* readJournals(
  client: NetvisorClient,
  { parties, ...options }: JournalFilter & ReadOptions = {},
): AsyncGenerator<Journal> {
  const filter = parseJournalFilter(options);
  const { signal } = options;
  const periods = await readPeriods(client, signal);
  const map = await journalMapper(client, signal);
  const finish = await withPartiesIfAsked(client, { signal, parties });
  const matches = journalMatcher(filter, periods);
  const query = { voucherstatus: filter.statuses?.includes('void') ? ALL_VOUCHERS : VALID_VOUCHERS };

  // A voucher whose date is edited during the read can turn up in two windows.
  const given = new Set<string>();
  let lines = 0;
  for await (const vouchers of readRange(client, periods, filter, { query, map, signal })) {
    for (const { journal } of vouchers) lines += journal.lines.length;
    if (vouchers.length > 0) client.onEvent({ type: 'progress', lines });
    for (const journal of await finish(vouchers.filter((one) => matches(one.journal)))) {
      throwIfAborted(signal);
      if (given.has(journal.id)) continue;
      given.add(journal.id);
      yield journal;
    }
  }
}

/** One voucher by its key. */
export async function readVoucher(client: NetvisorClient, id: string, signal?: AbortSignal): Promise<LinkedJournal> {
  let cause: unknown;
  if (/^\d{1,18}$/.test(id)) {
    const map = await journalMapper(client, signal);
    try {
      const journals = await readVouchers(client, { query: { netvisorkey: id }, map, signal });
      const journal = journals.find((one) => one.journal.id === id);
      if (journal !== undefined) return journal;
    } catch (error) {
      // An unknown key gives either an empty list or INVALID_DATA.
      if (!(error instanceof CrossledgerError && error.vendorCode === 'INVALID_DATA')) throw error;
      cause = error;
    }
  }
  throw new CrossledgerError('not-found', `Netvisor has no voucher with the key ${JSON.stringify(id)}.`, {
    hint: "Give the journal's id, which is its NetvisorKey and not its voucher number.",
    notProcessed: true,
    cause,
  });
}
