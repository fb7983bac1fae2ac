import { describeLedger } from '@crossledger/contract';
import { createMockTwinfield } from '@crossledger/mock';
import { expect, it, onTestFinished } from 'vitest';
import { onMock } from '#fixtures/on-mock';
import { throughMsw } from '#fixtures/through-msw';
import { createTwinfield } from '../src/index.js';

const withVariants = (variants) => onMock((ledger) => createMockTwinfield({ ledger, variants }), createTwinfield);

describeLedger('Twinfield', withVariants({}));
describeLedger(
  'Twinfield without free texts',
  withVariants({ freeTexts: false, browseRows: 'account', browseOptimizes: false }),
);

it("reaches the vendor's own address with the global fetch", async () => {
  const { ledger, close } = throughMsw((books) => createMockTwinfield({ ledger: books }), createTwinfield)({});
  onTestFinished(close);
  expect(await ledger.accounts()).not.toEqual([]);
});
