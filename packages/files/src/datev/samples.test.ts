import { sumAmounts } from '@crossledger/core';
import { expect, it } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { openLedgerFile } from '../index.js';

it.skipIf(noSamples).each(['datev-extf-banana.csv', 'datev-extf-ruby-gem.csv'])('reads %s', async (name) => {
  const expected = JSON.parse(readSample('exports/expected.json'))[name];
  const journals = await collect((await openLedgerFile(samplePath(`exports/${name}`))).journals());
  const amounts = journals.flatMap(({ lines }) => lines.map(({ amount }) => amount));
  expect(amounts).toHaveLength(expected.lines);
  expect(sumAmounts(amounts.filter((amount) => !amount.startsWith('-')))).toBe(expected.debit);
});
