import { fileURLToPath } from 'node:url';
import { JournalTally } from '@crossledger/core/adapter';
import { expect, it } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { openLedgerFile } from '../src/index.js';

const journalsIn = async (path) => collect((await openLedgerFile(path)).journals());
const inCase = (name) =>
  journalsIn(fileURLToPath(new URL(`../../../test-fixtures/cases/files/${name}`, import.meta.url)));

it('reads a FEC with no flags', async () => {
  expect(await inCase('fec.txt')).toMatchObject([
    {
      lines: [
        { account: '613200', amount: '1200.00' },
        { account: '512000', amount: '-1200.00' },
      ],
    },
  ]);
});

it('reads a DATEV batch with no flags', async () => {
  expect(await inCase('datev.csv')).toMatchObject([
    {
      date: '2026-03-25',
      lines: [
        { account: '1200', amount: '-1200.00' },
        { account: '4210', amount: '1200.00' },
      ],
    },
  ]);
});

it('reads a web page that is named .xls as it reads the same table in CSV', async () => {
  const journals = await inCase('web-page.xls');
  expect(journals).toHaveLength(3);
  expect(journals).toEqual(await inCase('plain.csv'));
});

it
  .skipIf(noSamples)
  .each([
    'banana-transactions.xls',
    'odoo-move-import.xls',
    'odoo-move-import.ods',
    'datev-extf-banana.csv',
    'datev-extf-ruby-gem.csv',
  ])('gives the known lines, debit and credit of %s', async (name) => {
  const tally = new JournalTally();
  for (const journal of await journalsIn(samplePath(`exports/${name}`))) tally.add(journal);
  expect(tally.totals).toMatchObject(JSON.parse(readSample('exports/expected.json'))[name]);
});
