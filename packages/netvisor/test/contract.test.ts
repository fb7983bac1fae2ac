import { describeLedger } from '@crossledger/contract';
import { createMockNetvisor } from '@crossledger/mock';
import { expect, it, onTestFinished } from 'vitest';
import { onMock } from '#fixtures/on-mock';
import { throughMsw } from '#fixtures/through-msw';
import { createNetvisor } from '../src/index.js';

const createMock = (ledger) => createMockNetvisor({ ledger });
const open = (options) => createNetvisor({ ...options, defaultProduct: 'GENERAL' });

describeLedger('Netvisor', onMock(createMock, open));

it("reaches the vendor's own address with the global fetch", async () => {
  const { ledger, close } = throughMsw(createMock, open)({});
  onTestFinished(close);
  expect(await ledger.accounts()).not.toEqual([]);
});
