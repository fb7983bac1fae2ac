import { createHash } from 'node:crypto';
import type { Entry } from './statement.js';

const HASH_LENGTH = 12;

export const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, HASH_LENGTH);

/** Stays the same between downloads, since it holds nothing of the entry's position. */
export const contentOf = ({ amount, text, payments }: Entry): string => hashOf([amount, text, payments]);

export const sameEntry = (entry: Entry): string =>
  `${entry.date} ${entry.amount} ${entry.bankReference ?? contentOf(entry)}`;

export const sameMoney = ({ date, amount }: Entry): string => `${date} ${amount}`;

/** The entries that are known already. They pair one to one, so two alike entries need two known ones. */
export function copiesAmong(
  entries: readonly Entry[],
  known: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Entry[] {
  if (known.length === 0) return [];
  const counts = new Map<string, number>();
  for (const key of known.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return entries.filter((entry) => {
    const key = keyOf(entry);
    const left = counts.get(key) ?? 0;
    counts.set(key, left - 1);
    return left > 0;
  });
}
