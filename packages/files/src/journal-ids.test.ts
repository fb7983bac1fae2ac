import fc from 'fast-check';
import { expect, it } from 'vitest';
import { JournalIds } from './journal-ids.js';

function idsOf(numbers, year = 2016) {
  const ids = new JournalIds('books');
  return numbers.map((number) => ids.next(year, 'VRK', number));
}

it('adds the year unless the number starts with it', () => {
  expect(idsOf(['201600001', '7', '201500001'])).toEqual(['VRK/201600001', '2016/VRK/7', '2016/VRK/201500001']);
});

it('counts repeated and empty numbers in order of occurrence', () => {
  expect(idsOf(['7', undefined, '7', undefined, '7'])).toEqual([
    '2016/VRK/7',
    '2016/VRK/',
    '2016/VRK/7#2',
    '2016/VRK/#2',
    '2016/VRK/7#3',
  ]);
});

it('never gives an id twice, within a year or across years', () => {
  const number = fc.constantFrom('', '#2', '7', '7#2', '7#3', '7#2#2', '20161', '20171');
  fc.assert(
    fc.property(fc.array(number, { maxLength: 30 }), (numbers) => {
      expect(new Set([...idsOf(numbers, 2016), ...idsOf(numbers, 2017)]).size).toBe(numbers.length * 2);
    }),
  );
});
