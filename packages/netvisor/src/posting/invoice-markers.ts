import { type CallOptions, CrossledgerError, type Invoice } from '@crossledger/core';
import { dateOf, type FoundMarker, liftMarker, type MarkerScope } from '@crossledger/core/adapter';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import { CHANGE_MARGIN_MS } from '../journals/read-vouchers.js';
import { purchaseList, purchaseLookup } from '../purchases/invoices.js';
import { getRecords, listRecords } from '../resources/reading.js';
import { keysOf } from '../resources/saving.js';
import { invoiceList, invoiceLookup } from '../sales/invoices.js';

type Range = CallOptions & { readonly from?: string; readonly to?: string; readonly changedSince?: string };

interface Register {
  readonly resource: string;
  list(client: NetvisorClient, range: Range): Promise<readonly { readonly key: string; readonly status?: string }[]>;
  comments(
    client: NetvisorClient,
    keys: readonly string[],
    call: CallOptions,
  ): Promise<readonly { key?: string; comment?: string }[]>;
}

const REGISTERS: Readonly<Record<Invoice['kind'], Register>> = {
  sales: {
    resource: 'salesinvoice',
    list: (client, range) => listRecords(client, invoiceList, range),
    comments: async (client, keys, call) =>
      (await getRecords(client, invoiceLookup, keys, call)).map(({ key, privateComment }) => ({
        key,
        comment: privateComment,
      })),
  },
  purchase: {
    resource: 'purchaseinvoice',
    list: (client, range) => listRecords(client, purchaseList, range),
    comments: (client, keys, call) => getRecords(client, purchaseLookup, keys, call),
  },
};

function rangeOf(scope: MarkerScope<Invoice>): Range {
  if (scope.kind === 'all') return {};
  if (scope.kind === 'since') return { changedSince: dateOf(scope.time - CHANGE_MARGIN_MS) };
  const dates = scope.drafts.map(({ date }) => date).sort();
  return { from: dates[0], to: dates.at(-1) };
}

/** Finds markers in the comments of invoices. No list shows a comment, so each invoice is read, once. */
export class InvoiceMarkers {
  readonly #client: NetvisorClient;
  readonly #markers = new Map<string, string | undefined>();
  readonly #denied = new Map<string, CrossledgerError>();

  constructor(client: NetvisorClient) {
    this.#client = client;
  }

  /** An integration may have the rights to one kind of invoice only. It must not post the kind that it cannot see. */
  checkAccess(kind: Invoice['kind']): void {
    const denial = this.#denied.get(kind);
    if (denial) throw denial;
  }

  async read(scope: MarkerScope<Invoice>, signal?: AbortSignal): Promise<FoundMarker[]> {
    const found: FoundMarker[][] = [];
    for (const [kind, register] of Object.entries(REGISTERS)) {
      try {
        // A register that was closed to us is read whole when it opens.
        found.push(await this.#readRegister(register, { ...(this.#denied.has(kind) ? {} : rangeOf(scope)), signal }));
        this.#denied.delete(kind);
      } catch (error) {
        const needed = scope.kind === 'drafts' && scope.drafts.some((draft) => draft.kind === kind);
        if (needed || !(error instanceof CrossledgerError && error.code === 'permission')) throw error;
        this.#denied.set(kind, error);
      }
    }
    return found.flat();
  }

  async #readRegister({ resource, list, comments }: Register, range: Range): Promise<FoundMarker[]> {
    const rows = await list(this.#client, range);
    const unread = keysOf(rows).filter((key) => !this.#markers.has(`${resource}/${key}`));
    const call = { signal: range.signal };
    let invoices = await comments(this.#client, unread, call);
    if (invoices.some(({ key }) => key === undefined)) {
      // Older answers do not repeat the key, so each must be asked for alone.
      const alone = [];
      for (const key of unread) alone.push(...(await comments(this.#client, [key], call)));
      invoices = alone;
    }
    for (const { key, comment } of invoices) this.#markers.set(`${resource}/${key}`, liftMarker(comment).marker);
    return rows.flatMap(({ key, status }) => {
      const id = `${resource}/${key}`;
      if (!this.#markers.has(id)) throw badAnswer(`${id} is in its list, and was not given when asked for`);
      const marker = this.#markers.get(id);
      return marker === undefined ? [] : { id, marker, void: status?.toLowerCase() === 'rejected' };
    });
  }
}
