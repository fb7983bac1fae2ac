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

/** Where entries go. */
export interface OutboxTarget {
  readonly name: string;
  /** Which books the name stands for, the name by default. Keys are kept per books, so give one company one value. */
  readonly books?: string | undefined;
  readonly ledger: WritableLedger;
}

export interface OutboxPostOptions extends PostOptions {
  /** A person is waiting. If they cancel, or the call fails for a lasting cause, what it has not sent is taken back. */
  readonly attended?: boolean | undefined;
}

export interface OutboxEntry {
  readonly id: number;
  readonly connection: string;
  readonly books: string;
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
  readonly connection?: string | undefined;
  readonly books?: string | undefined;
  /** By default those that are neither booked nor dropped. */
  readonly statuses?: readonly OutboxStatus[] | undefined;
  readonly key?: string | undefined;
  /** An entry's id. */
  readonly after?: number | undefined;
  readonly limit?: number | undefined;
}

/** Entries are stored before they are sent, and one process at a time sends to one set of books. */
export interface Outbox {
  /** Like the ledger's own `post`. What fails for a passing cause stays, for `deliver` to try again. */
  post(target: OutboxTarget, entries: readonly PostEntry[], options?: OutboxPostOptions): Promise<PostResult[]>;
  postInvoices(
    target: OutboxTarget,
    entries: readonly PostEntry<Invoice>[],
    options?: OutboxPostOptions,
  ): Promise<PostResult[]>;
  /** Only stores. Gives a refusal for each key that is waiting with other content. */
  add(target: Pick<OutboxTarget, 'name' | 'books'>, entries: readonly PostEntry[]): Promise<PostResult[]>;
  /** The targets that have entries to send now. */
  due(): Promise<{ readonly name: string; readonly books: string }[]>;
  /** Sends a target's entries that are due, unless another process is doing so. */
  deliver(target: OutboxTarget, options?: CallOptions): Promise<PostResult[]>;
  list(filter?: OutboxFilter): Promise<OutboxEntry[]>;
  /** What is booked or waiting under a key. */
  draft(target: Pick<OutboxTarget, 'name' | 'books'>, kind: OutboxEntry['kind'], key: string): Promise<unknown>;
  /** Makes a waiting, refused or dropped entry due now. */
  retry(id: number): Promise<OutboxEntry>;
  /** An entry that may be in the books needs `force`, from someone who has looked. */
  drop(id: number, options?: { readonly force?: boolean | undefined }): Promise<OutboxEntry>;
}
