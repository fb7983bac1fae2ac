import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CrossledgerError } from '@crossledger/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collect, scratchFolder } from '#fixtures/support';
import { bakeryJournals, bakeryNdjson, bakeryXaf, journalsOf, open, refusal, save } from '../test/files.js';
import { openLedgerFile } from './index.js';

describe('what is no ledger file', () => {
  it('names a missing file and an empty folder', async () => {
    const folder = scratchFolder();
    await expect(openLedgerFile(join(folder, 'gone.xaf'))).rejects.toMatchObject(refusal('not-found', /gone\.xaf/));
    await expect(openLedgerFile(folder)).rejects.toMatchObject(refusal('bad-file', /holds no ledger file/));
  });

  it('refuses an empty export, and says how that comes about', async () => {
    await expect(openLedgerFile(save('', 'none.ndjson'))).rejects.toMatchObject({
      code: 'bad-file',
      message: expect.stringContaining('is empty'),
      hint: expect.stringContaining('no journals'),
    });
  });

  it.each([
    ['a PDF', '%PDF-1.7\n', 'bad-file', /is a PDF/],
    ['a cut-off zip', 'PK\x03\x04\x14\0', 'bad-file', /cut off or damaged/],
    ['a cut-off gzip', gzipSync(bakeryXaf).subarray(0, 600), 'bad-file', /cut off or damaged/],
    ['a cut-off old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'bad-file', /workbook that is cut off/],
    ['a web page', '<!DOCTYPE html><html><body>', 'bad-file', /is a web page/],
    ['other XML', '<invoice/>', 'bad-file', /root element is <invoice>/],
    ['another table', 'Name;Town\n', 'bad-file', /Line 1 has the columns 1 "Name".*2 "Town"/],
    [
      'a DTD',
      bakeryXaf.replace('<auditfile', '<!DOCTYPE auditfile [<!ENTITY a "b">]>\n<auditfile'),
      'bad-file',
      /DTD \(line 2\)/,
    ],
    [
      'a DTD with markup in it',
      bakeryXaf.replace('<auditfile', '<!DOCTYPE a [<!ENTITY a "<b>">]><auditfile'),
      'bad-file',
      /DTD/,
    ],
    ['a cut-off file', bakeryXaf.slice(0, bakeryXaf.indexOf('<subledgers>')), 'bad-file', /cut off.*line 65/],
    ['a file cut off before its root', bakeryXaf.slice(0, 60), 'bad-file', /cut off/],
    ['XAF 1.0', '<auditfile><header><auditfileVersion>CLAIR1.00.00<', 'unsupported', /XAF 1\.0/],
    ['SIE 5', '<Sie xmlns="http://www.sie.se/sie5">', 'unsupported', /SIE 5/],
  ])('refuses %s', async (_, content, code, message) => {
    await expect(journalsOf(content)).rejects.toMatchObject(refusal(code, message));
  });
});

describe.each([
  ['XAF', bakeryXaf],
  ['NDJSON', bakeryNdjson],
  ['JSON', JSON.stringify(bakeryJournals)],
])('a ledger in %s', (_, content) => {
  it('filters by date and by period, which give different books', async () => {
    const file = await open(content);
    expect(await collect(file.journals({ to: '2026-01-31' }))).toEqual(bakeryJournals);
    expect(await collect(file.journals({ toPeriod: { year: 2025, number: 7 } }))).toEqual([bakeryJournals[0]]);
  });

  it('sums balances from the lines, without opening balances', async () => {
    expect(await (await open(content)).balances({ accounts: ['0500', '1300', '1600'] })).toEqual([
      { account: '1300', amount: '109.00' },
      { account: '1600', amount: '-1200.50' },
    ]);
  });

  it('keeps what a complete pass has learnt, and nothing from one that was left', async () => {
    const path = save(content);
    const [whole, left] = [await openLedgerFile(path), await openLedgerFile(path)];
    await collect(whole.journals());
    for await (const _ of left.journals()) break;
    rmSync(path);
    expect(await whole.findings()).toEqual([]);
    expect(await whole.daybooks()).toHaveLength(2);
    await expect(left.findings()).rejects.toMatchObject({ code: 'not-found' });
  });

  it('refuses a file that has changed since it was opened', async () => {
    const path = save(content);
    const file = await openLedgerFile(path);
    appendFileSync(path, '\n');
    await expect(collect(file.journals())).rejects.toMatchObject(refusal('bad-file', /has changed/));
  });

  it('stops at the next journal when cancelled, and stays usable', async () => {
    const file = await open(content);
    const controller = new AbortController();
    const journals = file.journals({ signal: controller.signal })[Symbol.asyncIterator]();
    await journals.next();
    controller.abort();
    await expect(journals.next()).rejects.toMatchObject({ code: 'aborted' });
    await expect(file.accounts({ signal: controller.signal })).rejects.toMatchObject({ code: 'aborted' });
    expect(await file.findings()).toEqual([]);
  });

  it('ends in a result or a typed error when a byte is damaged', async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 0, max: content.length - 1 }), fc.nat(255), async (at, byte) => {
        const bytes = Buffer.from(content);
        bytes[at] = byte;
        const outcome = await journalsOf(bytes).catch((error) => error);
        expect(outcome instanceof CrossledgerError || outcome.length === 2).toBe(true);
      }),
      { numRuns: 100 },
    );
  });
});
