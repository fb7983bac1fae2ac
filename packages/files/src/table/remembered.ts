const MOST_TEXTS = 10_000;
const LONGEST_TEXT = 100;

interface Known<T> {
  readonly text: string;
  readonly value: T;
}

/** Reads each text once. A ledger repeats its few dates and codes on row after row. */
export function remembered<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, Known<T>>();
  let latest: Known<T> | undefined;
  return (text) => {
    if (latest?.text === text) return latest.value;
    latest = known.get(text);
    if (latest === undefined) {
      latest = { text, value: read(text) };
      if (known.size === MOST_TEXTS) known.clear();
      if (text.length <= LONGEST_TEXT) known.set(text, latest);
    }
    return latest.value;
  };
}
