import { CrossledgerError } from '@crossledger/core';
import { badFile, USE_A_KNOWN_FORMAT } from '../refusals.js';
import type { Encoding } from './encoding.js';

export function packingOf(head: Buffer): 'zip' | 'gzip' | undefined {
  const start = head.toString('hex', 0, 4);
  if (start === '504b0304' || start === '504b0506') return 'zip';
  return start.startsWith('1f8b') ? 'gzip' : undefined;
}

export function notRead(name: string, what: string, hint: string): CrossledgerError {
  return new CrossledgerError('unsupported', `${name} is ${what}, which Crossledger does not read.`, { hint });
}

/** Refuses what is not text, by its name where the first bytes tell. */
export function refuseBinary(name: string, head: Buffer, encoding: Encoding): void {
  const start = head.toString('latin1', 0, 8);
  if (start.startsWith('%PDF-')) throw badFile(`${name} is a PDF, not a ledger file.`, USE_A_KNOWN_FORMAT);
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    throw notRead(
      name,
      'an old Excel workbook (.xls), or one with a password',
      'Save it as XLSX or CSV, without a password.',
    );
  }
  if (start.startsWith('7z\xbc\xaf') || start.startsWith('Rar!')) {
    throw notRead(name, 'a 7z or RAR archive', 'Unpack it, and name the ledger file inside.');
  }
  if (!encoding.name.startsWith('utf-16') && head.subarray(0, 512).includes(0)) {
    throw badFile(`${name} holds binary data, not a ledger.`, USE_A_KNOWN_FORMAT);
  }
}
