import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { bageriSie, bakeryJournals, bakeryXaf, journalsOf, open, refusal } from '../../test/files.js';
import { zip } from '../../test/tables.js';

it('reads a file in a gzip, in a zip, and in both', async () => {
  const archive = await zip({
    'export/books.XAF': bakeryXaf,
    '__MACOSX/._books.XAF': '\0\0',
    'readme.txt': 'Your export',
  });
  for (const content of [gzipSync(bakeryXaf), archive, gzipSync(archive)])
    expect(await journalsOf(content)).toEqual(bakeryJournals);
});

it('asks which file, when a zip holds the ledgers of several companies', async () => {
  const archive = await zip({ 'a.xaf': bakeryXaf, 'b.se': bageriSie });
  await expect(open(archive)).rejects.toMatchObject({
    message: expect.stringMatching(/"b.se" has SEK, and "a.xaf" EUR/),
    hint: expect.stringContaining('--entry'),
  });
  expect((await open(archive, { entry: 'b.se' })).format).toBe('sie4');
});

it('notices a wrong checksum', async () => {
  const archive = await zip({ 'b.se': bageriSie });
  archive[archive.lastIndexOf('PK\x01\x02') + 16] ^= 1;
  await expect(journalsOf(archive)).rejects.toMatchObject(refusal('bad-file', /checksum/));
});

it('refuses what unpacks beyond all proportion, too many layers and an endless row', async () => {
  const endless = `#FLAGGA 0\n${'\n'.repeat(40 * 2 ** 20)}`;
  await expect(journalsOf(await zip({ 'a.se': endless }))).rejects.toMatchObject(
    refusal('limit-exceeded', /300 times/),
  );
  await expect(journalsOf(gzipSync(endless))).rejects.toMatchObject(refusal('limit-exceeded', /300 times/));
  await expect(open(gzipSync(gzipSync(gzipSync(gzipSync(bageriSie)))))).rejects.toMatchObject(
    refusal('limit-exceeded', /3 layers/),
  );
  await expect(journalsOf(`Date,Account,Amount\n${','.repeat(2 ** 21)}`)).rejects.toMatchObject(
    refusal('limit-exceeded', /1 MB/),
  );
});
