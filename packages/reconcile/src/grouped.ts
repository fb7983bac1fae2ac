/** The items by a key, in their order. Those without a key are left out. */
export function grouped<T, K>(items: Iterable<T>, keyOf: (item: T) => K | undefined): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** How often each value occurs, the commonest first. */
export function tallied<T>(values: Iterable<T>): [value: T, count: number][] {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** At most that many, evenly spread. */
export function sampled<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most);
  return Array.from({ length: Math.ceil(items.length / step) || 0 }, (_, at) => items[at * step]).filter(
    (item) => item !== undefined,
  );
}
