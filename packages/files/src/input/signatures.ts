import { CrossledgerError } from '@crossledger/core';
import { badFile, USE_A_KNOWN_FORMAT } from '../refusals.js';
import type { Encoding } from './encoding.js';

const UNPACK = 'Unpack it, and name the ledger file inside.';

/** Refuses what is not text, by its name where the first bytes tell. */
export function refuseBinary(name: string, head: Buffer, encoding: Encoding): void {
  const start = head.toString('latin1');
  const notRead = (what: string, hint: string): Error =>
    new CrossledgerError('unsupported', `${name} is ${what}, which Crossledger does not read.`, { hint });

  if (start.startsWith('%PDF-')) throw badFile(`${name} is a PDF, not a ledger file.`, USE_A_KNOWN_FORMAT);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) {
    const isOffice = /\[Content_Types\]\.xml|xl\/workbook|opendocument/.test(start);
    throw isOffice ? notRead('a workbook or document', USE_A_KNOWN_FORMAT) : notRead('a zip archive', UNPACK);
  }
  if (start.startsWith('\x1f\x8b')) throw notRead('a gzip archive', UNPACK);
  if (start.startsWith('\xd0\xcf\x11\xe0')) throw notRead('a workbook or document', USE_A_KNOWN_FORMAT);
  if (!encoding.name.startsWith('utf-16') && head.subarray(0, 512).includes(0)) {
    throw badFile(`${name} holds binary data, not a ledger.`, USE_A_KNOWN_FORMAT);
  }
}
