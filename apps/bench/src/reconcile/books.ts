import type { Journal } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { inventJournal } from '../matching/books.js';
import { PLANTS } from '../matching/plants.js';
import { Random } from '../random.js';

const ALTERED = 1 / 12;
const SAME_AMOUNT = [
  { account: '1100', amount: '9.95' },
  { account: '8000', amount: '-9.95' },
];

/** Tries plants until one suits the journal. */
function altered(journal: Journal, random: Random): Journal[] {
  for (;;) {
    const copies = random.pick(Object.values(PLANTS))(journal, random);
    if (copies) return copies;
  }
}

/**
 * One side of books as NDJSON, with 30% of the journals at a few list prices. One in twelve differs on the right, where
 * the ids are unrelated. The first `sameAmount` journals differ only in their dates.
 */
export function* side(isRight: boolean, lines: number, sameAmount: number): Generator<string> {
  const [random, plants] = [new Random(1), new Random(2)];
  for (let n = 0, written = 0; written < lines; n++) {
    const journal: Journal =
      n < sameAmount
        ? { id: `L${n}`, date: addDays('2025-01-01', n % 365), lines: SAME_AMOUNT }
        : inventJournal(random, n);
    written += journal.lines.length;
    const copies = isRight && plants.chance(ALTERED) ? altered(journal, plants) : [journal];
    for (const [i, copy] of copies.entries()) {
      yield `${JSON.stringify(isRight ? { ...copy, id: `${plants.between(0, 1e9)}-${n}-${i}` } : copy)}\n`;
    }
  }
}
