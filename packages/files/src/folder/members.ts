import { CrossledgerError } from '@crossledger/core';
import type { Content } from '../input/content.js';
import { isCoveringNote, type PassedOver } from '../input/litter.js';
import type { LedgerFile, Memo } from '../ledger-file.js';
import { openContent } from '../open-content.js';
import type { LedgerFileOptions } from '../options.js';
import { USE_A_KNOWN_FORMAT } from '../refusals.js';
import type { TableLayout } from '../table/layout.js';
import type { Joined } from '../xaf/parts.js';
import { ownOutput, previewOf } from './own-outputs.js';

/** One ledger file of a folder or a zip. */
export interface Member extends Joined {
  readonly ledger: LedgerFile;
  readonly layout: TableLayout | undefined;
}

/** A file that is meant as a ledger, and may still open with what its siblings show. */
export interface Attempt extends Joined {
  readonly outcome: LedgerFile | CrossledgerError;
  readonly memo: Memo;
}

export function asRefusal(error: unknown): CrossledgerError {
  if (error instanceof CrossledgerError && error.code === 'bad-file') return error;
  throw error;
}

const isOfUnknownKind = ({ hint }: CrossledgerError): boolean => hint?.endsWith(USE_A_KNOWN_FORMAT) === true;

async function isNote(content: Content, refusal: CrossledgerError, signal: AbortSignal | undefined): Promise<boolean> {
  if ('workbook' in content && content.workbook.format !== 'html') return false;
  const preview = await previewOf(content, signal).catch(asRefusal);
  if (preview instanceof CrossledgerError) return isOfUnknownKind(preview);
  // An empty file may be a download that failed, and markup or SIE that is refused may be a broken ledger.
  const isProse = /^\s*[^\s<#{[]/.test(preview);
  return (isProse || isOfUnknownKind(refusal)) && isCoveringNote(preview);
}

/** Tries each file, and sets aside what is plainly no ledger. */
export async function tryFiles(
  files: readonly Joined[],
  options: LedgerFileOptions,
): Promise<{ attempts: Attempt[]; passedOver: PassedOver[] }> {
  const attempts: Attempt[] = [];
  const passedOver: PassedOver[] = [];
  for (const file of files) {
    const { name, content } = file;
    const own = await ownOutput(content, options.signal);
    if (own !== undefined) {
      passedOver.push({ name, reason: own });
      continue;
    }
    const memo: Memo = {};
    const outcome = await openContent(content, options, memo).catch(asRefusal);
    if (outcome instanceof CrossledgerError && (await isNote(content, outcome, options.signal)))
      passedOver.push({ name, reason: 'a text without figures' });
    else attempts.push({ ...file, outcome, memo });
  }
  return { attempts, passedOver };
}
