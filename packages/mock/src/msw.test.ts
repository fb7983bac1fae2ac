import { createNetvisor } from '@crossledger/netvisor';
import { createTwinfield } from '@crossledger/twinfield';
import { setupServer } from 'msw/node';
import { expect, it, onTestFinished } from 'vitest';
import { createMockNetvisor, createMockTwinfield } from './index.js';
import { mockHandlers } from './msw.js';

it("answers both adapters at the vendors' own addresses", async () => {
  const [twinfield, netvisor] = [createMockTwinfield(), createMockNetvisor()];
  const server = setupServer(...mockHandlers(twinfield, netvisor));
  server.listen({ onUnhandledRequest: 'error' });
  onTestFinished(() => server.close());
  for (const ledger of [createTwinfield(twinfield.credentials), createNetvisor(netvisor.credentials)]) {
    expect(await ledger.accounts()).toContainEqual(expect.objectContaining({ code: '0110', name: 'Machines' }));
  }
});
