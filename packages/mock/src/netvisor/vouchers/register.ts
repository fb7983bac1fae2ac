import { isDeepStrictEqual } from 'node:util';
import type { JournalDraft, Line } from '@crossledger/core';
import type { Books, Entry } from '../../ledger/books.js';
import type { VoucherType, VoucherTypes } from '../company/voucher-types.js';

export interface VoucherLine {
  readonly key: number;
  readonly line: Line;
  accountDimension?: { readonly key: number; readonly name: string };
}

export interface Attachment {
  readonly mimeType: string;
  readonly description: string;
  readonly filename: string;
}

/** What Netvisor knows about a journal and the neutral model does not. */
export interface Voucher {
  readonly entry: Entry;
  type: VoucherType;
  number: number;
  lines: readonly VoucherLine[];
  /** The lines that edits have replaced. */
  invalidatedLines: readonly VoucherLine[];
  attachments: readonly Attachment[];
  readonly history: { readonly comment: string; readonly at: number }[];
  /** The invoice that it was made from. */
  link?: { readonly type: 'salesinvoice' | 'purchaseinvoice'; readonly key: number };
  deletedAt?: number;
}

/** Every journal in the books as a voucher, whichever way it came in. */
export class VoucherRegister {
  readonly #books: Books;
  readonly #types: VoucherTypes;
  readonly #vouchers = new Map<Entry, Voucher>();
  readonly #highestNumbers = new Map<VoucherType, number>();
  #lastLineKey = 0;
  #revision = 0;

  constructor(books: Books, types: VoucherTypes) {
    this.#books = books;
    this.#types = types;
  }

  /** Takes in what was changed through the neutral ledger. It costs nothing when nothing was. */
  catchUp(): void {
    if (this.#revision === this.#books.revision) return;
    const changed = this.#books.entries().filter(({ revision }) => revision > this.#revision);
    // Given numbers go first, so that a drawn one cannot repeat them.
    for (const { journal } of changed) this.#noteNumber(this.#types.of(journal), ownNumber(journal) ?? 0);
    for (const entry of changed) this.#record(entry);
    for (const { entry, at, revision } of this.#books.deletions) {
      if (revision > this.#revision) this.#record(entry).deletedAt = at;
    }
    this.#revision = this.#books.revision;
  }

  /** Deleted ones too. */
  all(): Voucher[] {
    return [...this.#vouchers.values()];
  }

  nextNumber(type: VoucherType): number {
    return (this.#highestNumbers.get(type) ?? 0) + 1;
  }

  /** Books a journal. Its id is its key, unless a seeded journal has that id already. */
  add(draft: JournalDraft): Voucher {
    this.catchUp();
    let id = String(this.#books.nextKey);
    while (this.#books.find(id)) id = `NV/${id}`;
    const voucher = this.#record(this.#books.add({ ...draft, id }));
    this.#revision = this.#books.revision;
    return voucher;
  }

  #noteNumber(type: VoucherType, number: number): void {
    if (number >= this.nextNumber(type)) this.#highestNumbers.set(type, number);
  }

  #record(entry: Entry): Voucher {
    const { journal } = entry;
    const known = this.#vouchers.get(entry);
    const type = this.#types.of(journal);
    const number = ownNumber(journal) ?? (known?.type === type ? known.number : this.nextNumber(type));
    this.#noteNumber(type, number);
    const voucher = known ?? { entry, type, number, lines: [], invalidatedLines: [], attachments: [], history: [] };
    const oldLines = voucher.lines.map(({ line }) => line);
    if (!isDeepStrictEqual(oldLines, journal.lines)) {
      voucher.invalidatedLines = [...voucher.invalidatedLines, ...voucher.lines];
      voucher.lines = journal.lines.map((line) => ({ key: ++this.#lastLineKey, line }));
    }
    this.#vouchers.set(entry, Object.assign(voucher, { type, number }));
    return voucher;
  }
}

/** A journal's number, if Netvisor could hold it. */
function ownNumber({ number = '' }: JournalDraft): number | undefined {
  return /^\d{1,9}$/.test(number) ? Number(number) : undefined;
}
