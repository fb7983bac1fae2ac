import { addAmounts } from '@crossledger/core';
import { createMockLedger, createMockTwinfield } from '@crossledger/mock';
import { collect, instantClock } from '#fixtures/support';
import { createTwinfield } from '../src/index.js';

/** The adapter on a mock. `calls` lists its requests to the web services, and `restart` gives a second client. */
export function connect({ books, options, ...mockOptions } = {}) {
  const clock = instantClock();
  const ledger = createMockLedger({ clock, ...books });
  const mock = createMockTwinfield({ ledger, ...mockOptions });
  const calls = [];
  const tokens = [];
  const settings = {
    ...mock.credentials,
    fetch: mock.fetch,
    clock,
    tokenStore: { load: async () => tokens.at(-1), save: async (token) => void tokens.push(token) },
    onEvent: (event) => event.url?.includes('/webservices/') && calls.push(event),
    ...options,
  };
  const restart = () => createTwinfield(settings);
  return { twinfield: restart(), restart, ledger, mock, clock, calls };
}

/** A line is its account, its amount, and whatever else it has. */
export const entry = (lines, more = {}, key = 'key') => ({
  key,
  draft: { date: '2025-03-10', lines: lines.map(([account, amount, rest]) => ({ account, amount, ...rest })), ...more },
});

export const journalsOf = (ledger, filter) => collect(ledger.journals(filter));

export function netOf({ lines }) {
  const net = {};
  for (const { account, amount } of lines) net[account] = addAmounts(net[account] ?? '0', amount);
  return Object.fromEntries(Object.entries(net).filter(([, amount]) => amount !== '0.00'));
}
