import { join } from 'node:path';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { noPostgres, startPostgres } from '#fixtures/postgres';
import { scratchFolder } from '#fixtures/support';
import { connect } from '../src/database.js';
import { openState } from '../src/index.js';

/** Runs tests on both databases. `fresh()` gives an empty one, and each `open()` of it stands for another process. */
export function onBothDatabases(tests) {
  const opener = (location) => {
    const closing = async (opening) => {
      const opened = await opening;
      onTestFinished(() => opened.close());
      return opened;
    };
    return {
      open: (options = {}) => closing(openState({ ...location, ...options })),
      raw: () => closing(connect(location)),
    };
  };
  describe('on SQLite', () => tests(async () => opener({ file: join(scratchFolder(), 'state.db') })));
  describe.skipIf(noPostgres)('on PostgreSQL', () => {
    let server;
    beforeAll(async () => {
      server = await startPostgres();
    });
    afterAll(() => server?.stop());
    tests(async () => opener({ url: await server.newDatabase() }));
  });
}
