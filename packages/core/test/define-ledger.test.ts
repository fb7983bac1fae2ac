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
