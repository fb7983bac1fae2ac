import { copyFileSync } from 'node:fs';
import { createMockLedger, createMockNetvisor, createMockTwinfield, sampleJournals } from '@crossledger/mock';
import { mockHandlers } from '@crossledger/mock/msw';
import { setupServer } from 'msw/node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { docExamples } from '#fixtures/doc-examples';
import { scratchFolder } from '#fixtures/support';

/** What the examples take as given: both ERPs, credentials in the environment, and a ledger file. */
function setScene() {
  const mocks = [createMockTwinfield, createMockNetvisor].map((create) =>
    create({ ledger: createMockLedger({ journals: sampleJournals(2025) }) }),
  );
  for (const { vendor, credentials } of mocks) {
    for (const [name, value] of Object.entries(credentials))
      vi.stubEnv(`${vendor}_${name.replace(/[A-Z]/g, '_$&')}`.toUpperCase(), value);
  }
  const server = setupServer(...mockHandlers(...mocks));
  server.listen({ onUnhandledRequest: 'error' });
  const [before, folder] = [process.cwd(), scratchFolder()];
  copyFileSync('test-fixtures/files/bakery.xaf', `${folder}/books.xaf`);
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    server.close();
  });
}

for (const { name, id, code } of docExamples()) {
  if (/from '(vitest|@crossledger\/contract)'/.test(code)) describe(name, async () => void (await import(id)));
  else {
    it(`${name} runs and prints something`, async () => {
      setScene();
      const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
      onTestFinished(() => log.mockRestore());
      await import(id);
      expect(log).toHaveBeenCalled();
    });
  }
}
