import type {
  Account,
  CallOptions,
  Daybook,
  Dimension,
  Ledger,
  Party,
  Period,
  Readable,
  TaxCode,
} from '@crossledger/core';
import { CrossledgerError } from '@crossledger/core';

/** What a ledger declares. */
export interface Catalogue {
  readonly accounts: readonly Account[];
  readonly parties: readonly Party[];
  readonly dimensions: readonly Dimension[];
  readonly periods: readonly Period[];
  readonly daybooks: readonly Daybook[];
  readonly taxCodes: readonly TaxCode[];
}

/** A list that the comparison can do without: nothing when the ledger lacks it, or the user the right to it. */
export async function ifReadable<T>(
  ledger: Ledger,
  list: Readable,
  read: () => Promise<readonly T[]>,
): Promise<readonly T[]> {
  try {
    return ledger.capabilities.read.includes(list) ? await read() : [];
  } catch (error) {
    if (error instanceof CrossledgerError && (error.code === 'permission' || error.code === 'unsupported')) return [];
    throw error;
  }
}

export async function readCatalogue(ledger: Ledger, call: CallOptions): Promise<Catalogue> {
  return {
    accounts: await ifReadable(ledger, 'accounts', () => ledger.accounts(call)),
    parties: await ifReadable(ledger, 'parties', () => ledger.parties(call)),
    dimensions: await ifReadable(ledger, 'dimensions', () => ledger.dimensions(call)),
    periods: await ifReadable(ledger, 'periods', () => ledger.periods(call)),
    daybooks: await ifReadable(ledger, 'daybooks', () => ledger.daybooks(call)),
    taxCodes: await ifReadable(ledger, 'taxCodes', () => ledger.taxCodes(call)),
  };
}
