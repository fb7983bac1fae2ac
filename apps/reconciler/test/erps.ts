import { writeFileSync } from 'node:fs';
import {
  createMockLedger,
  createMockNetvisor,
  createMockTwinfield,
  sampleJournals,
  startMockServer,
} from '@crossledger/mock';
import { onTestFinished } from 'vitest';

/** Serves both mocks with last year's sample books, writes the config, and keeps hold of the mocks. */
export async function serveErps(cli, { options = {}, journals = sampleJournals(new Date().getFullYear() - 1) } = {}) {
  const twinfield = createMockTwinfield({ ledger: createMockLedger({ journals }) });
  const netvisor = createMockNetvisor({ ledger: createMockLedger({ journals }) });
  const { url, close } = await startMockServer([twinfield, netvisor]);
  onTestFinished(close);
  const connections = {
    twinfield: { type: 'twinfield', ...twinfield.credentials, loginUrl: url, ...options },
    netvisor: { type: 'netvisor', ...netvisor.credentials, baseUrl: url, ...options },
  };
  const configure = (more = {}) =>
    writeFileSync(cli.path('crossledger.config.json'), JSON.stringify({ connections, ...more }));
  configure();
  return { twinfield, netvisor, connections, configure };
}
