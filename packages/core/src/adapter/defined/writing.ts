import { CrossledgerError, unsupported } from '../../errors.js';
import type { CallOptions, Ledger, WritableLedger } from '../../ledger.js';
import type { Journal, JournalDraft } from '../../model/journal.js';
import { draftProblems, type KnownCodes, periodProblems } from '../posting/draft-problems.js';
import { lossWarnings } from '../posting/losses.js';
import { Poster, SETTLE_MS } from '../posting/poster.js';
import { reversalEntry } from '../posting/reversal.js';
import { journalDrafts, type PostingRoute, type SendResult } from '../posting/target.js';
import { allJournals, readAllMarkers } from './markers.js';
import { SYSTEM } from './reading.js';
import type { WritableLedgerSource } from './source.js';

type Marked = Parameters<WritableLedgerSource['book']>[0];

/** A kind of code that the source does not list is not checked. */
async function knownCodes(source: WritableLedgerSource, ledger: Ledger, call: CallOptions): Promise<KnownCodes> {
  const { currency } = await ledger.company(call);
  const accounts = source.accounts && (await ledger.accounts(call));
  const daybooks = source.daybooks && (await ledger.daybooks(call));
  const taxCodes = source.taxCodes && (await ledger.taxCodes(call));
  const parties = source.parties && (await ledger.parties(call));
  const dimensions = source.dimensions && (await ledger.dimensions(call));
  return {
    currency,
    account: accounts && ((code) => accounts.some((one) => one.code === code)),
    daybook: daybooks && ((code) => daybooks.some((one) => one.code === code)),
    taxCode: taxCodes && ((code) => taxCodes.some((one) => one.code === code)),
    party: parties && (({ role, code }) => parties.some((one) => one.role === role && one.code === code)),
    dimension: dimensions && (({ type, code }) => dimensions.some((one) => one.type === type && one.code === code)),
  };
}

export function writingOf(source: WritableLedgerSource, ledger: Ledger): WritableLedger {
  const { settleMs = SETTLE_MS } = source;
  let keepsMarkers: boolean | undefined;

  async function find(id: string, signal?: AbortSignal): Promise<Journal | undefined> {
    for await (const journal of allJournals(ledger, signal)) if (journal.id === id) return journal;
    return undefined;
  }

  /** The first journal is read back: without its marker, every later run would book everything again. */
  async function send(draft: Marked, signal?: AbortSignal): Promise<SendResult> {
    const lost =
      'The adapter does not give back the marker of a journal that it booked, so entries could be booked twice.';
    if (keepsMarkers === false) return { outcome: 'refused', problems: [{ code: 'marker-lost', message: lost }] };
    let id: string;
    try {
      id = await source.book(draft, { signal });
    } catch (error) {
      if (!(error instanceof CrossledgerError && error.code === 'refused')) throw error;
      return { outcome: 'refused', problems: error.problems ?? [{ code: 'refused', message: error.message }] };
    }
    const booked = keepsMarkers ? undefined : await find(id, signal).catch(() => undefined);
    if (booked) keepsMarkers = booked.marker === draft.marker;
    return { outcome: 'posted', id, warnings: keepsMarkers === false ? [{ code: 'marker-lost', message: lost }] : [] };
  }

  const route: PostingRoute<JournalDraft, Marked> = {
    kind: journalDrafts,
    batchSize: 1,
    async prepare(drafts, signal) {
      const known = await knownCodes(source, ledger, { signal });
      const periods = source.periods && (await ledger.periods({ signal }));
      return drafts.map(({ draft, marker }) => {
        const problems = [...draftProblems(draft, known), ...(periods ? periodProblems(draft, periods) : [])];
        const { id: _id, number: _number, ...content } = draft;
        const warnings = lossWarnings(draft, ledger.capabilities.holds, SYSTEM);
        return problems.length > 0 ? { problems } : { request: { ...content, marker }, warnings };
      });
    },
    send: (batch, signal) => Promise.all(batch.map((draft) => send(draft, signal))),
  };
  const poster = new Poster<JournalDraft>({ readMarkers: (_, signal) => readAllMarkers(ledger, signal), settleMs });
  return {
    ...ledger,
    capabilities: { ...ledger.capabilities, write: ['journals', 'reversals'] },
    settleMs,
    post: (entries, options) => poster.post(entries, route, options),
    check: (entries, options) => poster.check(entries, route, options),
    async reverse(id, options = {}) {
      const journal = await find(id, options.signal);
      if (journal === undefined || journal.status === 'void')
        throw new CrossledgerError('not-found', `There is no journal ${id} to reverse.`, { notProcessed: true });
      return poster.postOne(reversalEntry(journal, options), route, { signal: options.signal });
    },
    postInvoices: () => Promise.reject(unsupported(SYSTEM, 'invoices')),
    saveParty: () => Promise.reject(unsupported(SYSTEM, 'saving parties')),
    saveDimension: () => Promise.reject(unsupported(SYSTEM, 'saving dimensions')),
  };
}
