import { journalDrafts, Poster } from '@crossledger/core/adapter';
import { createMockLedger } from '@crossledger/mock';
import { expect } from 'vitest';
import { collect, instantClock } from '#fixtures/support';
import { CHECKS, runCheck } from '../src/run.js';

/** A set-up without hooks: the mock ledger, with the members that `breakage` gives in place of its own. */
export const broken = (breakage) => (books) => {
  const ledger = createMockLedger(books);
  return { ledger: { ...ledger, ...breakage(ledger) } };
};

export const reading = (change) => (ledger) => ({
  async *journals(filter) {
    yield* change(await collect(ledger.journals(filter)));
  },
});

export const posting = (change) => (ledger) => ({
  post: (entries, options) => ledger.post(entries.map(change), options),
});

export const listing = (name, change) => (ledger) => ({
  [name]: async (options) => change(await ledger[name](options)),
});

export const withLines = (change) => (journal) => ({ ...journal, lines: change(journal.lines) });

/** Posts to a ledger, and finds keys in what `readJournals` gives. */
export function poster(ledger, readJournals, { losesAnswer = () => false } = {}) {
  const readMarkers = async (_, signal) => (await readJournals(signal)).filter(({ marker }) => marker);
  const keeper = new Poster({ readMarkers, clock: instantClock() });
  const route = {
    kind: journalDrafts,
    batchSize: 1,
    prepare: async (drafts) => drafts.map(({ draft, marker }) => ({ request: { ...draft, marker }, warnings: [] })),
    async send([journal]) {
      const id = crypto.randomUUID();
      ledger.putJournal({ ...journal, id });
      return [losesAnswer() ? { outcome: 'unknown', message: 'No answer.' } : { outcome: 'posted', id }];
    },
  };
  return (entries, options) => keeper.post(entries, route, options);
}

/** Runs the one check whose name starts so. */
export function outcomeOf(start, setUp) {
  const checks = CHECKS.filter(({ name }) => name.startsWith(start));
  expect(checks).toHaveLength(1);
  return runCheck(checks[0], setUp);
}

/** The check must fail on an assertion of its own, and not because the broken adapter crashed. */
export async function expectFailure(start, setUp, message = '') {
  expect(await outcomeOf(start, setUp)).toMatchObject({
    outcome: 'failed',
    error: { name: 'AssertionError', message: expect.stringContaining(message) },
  });
}
