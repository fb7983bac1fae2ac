import type { JournalDraft } from '@crossledger/core';
import { dateOf, type FoundMarker, liftMarker, type MarkerScope } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import type { NetvisorClient } from '../client/client.js';
import { isTooMuch } from '../client/failures.js';
import { dateWindows, windowsAround } from '../journals/date-windows.js';
import { ALL_VOUCHERS, CHANGE_MARGIN_MS, readVouchers, readWindows } from '../journals/read-vouchers.js';
import { isValid, voucherKey } from '../journals/to-journal.js';
import { readPeriods } from '../periods/periods.js';

function markerOf(voucher: XmlElement): FoundMarker | undefined {
  const { marker } = liftMarker(textOf(voucher, 'voucherdescription'));
  if (marker === undefined || voucher.attributes.status?.toLowerCase() === 'deleted') return undefined;
  const id = voucherKey(voucher);
  return { marker, id, void: !isValid(voucher, `voucher ${id}`) };
}

/** The posting markers in the books, those of invalidated vouchers too. */
export async function readMarkers(
  client: NetvisorClient,
  scope: MarkerScope<JournalDraft>,
  signal?: AbortSignal,
): Promise<FoundMarker[]> {
  const read = { query: { voucherstatus: ALL_VOUCHERS }, map: markerOf, signal };
  if (scope.kind === 'since') {
    const query = { changedsince: dateOf(scope.time - CHANGE_MARGIN_MS), ...read.query };
    try {
      return (await readVouchers(client, { ...read, query, unless: isTooMuch })).filter((one) => one !== undefined);
    } catch (error) {
      // Changes cannot be halved, but the whole ledger can.
      if (!isTooMuch(error)) throw error;
    }
  }

  const windows =
    scope.kind === 'drafts'
      ? windowsAround(scope.drafts.map(({ date }) => date))
      : dateWindows(await readPeriods(client, signal));
  const markers: FoundMarker[] = [];
  for await (const { vouchers } of readWindows(client, windows, read)) {
    for (const one of vouchers) if (one) markers.push(one);
  }
  return markers;
}
