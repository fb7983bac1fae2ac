import type { Journal, Line } from '@crossledger/core';
import { liftMarker } from '@crossledger/core/adapter';

/** A line or journal that is being filled in. */
export type Open<T> = { -readonly [K in keyof T]: T[K] };

/** The marker in the first of these texts that has one. */
export function markerIn(...texts: readonly (string | undefined)[]): string | undefined {
  for (const text of texts) {
    const marker = text && liftMarker(text).marker;
    if (marker) return marker;
  }
  return undefined;
}

/** Sets a line's description, and lifts a marker out of it into the journal. */
export function describeLine(journal: Open<Journal>, line: Open<Line>, written: string | undefined): void {
  const { marker, text } = liftMarker(written);
  if (marker) journal.marker ??= marker;
  if (text) line.description = text;
}

/** A number that all lines have is the journal's. The VAT lines that Twinfield makes cannot have one. */
export function hoistReference(journal: Open<Journal>, lines: readonly Open<Line>[]): void {
  const reference = journal.reference ?? lines.find((line) => line.reference)?.reference;
  if (reference === undefined) return;
  const shared = lines.every((line) => (line.reference ? line.reference === reference : line.tax));
  if (!shared && journal.reference === undefined) return;
  journal.reference = reference;
  for (const line of lines) if (line.reference === reference) delete line.reference;
}
