import { JournalTally } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { openLedgerFile } from '../index.js';

describe.skipIf(noSamples)('tables that other programs exported', () => {
  it.each([
    ['banana-general-ledger.xlsx', {}],
    ['banana-transactions.xls', {}],
    ['auditanalytics-gl.csv', {}],
    ['bexio-journal-2022.csv', {}],
    ['bexio-journal-2022.xlsx', {}],
    ['civicrm-batch.csv', {}],
    ['infoniqa-sage50-2024.csv', {}],
    ['isacompta-exchange.csv', {}],
    ['odoo-move-import.csv', {}],
    ['rxaf-export.csv', {}],
    ['bank-ing-2015.csv', {}],
    ['odoo-move-import.csv', { columns: { date: 1, account: 3, debit: 7, credit: 8 } }],
  ])('gives the known figures of %s', async (name, options) => {
    const file = await openLedgerFile(samplePath(`exports/${name}`), options);
    const tally = new JournalTally();
    for await (const journal of file.journals()) tally.add(journal);
    expect(tally.totals).toMatchObject(JSON.parse(readSample('exports/expected.json'))[name]);
    expect(await file.findings()).toEqual([]);
  });
});
