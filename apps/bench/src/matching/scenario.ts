import type { Journal } from '@crossledger/core';
import { Random } from '../random.js';
import { inventJournal } from './books.js';
import { PLANTS, summaryOf } from './plants.js';

/** Journals that truly belong together. */
export interface Truth {
  readonly kind: string;
  readonly left: readonly Journal[];
  readonly right: readonly Journal[];
}

/** Books and a copy of them with unrelated ids, in which each kind of difference is planted in about 1 of 150 journals. */
export function plantDifferences(count: number, seed: number): Truth[] {
  const random = new Random(seed);
  const waiting = new Set(Array.from({ length: count }, (_, n) => inventJournal(random, n)));
  const truths: Truth[] = [];
  const add = (kind: string, left: Journal[], right: Journal[]): void => {
    for (const journal of left) waiting.delete(journal);
    truths.push({
      kind,
      left,
      right: right.map((journal, i) => ({ ...journal, id: `${random.between(0, 1e9)}-${truths.length}-${i}` })),
    });
  };

  const salesByDay = new Map<string, Journal[]>();
  for (const journal of waiting) {
    if (journal.lines[2]?.account === '1530' && !salesByDay.get(journal.date)?.push(journal))
      salesByDay.set(journal.date, [journal]);
  }
  for (const sales of salesByDay.values()) {
    const parts = random.chance(0.03) ? sales : random.chance(0.2) ? sales.slice(0, random.between(2, 3)) : [];
    if (parts.length > 1)
      add(parts === sales && parts.length > 3 ? 'daily summary' : 'merged', parts, [summaryOf(parts)]);
  }
  const plants = Object.entries(PLANTS);
  for (const journal of waiting) {
    const isForeign = journal.lines[0]?.foreign !== undefined;
    const [kind, plant] =
      isForeign && random.chance(0.2)
        ? ['currency', PLANTS.currency]
        : random.chance(plants.length / 150)
          ? random.pick(plants)
          : [];
    const altered = plant?.(journal, random);
    add(altered && kind ? kind : 'unchanged', [journal], altered ?? [journal]);
  }
  return truths;
}
