import { DAY_MS } from '@crossledger/core/adapter';
import type { XmlElement } from '@crossledger/wire';
import type { Query } from '../auth/resource-url.js';
import type { NetvisorClient, Read } from '../client/client.js';
import { isTooMuch } from '../client/failures.js';
import { type DateWindow, halve } from './date-windows.js';

/** Values of `voucherstatus`. */
export const ALL_VOUCHERS = '1';
export const VALID_VOUCHERS = '2';

// A change filter takes a day in an unknown time zone, and may leave that day itself out.
export const CHANGE_MARGIN_MS = 2 * DAY_MS;

export interface VoucherRead<T> extends Pick<Read, 'signal' | 'unless'> {
  readonly query: Query;
  map(voucher: XmlElement): T;
}

/** The vouchers of one call to the ledger. */
export function readVouchers<T>(client: NetvisorClient, { map, ...read }: VoucherRead<T>): Promise<T[]> {
  return client.readRecords({ ...read, resource: 'accountingledger', payload: 'vouchers' }, 'voucher', map);
}

/** The vouchers of each window in turn. The ledger has no paging, so a window that proves too much is halved. */
export async function* readWindows<T>(
  client: NetvisorClient,
  windows: readonly DateWindow[],
  read: VoucherRead<T>,
): AsyncGenerator<{ readonly window: DateWindow; readonly vouchers: T[] }> {
  const pending = windows.toReversed();
  for (let window = pending.pop(); window !== undefined; window = pending.pop()) {
    const query = { startdate: window.from, enddate: window.to, ...read.query };
    const unless = window.from < window.to ? isTooMuch : undefined;
    try {
      yield { window, vouchers: await readVouchers(client, { ...read, query, unless }) };
    } catch (error) {
      if (!unless?.(error)) throw error;
      pending.push(...halve(window).reverse());
    }
  }
}
