import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { CrossledgerError, journalSchema } from '@crossledger/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { noSamples, samplePath } from '#fixtures/samples';
import { bageriSie, bakeryXaf, journalsOf, saftFile, xaf2 } from './files.js';
import { csv, table, zip } from './tables.js';

const edit = fc.record({
  removed: fc.constantFrom(0, 1, 1, 7, 60, 1e9),
  inserted: fc.constantFrom(
    '',
    '"',
    '<',
    '>',
    '{',
    '}',
    ';',
    ',',
    '.',
    '-',
    '\n',
    '\0',
    '\xff',
    '0',
    '9'.repeat(70),
    '&',
    ' ',
  ),
});

function survives(bytes) {
  return fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(edit, fc.nat(bytes.length)), { minLength: 1, maxLength: 3 }), async (edits) => {
      let text = bytes.toString('latin1');
      for (const [{ removed, inserted }, at] of edits) text = text.slice(0, at) + inserted + text.slice(at + removed);
      const outcome = await journalsOf(Buffer.from(text, 'latin1')).catch((error) => error);
      if (Array.isArray(outcome)) expect(outcome.map((journal) => journalSchema.parse(journal))).toEqual(outcome);
      else expect(outcome).toBeInstanceOf(CrossledgerError);
    }),
    { numRuns: 150 },
  );
}

describe('a damaged file ends in valid journals or a typed error', () => {
  it.each([
    ['XAF 2.0', () => xaf2(['4100', 'debit', '5'], ['1100', 'credit', '5'])],
    ['XAF 3.2', () => bakeryXaf],
    ['SAF-T', () => saftFile],
    ['SIE', () => bageriSie],
    ['CSV', () => csv(table())],
    ['XLSX', () => writeXlsx(table()).toBuffer()],
    ['zip', () => zip({ 'a.se': bageriSie })],
    ['gzip', () => gzipSync(bageriSie)],
  ])('%s', async (_, content) => survives(Buffer.from(await content())));

  it
    .skipIf(noSamples)
    .each([
      'csv/tasenor-general-journal.csv',
      'csv/tasenor-general-ledger.csv',
      'saf-t/ruby-saft-1.30.xml',
      'xaf/standard-example-4.0.xaf',
      'sie/kontek-lon.si',
    ])('%s', (name) => survives(readFileSync(samplePath(`ledger-files/${name}`))));
});
