import type {
  CallOptions,
  Invoice,
  PostEntry,
  PostOptions,
  PostResult,
  Problem,
  WritableLedger,
} from '@crossledger/core';
import type { OutboxStatus } from '../schema.js';

/** Where entries go. Use one name for one company. */
export interface OutboxTarget {
  readonly name: string;
  /** Says which books the name stands for, so that an entry never goes to others after the name is reused. */
  readonly books?: string;
  readonly ledger: WritableLedger;
  /** The adapter's own `settleMs`, where that is not the default. */
  readonly settleMs?: number;
}

export interface OutboxEntry {
  readonly id: number;
  readonly connection: string;
  readonly kind: 'journal' | 'invoice';
  readonly key: string;
  readonly status: OutboxStatus;
  readonly attempts: number;
  /** ISO times. */
  readonly createdAt: string;
  readonly nextAttemptAt?: string;
  /** Its id in the ERP. */
  readonly bookedAs?: string;
  /** Why the last try did not book it, with the vendor's own text. */
  readonly problems: readonly Problem[];
}

export interface OutboxFilter {
  readonly connection?: string;
  /** By default those that are neither booked nor dropped. */
  readonly statuses?: readonly OutboxStatus[];
  readonly key?: string;
  /** An entry's id. */
  readonly after?: number;
  readonly limit?: number;
}

/** Entries are stored before they are sent, and one process at a time sends to one set of books. */
export interface Outbox {
  /** Like the ledger's own `post`. What fails for a passing cause stays, for `deliver` to try again. */
  post(target: OutboxTarget, entries: readonly PostEntry[], options?: PostOptions): Promise<PostResult[]>;
  postInvoices(
    target: OutboxTarget,
    entries: readonly PostEntry<Invoice>[],
    options?: PostOptions,
  ): Promise<PostResult[]>;
  /** Only stores. Gives a refusal for each key that is waiting with other content. */
  add(target: Pick<OutboxTarget, 'name' | 'books'>, entries: readonly PostEntry[]): Promise<PostResult[]>;
  /** The targets that have entries to send now. */
  due(): Promise<{ readonly name: string; readonly books: string }[]>;
  /** Sends a target's entries that are due, unless another process is doing so. */
  deliver(target: OutboxTarget, options?: CallOptions): Promise<PostResult[]>;
  list(filter?: OutboxFilter): Promise<OutboxEntry[]>;
  /** Makes a waiting, refused or dropped entry due now. */
  retry(id: number): Promise<OutboxEntry>;
  /** Not for an entry that may be in the books. */
  drop(id: number): Promise<OutboxEntry>;
}
