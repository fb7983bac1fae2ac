import { expect, it } from 'vitest';
import { rows } from '../../test/books.js';
import { refusal } from '../../test/files.js';
import { joined, list, openFolder } from '../../test/folders.js';

const [jan, early, mid, late, mar] = ['01-15 1 11', '02-03 2 23', '02-15 3 37', '02-26 4 41', '03-15 5 59'].map(
  (journal) => `2025-${journal}.00`,
);
const budget = (date) => rows('Date,Account,Amount', `${date},8400,-5000.00`, `${date},4210,5000.00`);

it('blocks on a file of another layout in the same months, and names it in its warnings', async () => {
  const books = await joined({ a: list(jan), b: list(early, mid), 'budget.csv': budget('2025-02-28') });
  expect(books).toMatchObject({ findings: ['stray-file!'], messages: expect.stringMatching(/^"budget.csv" has/) });
  expect((await books.ledger.layout())?.notes).toEqual(Array(2).fill(expect.stringMatching(/^"budget.csv": /)));
  expect((await joined({ a: list(jan), b: list(early, mid), c: budget('2025-03-31') })).findings).toEqual([]);
});

it('blocks on a short gap only where numbers are missing', async () => {
  const summer = (number) => list(`2025-05-15 ${number} 1.00`, `2025-07-15 ${number + 1} 2.00`);
  expect((await joined({ a: list(jan, mar), b: summer(40) })).findings).toEqual(['gap!']);
  expect((await joined({ a: list(jan, mar), b: summer(6) })).findings).toEqual([]);
});

it('tells numbers that start again with the year from those that skip', async () => {
  const year = (first, number) => list(`${first} ${number} 1.00`, `${first.slice(0, 4)}-10-15 ${number + 1} 2.00`);
  expect((await joined({ a: year('2025-01-05', 250001), b: year('2026-01-05', 260001) })).findings).toEqual([]);
  expect((await joined({ a: year('2025-01-05', 1), b: year('2026-01-05', 40) })).findings).toEqual(['gap!']);
});

it.each([
  ['feb-mar.csv', true],
  ['Februar bis März 2025.csv', true],
  ['2025-02_2025-03.csv', true],
  ['2025-02-15_2025-03-31.csv', false],
  ['15 feb-mar.csv', false],
])('tells from the name %s whether it lost its first journal', async (name, isLost) => {
  const { findings } = await joined({ a: list(jan, early, mid, late), [name]: list(mid, late, mar) });
  expect(findings.includes('changed-journal!')).toBe(isLost);
});

it('blocks where an export of the same months lost its last journal', async () => {
  const files = (name) => ({ 'jan-mar.csv': list(jan, early, mar), [name]: list(jan, early) });
  expect((await joined(files('jan-mar-again.csv'))).findings).toContain('changed-journal!');
  expect((await joined(files('jan-feb.csv'))).findings).toEqual(['overlap']);
});

it('settles 1.200 by a sibling, and names that sibling when it is broken', async () => {
  const a = list('2025-01-15 1 1.200');
  expect((await joined({ a, b: list('2025-02-15 2 "5,50"') })).lines[0]).toBe('4000=1200.00 1100=-1200.00');
  await expect(openFolder({ a, b: list('2025-02-15 2 5,50') })).rejects.toMatchObject(
    refusal('bad-file', /b, line \d/),
  );
});
