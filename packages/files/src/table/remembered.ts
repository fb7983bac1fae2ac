const MOST_TEXTS = 10_000;

/** Reads each text once. A ledger repeats its few dates and codes on row after row. */
export function remembered<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, { readonly value: T }>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined) return found.value;
    const value = read(text);
    if (known.size === MOST_TEXTS) known.clear();
    if (text.length < 100) known.set(text, { value });
    return value;
  };
}
