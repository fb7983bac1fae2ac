import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { bakeryJournals, bakeryXaf, open, refusal } from '../../test/files.js';
import { folderOf, joined, list, openFolder } from '../../test/folders.js';
import { zip } from '../../test/tables.js';
import { openLedgerFile } from '../index.js';

const books = list('2026-01-05 1 10.00');

it('passes over litter, and says so', async () => {
  const litter = {
    '.DS_Store': '\0\0',
    'data/state.db': '\0',
    'index.html': '<html><body><p>Your export</p></body></html>',
    'invoice.pdf': '%PDF-1.4',
    'readme.txt': 'Dear Anna,\nExported on 2026-03-01, 12:00, by Piet.\nThe total is 10.00.',
  };
  const { contents } = await openFolder({ ...litter, 'books.csv': books });
  expect(contents.read).toEqual([{ name: 'books.csv', format: 'csv' }]);
  expect(contents.passedOver.map(({ name }) => name).sort()).toEqual(
    Object.keys(litter).map((name) => name.replace('/state.db', '')),
  );
});

it.each([
  ['odd.csv', 'Foo;Bar;Baz\nx;12,50;13,50\n'],
  ['odd.html', '<html><table><tr><td>Foo<td>Bar<tr><td>12.50<td>13.50</table></html>'],
  ['odd.qif', '!Type:Bank\nT-10.00\n^\nT-11.00\n^\nT-12.00\n^\n'],
  ['cut.csv', `${books}2026-01-06,2,4000,Rent,ten,\n`],
  ['empty.csv', ''],
])('refuses a zip with %s, which it cannot read, and names it', async (name, content) => {
  await expect(open(await zip({ 'books.csv': books, [name]: content }))).rejects.toMatchObject(
    refusal('bad-file', name),
  );
});

it('follows links without going round, and refuses deep subfolders', async () => {
  const folder = folderOf({ 'a/books.csv': books });
  symlinkSync(folder, join(folder, 'a', 'up'), 'junction');
  expect(await collect((await openLedgerFile(folder)).journals())).toHaveLength(1);
  await expect(openFolder({ '1/2/3/4/5/6/books.csv': books })).rejects.toMatchObject(
    refusal('limit-exceeded', /5 levels/),
  );
  await expect(openFolder({})).rejects.toMatchObject(refusal('bad-file', /no ledger file/));
});

it('reads only the entry that is named', async () => {
  const files = { 'a.csv': books, 'b.csv': list('2026-02-05 2 10.00') };
  expect((await joined(files, { entry: 'b.csv' })).ids).toEqual(['2026//2']);
});

const cuts = [bakeryXaf.indexOf('<journal>'), bakeryXaf.lastIndexOf('<journal>')];
const part = (number, text) => `<?xml version="1.0"?>\n<!-- Vervolgbestand ${number} van 3 -->\n${text}`;
const parts = {
  'c.xaf': bakeryXaf.slice(0, cuts[0]),
  'b.xaf': part(2, bakeryXaf.slice(...cuts)),
  'a.xaf': part(3, bakeryXaf.slice(cuts[1])),
};

it('reads the parts of a split audit file as one', async () => {
  const ledger = await openFolder(parts);
  expect(await collect(ledger.journals())).toEqual(bakeryJournals);
  expect(await ledger.findings()).toEqual([]);
});

it('does not pass off a split audit file that lacks a part as whole', async () => {
  const { 'a.xaf': last, 'b.xaf': middle, 'c.xaf': first } = parts;
  await expect(joined({ first, middle })).rejects.toMatchObject(refusal('bad-file', /lacks part 3 of 3/));
  await expect(joined({ middle, last })).rejects.toMatchObject(refusal('bad-file', /without its first part/));
  const holed = await joined({ first, last });
  expect(holed.findings).toContain('partial-file!');
  expect(holed.messages).toContain('lacks part 2 of 3');
});

it("counts the year's opening balances once where each period's audit file repeats them", async () => {
  const sales = bakeryXaf.slice(...cuts);
  const purchases = bakeryXaf.slice(cuts[1], bakeryXaf.indexOf('<subledgers>'));
  const period = (other) => bakeryXaf.replace(other, '').replace(/<linesCount>5.*/, '');
  expect(await joined({ a: period(sales), b: period(purchases) })).toMatchObject({
    ids: bakeryJournals.map(({ id }) => id),
    openings: ['1300=50.00', '0500=-50.00', '1600=0.00'],
    findings: [],
  });
});
