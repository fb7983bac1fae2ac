import { describeLedger } from '@crossledger/contract';
import { createMockTwinfield } from '@crossledger/mock';
import { throughMsw } from '#fixtures/through-msw';
import { createTwinfield } from '../src/index.js';

const withVariants = (variants) => throughMsw((ledger) => createMockTwinfield({ ledger, variants }), createTwinfield);

describeLedger('Twinfield', withVariants({}));
describeLedger(
  'Twinfield without free texts',
  withVariants({ freeTexts: false, browseRows: 'account', browseOptimizes: false }),
);
