import { CrossledgerError } from '@crossledger/core';
import { badFile, USE_A_KNOWN_FORMAT } from '../refusals.js';
import type { Encoding } from './encoding.js';

export function packingOf(head: Buffer): 'zip' | 'gzip' | undefined {
  const start = head.toString('hex', 0, 4);
  if (start === '504b0304' || start === '504b0506') return 'zip';
  return start.startsWith('1f8b') ? 'gzip' : undefined;
}

/** The container of old Office documents, which also holds an XLSX workbook that has a password. */
export const isCompoundFile = (head: Buffer): boolean => head.toString('hex', 0, 4) === 'd0cf11e0';

/** Before Excel 5 a workbook had no container, and some exporters still write it so. */
export const isBareXls = (head: Buffer): boolean => /^090[0248](04|06|08|10)00/.test(head.toString('hex', 0, 4));

const PROLOGUE = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->)*/s;
const HTML_START =
  /^<(!doctype\s+html|(html|head|body|meta|title|link|style|table|div|center|font|h[1-6]|p|b|br)[\s/>])/i;

/** Which kind of workbook a text is, if any. Many systems save these under the name `.xls`. */
export function markupWorkbook(head: string): 'html' | 'spreadsheetml' | 'ods' | undefined {
  const start = head.replace(PROLOGUE, '');
  if (/^<(\w+:)?Workbook[\s>]/.test(start)) return 'spreadsheetml';
  if (/^<office:document\s/.test(start)) return 'ods';
  return HTML_START.test(start) ? 'html' : undefined;
}

/** The separator of a text that starts with the column names of a French FEC. */
export function fecSeparator(head: string): string | undefined {
  return /^\s*"?JournalCode"? *([\t|;,]).*EcritureNum.*EcritureDate.*CompteNum/i.exec(head)?.[1];
}

/** The separator of a text that starts with the header of a DATEV file. */
export const datevSeparator = (head: string): string | undefined => /^\s*"?(?:EXTF|DTVF)"?([;,\t|])/.exec(head)?.[1];

export function notRead(name: string, what: string, hint: string): CrossledgerError {
  return new CrossledgerError('unsupported', `${name} is ${what}, which Crossledger does not read.`, { hint });
}

/** Refuses what is not text, by its name where the first bytes tell. */
export function refuseBinary(name: string, head: Buffer, encoding: Encoding): void {
  const start = head.toString('latin1', 0, 8);
  if (start.startsWith('%PDF-')) throw badFile(`${name} is a PDF, not a ledger file.`, USE_A_KNOWN_FORMAT);
  if (start.startsWith('7z\xbc\xaf') || start.startsWith('Rar!')) {
    throw notRead(name, 'a 7z or RAR archive', 'Unpack it, and name the ledger file inside.');
  }
  if (!encoding.name.startsWith('utf-16') && head.subarray(0, 512).includes(0)) {
    throw badFile(`${name} holds binary data, not a ledger.`, USE_A_KNOWN_FORMAT);
  }
}
