import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeLedger } from '@crossledger/contract';
import { scratchFolder } from '#fixtures/support';
import { openLedgerFile } from '../src/index.js';
import { asXaf } from './as-xaf.js';

const WRITERS = {
  NDJSON: ({ journals }) => journals.map((journal) => `${JSON.stringify(journal)}\n`).join(''),
  XAF: asXaf,
};

for (const [format, write] of Object.entries(WRITERS)) {
  describeLedger(format, async (books) => {
    const path = join(scratchFolder(), 'books');
    writeFileSync(path, write(books));
    return { ledger: await openLedgerFile(path) };
  });
}
