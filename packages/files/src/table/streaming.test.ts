import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { booksOf, rows } from '../../test/books.js';
import { journalsOf, open } from '../../test/files.js';
import { csvRows } from './csv.js';

/** Wide rows, so that a few dozen of them span several pieces of the file. */
const wide = (header, lines) => rows(`${header},Filler`, ...lines.map((line) => `${line},${'x'.repeat(4000)}`));
const pair = (start) => [`${start},4000,5.00,`, `${start},1100,,5.00`];
const many = (start) => Array.from({ length: 60 }, (_, i) => pair(start(i + 2))).flat();

describe('a long table', () => {
  const HEADER = 'Date,Daybook,Journal number,Account,Debit,Credit';
  const middle = many((number) => `2026-01-06,M,${number}`);

  it.each([
    ['with numbers', (number) => `2026-01-05,M,${number}`],
    ['without numbers', () => '2026-01-05,M,'],
    ['whose numbers restart in each daybook', (number) => `2026-01-05,B${Math.floor(number / 5000)},${number % 5000}`],
  ])('%s gives journals before its end is read', async (_, start) => {
    const lines = Array.from({ length: 6000 }, (_, i) => pair(start(i))).flat();
    const file = await open(rows(HEADER, ...lines, '2026-01-05,Z,9,4000,five,'));
    const journals = file.journals()[Symbol.asyncIterator]();
    expect((await journals.next()).value.lines).toHaveLength(2);
    await expect(file.findings()).rejects.toThrow(/line 12002: "five" is not an amount/);
  });

  it.each([
    ['states its daybook', ['2026-01-05,M,1,1100,,5.00']],
    ['takes its daybook from above', ['2026-01-05,M,1,1100,,2.00', '2026-01-05,,1,1100,,3.00']],
  ])('keeps a journal whole and first when a far row %s', async (_, last) => {
    const journals = await journalsOf(wide(HEADER, ['2026-01-05,M,1,4000,5.00,', ...middle, ...last]));
    expect(journals).toHaveLength(61);
    expect(journals[0]).toMatchObject({ id: '2026/M/1', lines: { length: 1 + last.length } });
  });

  it('gives a number that comes back its place after the first', async () => {
    const journals = await journalsOf(wide(HEADER, [...pair('2026-01-05,M,1'), ...middle, ...pair('2026-02-05,M,1')]));
    expect(journals.slice(0, 3).map(({ id }) => id)).toEqual(['2026/M/1', '2026/M/1#2', '2026/M/2']);
  });

  it('keeps a scattered journal of an exported table whole', async () => {
    const line = (id, amount) => `${id},2026-01-05,4000,${amount},,`;
    const lines = [line('a', '5.00'), ...middle.map((_, i) => line(i, '0.00')), line('a', '-5.00')];
    const journals = await journalsOf(wide('journal,date,account,amount,lineDescription,partyRole', lines));
    expect(journals[0]).toMatchObject({ id: 'a', lines: [{ amount: '5.00' }, { amount: '-5.00' }] });
  });

  it.each([
    [0, []],
    [1, ['closing-balance']],
  ])('holds a running balance to its lines when one line is off by %i', async (slip, findings) => {
    const lines = Array.from({ length: 400 }, (_, i) => [
      `2026-01-05,${i + 1},1100,${i === 250 ? 2 + slip : 2}.00,,${102 + 2 * i}.00`,
      `2026-01-05,${i + 1},8000,,2.00,-${102 + 2 * i}.00`,
    ]);
    const books = await booksOf(rows('Date,Journal number,Account,Debit,Credit,Balance', ...lines.flat()));
    expect(books).toMatchObject({ openings: ['1100=100.00', '8000=-100.00'], findings });
  });

  it('gives no journal a currency when the last names another', async () => {
    const lines = [...middle.map((line) => `${line},EUR`), ...pair('2026-02-05,M,99').map((line) => `${line},USD`)];
    const content = wide(`${HEADER},Currency`, lines);
    expect((await journalsOf(content)).filter(({ currency }) => currency)).toEqual([]);
    expect((await booksOf(content)).findings).toEqual(['mixed-currencies']);
  });
});

it('splits any text into the records that csv-parse gives', async () => {
  const PARTS = ['a', 'é', ',', ',', '\n', '\r\n', '"a,b"', '"a\nb"', '""', '" a"', ' ', '\t', '\u00a0', '"', '\r'];
  let seed = 18;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const options = { record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true, ltrim: true };
  for (let round = 0; round < 1500; round++) {
    const text = `${Array.from({ length: below(10) }, () => PARTS[below(PARTS.length)]).join('')}\nz`;
    const cut = below(text.length);
    const pieces = (async function* () {
      yield* [text.slice(0, cut), text.slice(cut)];
    })();
    const ours = await collect(csvRows('test', pieces, ',')).then(
      (batches) => batches.flat().map(({ cells }) => cells),
      () => 'refused',
    );
    const theirs = await Promise.resolve()
      .then(() => parse(text, options))
      .catch(() => 'refused');
    expect(ours, JSON.stringify(text)).toEqual(theirs);
  }
});
