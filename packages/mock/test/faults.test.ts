import { createNetvisor } from '@crossledger/netvisor';
import { createTwinfield } from '@crossledger/twinfield';
import { setupServer } from 'msw/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { collect, instantClock } from '#fixtures/support';
import {
  createMockLedger,
  createMockNetvisor,
  createMockTwinfield,
  sampleJournals,
  startMockServer,
} from '../src/index.js';
import { mockHandlers } from '../src/msw.js';

const entry = {
  key: 'a',
  draft: {
    date: '2026-03-01',
    lines: [
      { account: '4100', amount: '1' },
      { account: '1100', amount: '-1' },
    ],
  },
};

describe.each([
  ['twinfield', createMockTwinfield, createTwinfield, 'loginUrl'],
  ['netvisor', createMockNetvisor, createNetvisor, 'baseUrl'],
])('%s', (vendor, createMock, createAdapter, urlOption) => {
  function connect(books) {
    const clock = instantClock();
    const mock = createMock({ ledger: createMockLedger({ clock, ...books }) });
    return {
      mock,
      clock,
      open: (options = { fetch: mock.fetch }) => createAdapter({ ...mock.credentials, clock, ...options }),
    };
  }
  const writes = (mock) => mock.requests.filter(({ write }) => write).map(({ status }) => status);

  it.each([
    ['refused-before-commit', [undefined, 200]],
    ['answer-lost', [undefined]],
    ['committed-late', [504]],
    ['cut-off-body', [200]],
    ['slow-body', [200]],
    ['rate-limited', [429, 200]],
    ['server-error', [500, 200]],
    ['html-page', [200, 200]],
    ['maintenance', [503, 200]],
  ])('books a write once that meets %s', async (fault, statuses) => {
    const { mock, open } = connect({ journals: sampleJournals(2025).slice(0, 3) });
    mock.inject(fault, { on: 'write' });
    expect(await open().post([entry])).toMatchObject([{ outcome: 'posted' }]);
    expect([writes(mock), await mock.posted()]).toMatchObject([statuses, [{ date: '2026-03-01' }]]);
  });

  it('lets a token expire', async () => {
    const { mock, open } = connect();
    mock.inject('expired-token', { on: 'write' });
    await open()
      .post([entry])
      .catch(() => undefined);
    expect(writes(mock)).toEqual(vendor === 'twinfield' ? [401, 200] : [401]);
  });

  it('commits late only when the time has come', async () => {
    const { mock, open, clock } = connect();
    mock.inject('committed-late', { on: 'write', delayMs: 1_800_000, times: 3 });
    const ledger = open();
    expect(await ledger.post([entry])).toMatchObject([{ outcome: 'unknown' }]);
    expect(await collect(ledger.journals())).toEqual([]);
    clock.advance(1_800_000);
    expect(await collect(ledger.journals())).not.toEqual([]);
  });

  it.each(['msw', 'HTTP'])('breaks a real connection over %s', async (transport) => {
    const { mock, open } = connect();
    const server = transport === 'msw' ? setupServer(...mockHandlers(mock)) : await startMockServer([mock]);
    server.listen?.({ onUnhandledRequest: 'error' });
    onTestFinished(() => server.close());
    mock.inject('answer-lost');
    await expect(open({ [urlOption]: server.url, attempts: 1 }).accounts()).rejects.toMatchObject({
      code: 'unavailable',
    });
  });

  it('gives the same faults for the same seed', async () => {
    const faults = async (seed) => {
      const { mock, open } = connect();
      mock.scheduleFaults({ seed, rate: 0.4, faults: ['rate-limited', 'slow-body'] });
      await open({ fetch: mock.fetch, attempts: 20 }).post([entry]);
      return mock.requests.map(({ fault }) => fault);
    };
    expect(await faults(1)).toEqual(await faults(1));
    expect(await faults(1)).not.toEqual(await faults(2));
  });
});

it('refuses a fault that it does not know', () => {
  expect(() => createMockNetvisor().inject('fire')).toThrow(/Bad fault/);
});
