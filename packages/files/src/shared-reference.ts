import type { Line } from '@crossledger/core';

/** A reference on which all lines that have one agree belongs to the journal. */
export function withSharedReference(lines: readonly Line[]): { reference?: string; lines: readonly Line[] } {
  const reference = lines.find((line) => line.reference !== undefined)?.reference;
  if (reference === undefined || lines.some((line) => (line.reference ?? reference) !== reference)) return { lines };
  return { reference, lines: lines.map(({ reference: _, ...line }) => line) };
}
