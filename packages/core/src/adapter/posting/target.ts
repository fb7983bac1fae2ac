import type { z } from 'zod';
import type { Problem } from '../../errors.js';
import { type Invoice, invoiceSchema } from '../../model/invoice.js';
import { type JournalDraft, journalDraftSchema } from '../../model/journal.js';
import type { Warning } from '../../results.js';
import { invoiceContent, journalContent } from './marker.js';

/** A marker that was found in the books. */
export interface FoundMarker {
  readonly marker: string;
  readonly id: string;
  readonly void?: boolean;
}

/** Which markers to read. Giving more than was asked for is fine; giving fewer can book twice. */
export type MarkerScope<Draft> =
  | { readonly kind: 'all' }
  /** At least the places where these drafts would be booked. */
  | { readonly kind: 'drafts'; readonly drafts: readonly Draft[] }
  /** At least what was booked after this moment by our clock. The adapter adds a margin for the server's clock. */
  | { readonly kind: 'since'; readonly time: number };

/** Reads markers afresh, void journals included. A short read must throw. */
export type ReadMarkers<Draft> = (scope: MarkerScope<Draft>, signal?: AbortSignal) => Promise<readonly FoundMarker[]>;

/** The marker on one journal, if it still exists and has one. */
export type MarkerOf = (id: string, signal?: AbortSignal) => Promise<string | undefined>;

export interface MarkedDraft<Draft> {
  readonly draft: Draft;
  readonly marker: string;
}

/** An entry in the form that the target takes, or every reason why it has none. */
export type Preparation<Request> =
  { readonly request: Request; readonly warnings: readonly Warning[] } | { readonly problems: readonly Problem[] };

export type SendResult =
  | { readonly outcome: 'posted'; readonly id: string; readonly warnings?: readonly Warning[] }
  | { readonly outcome: 'refused'; readonly problems: readonly Problem[] }
  | { readonly outcome: 'unknown'; readonly message: string };

/** How one kind of draft is checked, and which of its parts the marker covers. */
export interface DraftKind<Draft> {
  readonly schema: z.ZodType<Draft>;
  content(draft: Draft): string;
}

export const journalDrafts: DraftKind<JournalDraft> = { schema: journalDraftSchema, content: journalContent };
export const invoiceDrafts: DraftKind<Invoice> = { schema: invoiceSchema, content: invoiceContent };

/** The adapter's half of posting one kind of draft. */
export interface PostingRoute<Draft, Request> {
  readonly kind: DraftKind<Draft>;
  readonly batchSize: number;
  /** Checks and translates the drafts, with one result each, in order. It writes nothing. */
  prepare(drafts: readonly MarkedDraft<Draft>[], signal?: AbortSignal): Promise<readonly Preparation<Request>[]>;
  /**
   * Sends one batch, with one result each, in order. It may repeat a request only when that was certainly not
   * processed. Whatever it throws counts as an unknown outcome, unless the error says `notProcessed`.
   */
  send(batch: readonly Request[], signal?: AbortSignal): Promise<readonly SendResult[]>;
}
