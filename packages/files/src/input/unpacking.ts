import { CrossledgerError } from '@crossledger/core';
import { badFile, EXPORT_AGAIN, pastLimit } from '../refusals.js';

// Real books pack to between a tenth and a sixtieth of their size.
const HIGHEST_RATIO = 300;
const ALWAYS_FINE = 32 * 2 ** 20;
const LARGEST = 32 * 2 ** 30;

export function checkUnpackedSize(name: string, unpacked: number, packed: number): void {
  if (unpacked > LARGEST) throw pastLimit(`${name} unpacks to over 32 GB.`);
  if (unpacked > ALWAYS_FINE && unpacked > packed * HIGHEST_RATIO) {
    throw pastLimit(`${name} unpacks to over ${HIGHEST_RATIO} times its size, which no real books do.`);
  }
}

export function brokenArchive(name: string, cause: unknown): CrossledgerError {
  if (cause instanceof CrossledgerError) return cause;
  const reason = cause instanceof Error ? cause.message.split('. ')[0]?.replace(/\p{Cc}/gu, ' ') : 'unknown cause';
  return badFile(`${name} is cut off or damaged, and cannot be unpacked (${reason}).`, EXPORT_AGAIN);
}
