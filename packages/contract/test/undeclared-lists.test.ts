import { defineLedger } from '@crossledger/core/adapter';
import { expect, it } from 'vitest';
import { expectFailure, outcomeOf } from './breaking.js';

const withAccounts = (accountsOf) => (books) => {
  const journals = [...books.journals];
  const ledger = defineLedger({
    company: () => books.company,
    accounts: () => accountsOf(books),
    journals: () => journals,
    book: async (draft) => `new-${journals.push({ ...draft, id: `new-${journals.length + 1}` })}`,
  });
  return { ledger };
};

it.each([
  ['refuses a closed period', { outcome: 'skipped', reason: 'the ledger does not read periods' }],
  ['refuses an unknown daybook', { outcome: 'skipped', reason: 'the ledger does not read daybooks' }],
  ['refuses an unknown account', { outcome: 'passed' }],
  ['writes nothing for a check', { outcome: 'passed' }],
])('asks of a ledger with only accounts what it declares: %s', async (check, outcome) => {
  const setUp = withAccounts(({ accounts }) => accounts);
  expect(await outcomeOf(check, setUp)).toEqual(outcome);
});

it('fails such a ledger when it books an unknown account', () =>
  expectFailure(
    'refuses an unknown account',
    withAccounts(({ accounts }) => [...accounts, { ...accounts[0], code: '4999' }]),
  ));
