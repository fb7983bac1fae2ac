import fc from 'fast-check';
import { expect, it } from 'vitest';
import { asWorkbook } from '../../test/books.js';
import { joined, list } from '../../test/folders.js';

const [jan, feb, late, mar] = ['2026-01-05 1 10.00', '2026-02-03 2 20.00', '2026-02-20 3 30.00', '2026-03-25 4 40.00'];

it('joins months in the order of their dates, whatever their names and formats', async () => {
  const files = { 'a.csv': list(mar), 'b.xlsx': await asWorkbook(list(feb, late)), 'c/d.csv': list(jan) };
  expect(await joined(files)).toMatchObject({ ids: ['2026//1', '2026//2', '2026//3', '2026//4'], findings: [] });
});

it('counts an entry in several files once', async () => {
  const books = await joined({ a: list(jan, feb, late), b: list(feb, late, mar), c: list(jan, feb, late, mar) });
  expect(books).toMatchObject({ ids: ['2026//1', '2026//2', '2026//3', '2026//4'], findings: ['overlap'] });
});

it('counts alike entries as often as one file has them', async () => {
  const fee = '2026-01-31 - 5.00';
  const books = await joined({ a: list('2026-01-05 - 1.00', fee, fee), b: list(fee, fee, '2026-02-03 - 5.00') });
  expect(books.dates).toEqual(['2026-01-05', '2026-01-31', '2026-01-31', '2026-02-03']);
  expect(new Set(books.ids).size).toBe(4);
  expect(books.findings).toEqual(['overlap']);
});

it('keeps numbers that start again apart, and earlier ids when a month is added', async () => {
  const months = { z: list('2026-01-05 1 10.00'), y: list('2026-02-05 1 10.00', '2026-02-06 2 3.00') };
  const ids = ['2026//1', '2026//1@2026-02-05', '2026//2'];
  expect(await joined(months)).toMatchObject({ ids, findings: ['numbers-restart'] });
  expect((await joined({ ...months, a: list('2026-03-05 1 10.00') })).ids).toEqual([...ids, '2026//1@2026-03-05']);
});

it.each([
  ['its amount', '2026-02-20 3 31.00', 5],
  ['its date', '2026-02-21 3 30.00', 5],
  ['its text', '2026-02-20 3 30.00 Power', 4],
])('blocks on an entry of which %s changed between two exports', async (_, edited, count) => {
  const books = await joined({ a: list(jan, feb, late), b: list(feb, edited, mar) });
  expect(books.ids).toHaveLength(count);
  expect(books.findings).toEqual(['changed-journal!', 'overlap']);
});

it('blocks on an entry that a later export has lost, and not on one that was booked late', async () => {
  expect((await joined({ a: list(jan, feb, late), b: list(jan, late, mar) })).findings).toContain('changed-journal!');
  expect((await joined({ a: list(jan, late), b: list(jan, feb, late, mar) })).findings).toEqual(['overlap']);
});

it('blocks on a missing month or year, unless the numbers run on or its file is empty', async () => {
  const missing = await joined({ a: list(jan), b: list(mar) });
  expect(missing).toMatchObject({ findings: ['gap!'], messages: expect.stringContaining('in 2026-02') });
  expect((await joined({ a: list('2024-12-05 1 1.00'), b: list(jan) })).findings).toEqual(['gap!']);
  expect((await joined({ a: list(jan), b: list('2026-03-25 2 1.00') })).findings).toEqual(['gap']);
  expect((await joined({ a: list(jan), b: list(mar), c: list() })).findings).toEqual(['gap']);
});

it('takes the date order and the decimal mark from the other files', async () => {
  const dates = await joined({ a: list('01/05/2026 1 1.00'), b: list('02/17/2026 2 1.00') });
  expect(dates.dates).toEqual(['2026-01-05', '2026-02-17']);
  const marks = await joined({ a: list('2026-01-05 1 "1,200"'), b: list('2026-02-17 2 "1,300.50"') });
  expect(marks.lines[0]).toBe('4000=1200.00 1100=-1200.00');
});

it('knows the same journals under other numbers in another format, and blocks on them in the same format', async () => {
  const renumbered = list('2026-01-05 A7 10.00', '2026-02-03 A8 20.00');
  const mixed = await joined({ a: list(jan, feb), b: await asWorkbook(renumbered) });
  expect(mixed).toMatchObject({ dates: ['2026-01-05', '2026-02-03'], findings: ['overlap'] });
  expect((await joined({ a: list(jan, feb), b: renumbered })).findings).toEqual(['overlap!']);
});

it.each([true, false])('gives the whole books from any ranges that cover them (numbered: %s)', async (isNumbered) => {
  const entry = fc.record({ day: fc.integer({ min: 1, max: 28 }), amount: fc.constantFrom('1.00', '2.00') });
  const cut = fc.record({ day: fc.integer({ min: 1, max: 28 }), overlap: fc.nat(9) });
  const property = fc.asyncProperty(fc.array(entry, { minLength: 8 }), fc.tuple(cut, cut), async (entries, cuts) => {
    const all = entries
      .toSorted((a, b) => a.day - b.day)
      .map(({ day, amount }, i) => ({ day, amount, date: `2026-01-${String(day).padStart(2, '0')}`, number: i + 1 }));
    const range = (from, to) =>
      list(
        ...all
          .filter(({ day }) => from <= day && day < to)
          .map(({ date, number, amount }) => `${date} ${isNumbered ? number : '-'} ${amount}`),
      );
    const [a, b] = cuts.toSorted((x, y) => x.day - y.day);
    const books = await joined({
      x: range(b.day, 29),
      y: range(1, a.day + a.overlap),
      z: range(a.day, b.day + b.overlap),
    });
    expect(books.dates.toSorted()).toEqual(all.map(({ date }) => date));
    expect(new Set(books.ids).size).toBe(all.length);
    expect(books.findings.filter((code) => code !== 'overlap')).toEqual([]);
  });
  await fc.assert(property, { seed: 18, numRuns: 25 });
});
