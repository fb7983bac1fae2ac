import { describeLedger } from '@crossledger/contract';
import { createMockNetvisor } from '@crossledger/mock';
import { throughMsw } from '#fixtures/through-msw';
import { createNetvisor } from '../src/index.js';

const open = (options) => createNetvisor({ ...options, defaultProduct: 'GENERAL' });

describeLedger(
  'Netvisor',
  throughMsw((ledger) => createMockNetvisor({ ledger }), open),
);
