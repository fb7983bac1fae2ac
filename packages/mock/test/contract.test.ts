import { describeLedger } from '@crossledger/contract';
import { createMockLedger } from '../src/index.js';

describeLedger('the ledger in memory', (books) => {
  const ledger = createMockLedger(books);
  return { ledger, reopen: () => ledger, removeJournal: ledger.removeJournal };
});
