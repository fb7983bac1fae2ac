import { count, printable } from '@crossledger/reports/internal/text';
import type { Io } from '../io.js';

const shownAt = new WeakMap<Io['stderr'], number>();

/** Shows how far a long job is, on standard error: in place on a terminal, and now and then in a log. */
export function showProgress({ stderr }: Pick<Io, 'stderr'>, text: string): void {
  const now = Date.now();
  const last = shownAt.get(stderr);
  if (last !== undefined && now - last < (stderr.isTTY ? 200 : 10_000)) return;
  shownAt.set(stderr, now);
  // The first call only starts the clock, so quick jobs stay silent.
  if (last !== undefined) stderr.write(stderr.isTTY ? `\x1b[2K${printable(text)}\r` : `${printable(text)}\n`);
}

export function clearProgress({ stderr }: Pick<Io, 'stderr'>): void {
  if (shownAt.delete(stderr) && stderr.isTTY) stderr.write('\x1b[2K');
}

export function readingProgress(
  io: Pick<Io, 'stderr'>,
  names: readonly string[],
): (ledger: number, lines: number) => void {
  return (ledger, lines) => showProgress(io, `${names[ledger]}: read ${count(lines, 'line')}`);
}
