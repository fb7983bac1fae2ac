import { mockHandlers } from '@crossledger/mock/msw';
import { setupServer } from 'msw/node';
import { onMock } from './on-mock.js';

/** Like `onMock`, but with the global `fetch` at the vendor's own address. That takes about twice as long. */
export const throughMsw = (createMock, createAdapter) => (books) => {
  const server = setupServer();
  let mock;
  const setUp = onMock(
    (ledger) => {
      mock = createMock(ledger);
      return mock;
    },
    ({ fetch, ...options }) => {
      server.resetHandlers(...mockHandlers({ ...mock, fetch }));
      return createAdapter(options);
    },
  );
  server.listen({ onUnhandledRequest: 'error' });
  return { ...setUp(books), close: () => server.close() };
};
