import { KeyNumbers } from '../key-numbers.js';
import type { Entry } from '../read/entry.js';

/** The entries whose money the other side has nowhere. Nothing is unpacked. */
export function loneAmong(entries: readonly Entry[], others: readonly Entry[]): Entry[] {
  if (entries.length === 0) return [];
  const wanted = new KeyNumbers(entries.length);
  for (const { money } of entries) wanted.add(money);
  const theirs = new Set(others.filter(({ money }) => wanted.has(money)).map(({ money }) => money));
  return entries.filter(({ money }) => !theirs.has(money));
}
