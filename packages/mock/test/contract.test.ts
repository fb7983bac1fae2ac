import { describeLedger } from '@crossledger/contract';
import { CrossledgerError } from '@crossledger/core';
import { createMockLedger } from '../src/index.js';
import { booksOf } from '../src/ledger/mock-ledger.js';

/** The source of a ledger in memory is its storage, so that is what fails. */
function failRead(ledger, after) {
  const storage = booksOf(ledger);
  const { entries } = storage;
  let reads = 0;
  storage.entries = () => {
    if (reads++ === after) throw new CrossledgerError('unavailable', 'The storage failed.');
    return entries.call(storage);
  };
  return () => {
    storage.entries = entries;
    return reads > after;
  };
}

describeLedger('the ledger in memory', (books) => {
  const ledger = createMockLedger(books);
  return {
    ledger,
    reopen: () => ledger,
    removeJournal: ledger.removeJournal,
    failRead: (after) => failRead(ledger, after),
  };
});
