import { sumAmounts } from '@crossledger/core';
import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { createMockLedger } from './mock-ledger.js';
import { sampleJournals } from './sample-journals.js';

const draft = {
  date: '2025-03-10',
  lines: [
    { account: '4100', amount: '10' },
    { account: '1100', amount: '-10' },
  ],
};

it('accepts its own sample year, which balances', async () => {
  const ledger = createMockLedger();
  const results = await ledger.post(sampleJournals(2025).map((journal) => ({ key: journal.id, draft: journal })));
  expect(new Set(results.map(({ outcome }) => outcome))).toEqual(new Set(['posted']));
  expect(sumAmounts((await ledger.balances()).map(({ amount }) => amount))).toBe('0.00');
});

it('names every reason for a refusal', async () => {
  const ledger = createMockLedger();
  ledger.setPeriodStatus({ year: 2025, number: 3 }, 'closed');
  const lines = [{ account: '9', amount: '1.005', party: { role: 'customer', code: 'X' } }];
  const [{ problems }] = await ledger.post([{ key: 'k', draft: { ...draft, currency: 'SEK', lines } }]);
  expect(problems.map(({ code }) => code).sort()).toEqual([
    'other-currency',
    'period-closed',
    'too-precise',
    'unbalanced',
    'unknown-account',
    'unknown-party',
  ]);
});

it('books an invoice with tax, control account and due date filled in', async () => {
  const ledger = createMockLedger();
  const lines = [
    { account: '8000', amount: '100', tax: { code: 'VH' } },
    { account: '8010', amount: '0.50', tax: { code: 'VH' } },
  ];
  await ledger.postInvoices([
    { key: 'i', draft: { kind: 'sales', number: 'A-1', party: '1001', date: '2025-03-10', lines } },
  ]);
  const [journal] = await collect(ledger.journals());
  expect(journal).toMatchObject({
    daybook: 'VRK',
    reference: 'A-1',
    dueDate: '2025-04-09',
    period: { year: 2025, number: 3 },
  });
  expect(journal.lines.map(({ account, amount }) => `${account} ${amount}`)).toEqual([
    '1300 121.61',
    '8000 -100.00',
    '8010 -0.50',
    '1530 -21.11',
  ]);
  expect(await ledger.openItems({ role: 'customer' })).toMatchObject([{ party: '1001', openAmount: '121.61' }]);
});

it('reverses a journal once', async () => {
  const ledger = createMockLedger();
  const [{ id }] = await ledger.post([{ key: 'k', draft }]);
  expect([(await ledger.reverse(id)).outcome, (await ledger.reverse(id)).outcome]).toEqual([
    'posted',
    'already-posted',
  ]);
  expect(await ledger.balances()).toEqual([]);
});

it('tells what changed since a cursor', async () => {
  const ledger = createMockLedger({ journals: ['a', 'b', 'c', 'd'].map((id) => ({ ...draft, id })) });
  const { cursor } = await ledger.changes();
  ledger.putJournal({ ...draft, id: 'a', date: '2021-01-01' });
  ledger.putJournal({ ...draft, id: 'b', status: 'void' });
  ledger.removeJournal('c');
  const { changed, removed } = await ledger.changes(cursor);
  expect([(await collect(changed)).map(({ id }) => id), removed.toSorted()]).toEqual([['a'], ['b', 'c']]);
});

it('keeps the fields of a party that a save leaves out', async () => {
  const ledger = createMockLedger({
    parties: [{ role: 'customer', code: '1', name: 'Café', phone: '1', address: { city: 'Delft' } }],
  });
  await ledger.saveParty({ role: 'customer', code: '1', phone: '', address: { country: 'NL' } });
  expect(await ledger.parties()).toEqual([
    { role: 'customer', code: '1', name: 'Café', address: { city: 'Delft', country: 'NL' } },
  ]);
});
