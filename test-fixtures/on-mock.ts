import { createMockLedger } from '@crossledger/mock';
import { failingReads } from './failing-reads.js';
import { collect, instantClock } from './support.js';

/** The contract's set-up for an adapter on its mock. */
export const onMock = (createMock, createAdapter) => (books) => {
  const clock = instantClock();
  const mock = createMock(createMockLedger({ ...books, clock }));
  const { fetch, failRead } = failingReads(mock);
  // Books that were made just now would all count as recent changes.
  clock.advance(30 * 86_400_000);
  const reopen = () => createAdapter({ ...mock.credentials, clock, fetch });
  return {
    ledger: reopen(),
    reopen,
    failRead,
    loseNextAnswer: () => mock.inject('answer-lost', { on: 'write' }),
    async removeJournal(id) {
      const { date, lines } = await reopen().journal(id);
      const stored = await collect(mock.ledger.journals({ from: date, to: date }));
      mock.ledger.removeJournal(stored.find((one) => one.lines[0].amount === lines[0].amount).id);
    },
  };
};
