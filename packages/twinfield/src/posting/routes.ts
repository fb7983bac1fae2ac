import type { Invoice, JournalDraft } from '@crossledger/core';
import { invoiceDrafts, journalDrafts, type PostingRoute, type Preparation } from '@crossledger/core/adapter';
import type { Books } from '../books.js';
import type { TwinfieldPostingOptions } from '../options.js';
import { invoiceToTransaction } from './invoices.js';
import type { Original } from './reversing.js';
import type { Sender } from './sender.js';
import { type PostingContext, toTransaction } from './to-transaction.js';
import { countAccounts } from './total-line.js';
import type { Transaction } from './transaction.js';

// Twinfield advises at most 25 children under one root.
const BATCH_SIZE = 25;

/** Nothing is refused for a code or a period before the lists have been read afresh. */
function prepareAll<T>(
  { directory, options }: PostingContext,
  drafts: readonly T[],
  prepare: (draft: T) => Promise<Preparation<Transaction>>,
): Promise<Preparation<Transaction>[]> {
  // A period that was closed since would be refused by Twinfield, where the caller asked for a move.
  if (options.closedPeriod === 'next-open') directory.forgetPeriods();
  const work = async (): Promise<Preparation<Transaction>[]> => {
    const prepared: Preparation<Transaction>[] = [];
    for (const draft of drafts) prepared.push(await prepare(draft));
    return prepared;
  };
  const stale = ({ code }: { readonly code: string }): boolean => /^(unknown-|period-|invalid$|tax-dropped)/.test(code);
  return directory.confirming(work, (all) =>
    all.some((one) => ('problems' in one ? one.problems : one.warnings).some(stale)),
  );
}

export function journalRoute(
  books: Books,
  sender: Sender,
  options: TwinfieldPostingOptions,
  original?: Original,
): PostingRoute<JournalDraft, Transaction> {
  return {
    kind: journalDrafts,
    batchSize: BATCH_SIZE,
    prepare(drafts, signal) {
      const context = {
        ...books,
        options,
        original,
        signal,
        countAccount: countAccounts(drafts.map(({ draft }) => draft)),
      };
      return prepareAll(context, drafts, (draft) => toTransaction(draft, context));
    },
    send: (batch, signal) => sender.send(batch, signal),
  };
}

export function invoiceRoute(
  books: Books,
  sender: Sender,
  options: TwinfieldPostingOptions,
): PostingRoute<Invoice, Transaction> {
  return {
    kind: invoiceDrafts,
    batchSize: BATCH_SIZE,
    prepare(drafts, signal) {
      const context = { ...books, options, signal, countAccount: countAccounts([]) };
      const parties = new Set(drafts.map(({ draft }) => draft.party)).size;
      return prepareAll(context, drafts, (draft) => invoiceToTransaction(draft, parties, context));
    },
    send: (batch, signal) => sender.send(batch, signal),
  };
}
