import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeLedger } from '@crossledger/contract';
import { scratchFolder } from '#fixtures/support';
import { JOURNAL_COLUMNS, journalRows, openLedgerFile } from '../src/index.js';
import { asXaf } from './as-xaf.js';
import { csv } from './tables.js';

const WRITERS = {
  NDJSON: ({ journals }) => journals.map((journal) => `${JSON.stringify(journal)}\n`).join(''),
  XAF: asXaf,
  CSV: ({ journals }) => {
    const columns = Object.keys(JOURNAL_COLUMNS);
    return csv([columns, ...journals.flatMap(journalRows).map((row) => columns.map((name) => row[name] ?? ''))]);
  },
};

for (const [format, write] of Object.entries(WRITERS)) {
  describeLedger(format, async (books) => {
    const path = join(scratchFolder(), 'books');
    writeFileSync(path, write(books));
    return { ledger: await openLedgerFile(path) };
  });
}
