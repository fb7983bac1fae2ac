import { CrossledgerError, negateAmount } from '@crossledger/core';
import { createMockLedger } from '@crossledger/mock';
import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { CHECKS, runCheck } from '../src/run.js';

const withAmounts = (journal, change) => ({
  ...journal,
  lines: journal.lines.map((line) => ({ ...line, amount: change(line.amount) })),
});
const reading = (change) => (ledger) => ({
  async *journals(filter) {
    yield* change(await collect(ledger.journals(filter)));
  },
});

const BREAKAGES = {
  'float amounts': [
    reading((all) => all.map((one) => withAmounts(one, (amount) => Number(amount).toFixed(2)))),
    'reads amounts past 2^53 cents exactly',
  ],
  'a dropped last page': [
    reading((all) => all.slice(0, Math.floor(all.length / 100) * 100 || undefined)),
    'gives every journal once, with debit positive',
  ],
  'a blind resend': [
    (ledger, network) => ({
      async post(entries, options) {
        const results = await ledger.post(entries, options);
        if (network.losesAnswer) for (const { draft } of entries) ledger.putJournal({ ...draft, id: 'again' });
        network.losesAnswer = false;
        return results;
      },
    }),
    'books once when the answer is lost',
  ],
  'a sign that is flipped both ways': [
    (ledger) => ({
      ...reading((all) => all.map((one) => withAmounts(one, negateAmount)))(ledger),
      post: (entries) =>
        ledger.post(entries.map(({ key, draft }) => ({ key, draft: withAmounts(draft, negateAmount) }))),
    }),
    'gives every journal once, with debit positive',
  ],
  'an ignored filter': [
    (ledger) => ({ journals: (filter) => ledger.journals({ ...filter, daybooks: undefined }) }),
    'filters as one would by hand',
  ],
  'unescaped text': [
    reading((all) => JSON.parse(JSON.stringify(all).replaceAll('&', '&amp;'))),
    'reads each field that it holds, and text as text',
  ],
  'forgotten removals': [
    (ledger) => ({ changes: async (...args) => ({ ...(await ledger.changes(...args)), removed: [] }) }),
    'reports a removed journal as a change',
  ],
  'a read that is declared and missing': [
    () => ({ openItems: () => Promise.reject(new CrossledgerError('unsupported', 'No.')) }),
    'gives each list that it declares as plain data of the model, and refuses the others',
  ],
  'a write that is declared and missing': [
    () => ({ reverse: undefined }),
    'has each write that it declares, and refuses the others',
  ],
};

async function failures(breakage) {
  const setUp = (books) => {
    const ledger = createMockLedger(books);
    const network = {};
    return {
      ledger: { ...ledger, ...breakage(ledger, network) },
      removeJournal: ledger.removeJournal,
      loseNextAnswer: () => Object.assign(network, { losesAnswer: true }),
    };
  };
  const failed = [];
  for (const check of CHECKS) if ((await runCheck(check, setUp)).outcome === 'failed') failed.push(check.name);
  return failed;
}

it('finds nothing in a sound adapter', async () => expect(await failures(() => ({}))).toEqual([]));

it.each(Object.entries(BREAKAGES))('fails an adapter with %s', async (_, [breakage, check]) => {
  expect(await failures(breakage)).toContain(check);
});
