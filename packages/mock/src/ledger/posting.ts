import type { Invoice, JournalDraft } from '@crossledger/core';
import {
  compact,
  draftProblems,
  type FoundMarker,
  invoiceDrafts,
  invoiceJournal,
  journalDrafts,
  type KnownCodes,
  type PostingRoute,
  type Preparation,
  periodOfDraft,
  periodProblems,
  type SendResult,
} from '@crossledger/core/adapter';
import type { Books, MasterData } from './books.js';
import { journalOf } from './views.js';

function knownCodes({ company, accounts, parties, dimensions, daybooks, taxCodes }: MasterData): KnownCodes {
  return {
    currency: company.currency,
    account: (code) => accounts.some((account) => account.code === code),
    daybook: (code) => daybooks.some((daybook) => daybook.code === code),
    taxCode: (code) => taxCodes.some((taxCode) => taxCode.code === code),
    party: ({ role, code }) => parties.some((party) => party.role === role && party.code === code),
    dimension: ({ type, code }) => dimensions.some((dimension) => dimension.type === type && dimension.code === code),
  };
}

function prepare(draft: JournalDraft, marker: string, masterData: MasterData): Preparation<JournalDraft> {
  const { company, periods, daybooks } = masterData;
  const problems = [...draftProblems(draft, knownCodes(masterData)), ...periodProblems(draft, periods)];
  const period = periodOfDraft(draft, periods);
  if (problems.length > 0 || period === undefined) return { problems };

  const daybook = daybooks.find(({ code, kind }) =>
    draft.daybook ? code === draft.daybook : kind === (draft.kind ?? 'general'),
  );
  const request: JournalDraft = {
    ...draft,
    marker,
    daybook: daybook?.code,
    kind: draft.kind ?? daybook?.kind,
    status: draft.status ?? 'final',
    period: { year: period.year, number: period.number },
    currency: company.currency,
  };
  return { request, warnings: [] };
}

function book(books: Books, draft: JournalDraft): SendResult {
  const idOf = (number: number): string => (draft.daybook ? `${draft.daybook}/${number}` : String(number));
  let number = books.nextKey;
  while (books.find(idOf(number))) number++;
  return {
    outcome: 'posted',
    id: books.add(compact({ ...draft, id: idOf(number), number: String(number) })).journal.id,
  };
}

export function journalRoute(books: Books): PostingRoute<JournalDraft, JournalDraft> {
  return {
    kind: journalDrafts,
    batchSize: 100,
    prepare: async (drafts) => drafts.map(({ draft, marker }) => prepare(draft, marker, books.masterData)),
    send: async (batch) => batch.map((draft) => book(books, draft)),
  };
}

export function invoiceRoute(books: Books): PostingRoute<Invoice, JournalDraft> {
  return {
    ...journalRoute(books),
    kind: invoiceDrafts,
    prepare: async (drafts) =>
      drafts.map(({ draft, marker }) => {
        const { parties, taxCodes } = books.masterData;
        const role = draft.kind === 'sales' ? 'customer' : 'supplier';
        const party = parties.find((other) => other.role === role && other.code === draft.party);
        const journal = invoiceJournal(draft, { party, taxCodes });
        return 'problems' in journal ? journal : prepare(journal.value, marker, books.masterData);
      }),
  };
}

export function markersIn(books: Books): FoundMarker[] {
  return books.entries().flatMap((entry) => {
    const { id, marker, status } = journalOf(entry);
    return marker === undefined ? [] : { id, marker, void: status === 'void' };
  });
}
