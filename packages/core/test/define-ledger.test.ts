import { describeLedger } from '@crossledger/contract';
import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { defineLedger, journalMatcher, sumJournals } from '../src/adapter/index.js';
import { CrossledgerError } from '../src/index.js';

const company = () => ({ currency: 'EUR' });
const draft = (amount) => ({
  date: '2025-03-01',
  lines: [
    { account: '4100', amount },
    { account: '1100', amount: `-${amount}` },
  ],
});
const entries = (...amounts) => amounts.map((amount) => ({ key: amount, draft: draft(amount) }));

describeLedger('a defined ledger of journals alone', ({ journals }) => ({
  ledger: defineLedger({ company, journals: () => journals }),
}));

describeLedger('a defined ledger with lists, balances and posting', (books) => {
  const journals = [...books.journals];
  let losesAnswer = false;
  const open = () =>
    defineLedger({
      company: () => books.company,
      journals: () => journals,
      balances: ({ from, to }) => sumJournals(journals.filter(journalMatcher({ from, to }))),
      ...Object.fromEntries(
        ['accounts', 'parties', 'dimensions', 'periods', 'daybooks', 'taxCodes'].map((list) => [
          list,
          () => books[list],
        ]),
      ),
      settleMs: 1,
      async book(marked) {
        const id = `new-${journals.length}`;
        journals.push({ ...marked, id });
        if (!losesAnswer) return id;
        losesAnswer = false;
        throw new Error('The connection broke.');
      },
    });
  const loseNextAnswer = () => {
    losesAnswer = true;
  };
  return { ledger: open(), reopen: open, loseNextAnswer };
});

it('gives amounts their one spelling, and refuses a number', async () => {
  const read = (amount) =>
    collect(defineLedger({ company, journals: () => [{ id: 'J1', ...draft(amount) }] }).journals());
  expect((await read('5'))[0].lines[0].amount).toBe('5.00');
  await expect(read(0.1)).rejects.toMatchObject({
    code: 'bad-response',
    message: expect.stringMatching(/J1.*lines\[0\].amount/),
  });
});

it('stops posting to a system that loses the marker', async () => {
  const journals = [];
  const book = async ({ marker: _, ...rest }) => String(journals.push({ ...rest, id: String(journals.length + 1) }));
  expect(await defineLedger({ company, journals: () => journals, book }).post(entries('1.00', '2.00'))).toMatchObject([
    { outcome: 'posted', warnings: [{ code: 'marker-lost' }] },
    { outcome: 'refused', problems: [{ code: 'marker-lost' }] },
  ]);
});

it("passes on the system's refusal", async () => {
  const book = () => Promise.reject(new CrossledgerError('refused', 'The till is closed.'));
  expect(await defineLedger({ company, journals: () => [], book }).post(entries('1.00'))).toMatchObject([
    { outcome: 'refused', retryable: false, problems: [{ message: 'The till is closed.' }] },
  ]);
});

it('knows the errors of another copy of the package, and keeps subclasses apart', () => {
  class Own extends CrossledgerError {}
  const foreign = Object.assign(new Error('Away.'), { [Symbol.for('crossledger.error')]: true });
  const errors = [foreign, new Own('timeout', ''), new Error('Plain.')];
  expect(errors.map((error) => [error instanceof CrossledgerError, error instanceof Own])).toEqual([
    [true, false],
    [true, true],
    [false, false],
  ]);
});

describeLedger('a defined ledger that posts and has no lists', (books) => {
  const journals = [...books.journals];
  const book = async (marked) => `new-${journals.push({ ...marked, id: `new-${journals.length + 1}` })}`;
  return { ledger: defineLedger({ company, journals: () => journals, book }) };
});

/** `read` says which of its journals the connector gives. */
function systemWithBalances(read, afterBooking = () => {}) {
  const journals = [];
  const open = () =>
    defineLedger({
      company,
      journals: () => read(journals),
      balances: () => sumJournals(journals.filter(journalMatcher({}))),
      settleMs: 1,
      async book(marked) {
        journals.push({ ...marked, id: `J${journals.length + 1}` });
        afterBooking();
        return `J${journals.length}`;
      },
    });
  return { journals, open };
}

it("books nothing when the journals that it searched miss the system's own balances", async () => {
  const { journals, open } = systemWithBalances((all) => all.slice(0, 1));
  await open().post(entries('1.00', '2.00'));
  const refusal = { code: 'bad-response', message: expect.stringContaining('own balances on 1100, 4100') };
  await expect(open().post(entries('2.00'))).rejects.toMatchObject(refusal);
  await expect(open().check(entries('2.00'))).rejects.toMatchObject(refusal);
  expect(journals).toHaveLength(2);
});

it('does not send again when the answer is lost and the search is short', async () => {
  const loseAnswer = () => {
    throw new Error('The connection broke.');
  };
  const { journals, open } = systemWithBalances(() => [], loseAnswer);
  expect(await open().post(entries('1.00'))).toMatchObject([{ outcome: 'unknown' }]);
  expect(journals).toHaveLength(1);
});

it('posts beside a void journal, and when somebody books during its search', async () => {
  const { journals, open } = systemWithBalances(function* (all) {
    yield* all;
    if (all.length === 1) all.push({ id: 'other', ...draft('7.00') });
  });
  journals.push({ id: 'void', status: 'void', ...draft('9.00') });
  expect(await open().post(entries('1.00'))).toMatchObject([{ outcome: 'posted' }]);
});

it.each([
  [{ acounts: () => [] }, /does not know "acounts". It knows company, journals, accounts/],
  [{ journals: undefined }, /needs "journals" to be a function/],
  [{ accounts: [] }, /needs "accounts" to be a function/],
  [{ holds: ['memo'] }, /does not know "memo" in holds. It knows daybook/],
])('names what is wrong with a source (%#)', (more, message) => {
  expect(() => defineLedger({ company, journals: () => [], ...more })).toThrow(message);
});
