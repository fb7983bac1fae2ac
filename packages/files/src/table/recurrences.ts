/** The last line of each key that comes back after rows with another key or none. */
export type Recurrences = ReadonlyMap<string, number>;

/** Where journals end, so that each can be given out before the rest of the table is read. */
export interface JournalEnds {
  /** Keys have the year and the daybook. They have only the number where rows take those from the rows above. */
  readonly hasSeries: boolean;
  readonly recurrences: Recurrences;
}

export const numberKey = (year: number | undefined, daybook: string | undefined, number: string): string =>
  `${year ?? ''}\n${daybook ?? ''}\n${number}`;

/** `stretch` gives the key and the last line of each unbroken stretch of rows with one key. */
export function recurrencesOf(count: number, stretch: (i: number) => readonly [string, number]): Recurrences {
  const seen = new Set<string>();
  const lastLines = new Map<string, number>();
  for (let i = 0; i < count; i++) {
    const [key, line] = stretch(i);
    const before = seen.size;
    if (seen.add(key).size === before) lastLines.set(key, line);
  }
  return lastLines;
}

/** How far a table has been read. */
export interface Progress {
  readonly line: number;
  /** The key of the latest row, which the next rows can have too. */
  readonly key: string | undefined;
}

export function isComplete(key: string, progress: Progress, recurrences: Recurrences): boolean {
  return key !== progress.key && (recurrences.get(key) ?? 0) <= progress.line;
}
