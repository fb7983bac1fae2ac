import { describeLedger } from '@crossledger/contract';
import { createMockLedger } from '@crossledger/mock';
import { newWarehouse } from './warehouse.js';

describeLedger('a copy', async (books) => {
  const warehouse = newWarehouse();
  await warehouse.sync('books', createMockLedger(books));
  return { ledger: (await warehouse.copy('books')).ledger };
});
