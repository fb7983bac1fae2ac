import assert from 'node:assert/strict';
import { comparePeriods, type Journal, type JournalFilter, journalSchema } from '@crossledger/core';
import { AWKWARD_TEXT, booksWith, detailed, HUGE, transfer, twoYearBooks } from '../books.js';
import type { Check } from '../check.js';
import { assertFails, assertHolds, assertKeepsFields, collect, essences, sumByAccount, twinOf } from '../comparing.js';

const RANGES: readonly JournalFilter[] = [
  {},
  { from: '2024-03-01', to: '2024-03-31' },
  { from: '2025-04-01' },
  { to: '2024-01-01' },
  { from: '2024-12-20', to: '2025-01-10' },
  { fromPeriod: { year: 2024, number: 4 }, toPeriod: { year: 2024, number: 4 } },
  { fromPeriod: { year: 2024, number: 1 }, toPeriod: { year: 2025, number: 3 } },
  { accounts: ['0110'] },
  { accounts: ['0110', '1600'], from: '2025-06-01' },
  { accounts: [] },
  { from: '2026-02-01' },
];
const FILTERS: readonly JournalFilter[] = [
  ...RANGES,
  { daybooks: ['ADJ'], to: '2024-12-31' },
  { statuses: ['provisional'] },
  { statuses: ['final'] },
];

/** Written apart from the filter that adapters share, so that the two cannot be wrong together. */
function byHand(journals: readonly Journal[], filter: JournalFilter): Journal[] {
  return journals.filter(({ date, period, daybook = '', status = 'final', lines }) => {
    const own = period ?? { year: Number(date.slice(0, 4)), number: Number(date.slice(5, 7)) };
    return [
      date >= (filter.from ?? date),
      date <= (filter.to ?? date),
      comparePeriods(own, filter.fromPeriod ?? own) >= 0,
      comparePeriods(own, filter.toPeriod ?? own) <= 0,
      filter.daybooks?.includes(daybook),
      filter.statuses?.includes(status),
      filter.accounts?.some((code) => lines.some(({ account }) => account === code)),
    ].every((fits) => fits !== false);
  });
}

const VALID = transfer('2025-03-10', '10.00');
const VOIDED = transfer('2025-03-10', '20.00', { status: 'void' });

export const readingChecks: readonly Check[] = [
  {
    name: 'gives every journal once, with debit positive',
    books: twoYearBooks,
    run: ({ ledger, books }) => assertHolds(ledger, books.journals),
  },
  {
    name: 'gives journals as plain data of the model, with ids that are unique and stable',
    books: twoYearBooks,
    async run({ ledger }) {
      const journals = await collect(ledger.journals());
      for (const journal of journals)
        assert.deepEqual(journal, JSON.parse(JSON.stringify(journalSchema.parse(journal))));
      const byId = (all: readonly Journal[]): Map<string, Journal> => new Map(all.map((one) => [one.id, one]));
      assert.equal(byId(journals).size, journals.length, 'Two journals have one id');
      assert.deepEqual(byId(await collect(ledger.journals())), byId(journals));
    },
  },
  {
    name: 'reads amounts past 2^53 cents exactly',
    async run({ ledger }) {
      const journals = await collect(ledger.journals({ from: '2025-06-15', to: '2025-06-15' }));
      assert.ok(
        journals.some(({ lines }) => lines.some(({ amount }) => amount === HUGE)),
        `No line has ${HUGE}`,
      );
    },
  },
  {
    name: 'reads each field that it holds, and text as text',
    async run({ ledger }) {
      const given = detailed('2025-12-31', AWKWARD_TEXT);
      assertKeepsFields(ledger, await twinOf(ledger, given), given);
    },
  },
  {
    name: 'reads the period as data, not from the date',
    holds: 'period',
    async run({ ledger, books }) {
      const odd = books.journals.filter(({ date, period }) => Number(date.slice(5, 7)) !== period?.number);
      for (const given of odd) assert.deepEqual((await twinOf(ledger, given)).period, given.period);
    },
  },
  {
    name: 'filters as one would by hand',
    books: twoYearBooks,
    async run({ ledger }) {
      const all = await collect(ledger.journals());
      for (const filter of FILTERS) {
        const journals = essences(await collect(ledger.journals(filter)));
        assert.deepEqual({ filter, journals }, { filter, journals: essences(byHand(all, filter)) });
      }
      await assertFails(() => collect(ledger.journals({ from: '2025-02-30' })), 'invalid-input');
    },
  },
  {
    name: 'gives balances that equal the sum of the lines',
    books: twoYearBooks,
    reads: 'balances',
    async run({ ledger }) {
      const all = await collect(ledger.journals());
      for (const filter of RANGES) {
        const balances = sumByAccount(byHand(all, filter)).filter(
          ({ account }) => filter.accounts?.includes(account) !== false,
        );
        assert.deepEqual({ filter, balances: await ledger.balances(filter) }, { filter, balances });
      }
    },
  },
  {
    name: 'leaves a void journal out of the journals and the balances',
    holds: 'status',
    books: () => booksWith([VALID, VOIDED]),
    async run({ ledger }) {
      await assertHolds(ledger, [VALID]);
      if (ledger.capabilities.read.includes('balances'))
        assert.deepEqual(await ledger.balances(), sumByAccount([VALID]));
    },
  },
  {
    name: 'does not repeat the opening journal as opening balances',
    reads: 'openingBalances',
    async run({ ledger }) {
      const balances = (await ledger.openingBalances?.()) ?? [];
      assert.deepEqual(
        balances.filter(({ amount }) => amount !== '0.00'),
        [],
      );
    },
  },
  {
    name: 'stops a read when its signal fires, and does not pass it off as whole',
    async run({ ledger }) {
      const stop = new AbortController();
      const read = async (): Promise<void> => {
        for await (const _ of ledger.journals({ signal: stop.signal })) stop.abort();
      };
      await assertFails(read, 'aborted');
    },
  },
];
