import { createMockLedger } from '@crossledger/mock';
import { mockHandlers } from '@crossledger/mock/msw';
import { setupServer } from 'msw/node';
import { collect, instantClock } from './support.js';

/** The contract's set-up for an adapter on its mock, at the vendor's own address. */
export const throughMsw = (createMock, createAdapter) => (books) => {
  const clock = instantClock();
  const mock = createMock(createMockLedger({ ...books, clock }));
  const server = setupServer(...mockHandlers(mock));
  server.listen({ onUnhandledRequest: 'error' });
  // Books that were made just now would all count as recent changes.
  clock.advance(30 * 86_400_000);
  const reopen = () => createAdapter({ ...mock.credentials, clock });
  return {
    ledger: reopen(),
    reopen,
    loseNextAnswer: () => mock.inject('answer-lost', { on: 'write' }),
    async removeJournal(id) {
      const { date, lines } = await reopen().journal(id);
      const stored = await collect(mock.ledger.journals({ from: date, to: date }));
      mock.ledger.removeJournal(stored.find((one) => one.lines[0].amount === lines[0].amount).id);
    },
    close: () => server.close(),
  };
};
