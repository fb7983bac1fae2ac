import { CrossledgerError } from '@crossledger/core';
import { isCoveringNote, type PassedOver } from '../input/litter.js';
import type { LedgerFile, Memo } from '../ledger-file.js';
import { openContent } from '../open-content.js';
import type { LedgerFileOptions } from '../options.js';
import { USE_A_KNOWN_FORMAT } from '../refusals.js';
import type { Joined } from '../xaf/parts.js';
import { ownOutput } from './own-outputs.js';

/** One ledger file of a folder or a zip. */
export interface Member extends Joined {
  readonly ledger: LedgerFile;
}

/** A file that is meant as a ledger, and may still open with what its siblings show. */
export interface Attempt extends Joined {
  readonly outcome: LedgerFile | CrossledgerError;
}

export function asRefusal(error: unknown): CrossledgerError {
  if (error instanceof CrossledgerError && error.code === 'bad-file') return error;
  throw error;
}

/** Tries each file, and sets aside what is plainly no ledger. */
export async function tryFiles(
  files: readonly Joined[],
  options: LedgerFileOptions,
  memoOf: (file: Joined) => Memo,
): Promise<{ attempts: Attempt[]; passedOver: PassedOver[] }> {
  const attempts: Attempt[] = [];
  const passedOver: PassedOver[] = [];
  for (const file of files) {
    const { name, content } = file;
    const own = await ownOutput(content, options);
    if (own !== undefined) {
      passedOver.push({ name, reason: own });
      continue;
    }
    const outcome = await openContent(content, options, memoOf(file)).catch(asRefusal);
    const isUnknown = outcome instanceof CrossledgerError && isOfUnknownKind(outcome, options);
    if (isUnknown && 'head' in content && isCoveringNote(content.head))
      passedOver.push({ name, reason: 'a text without figures' });
    else attempts.push({ ...file, outcome });
  }
  return { attempts, passedOver };
}

/** With columns named, a covering note is refused for lacking them. */
const isOfUnknownKind = ({ hint, message }: CrossledgerError, { columns }: LedgerFileOptions): boolean =>
  hint?.endsWith(USE_A_KNOWN_FORMAT) === true || (columns !== undefined && message.includes('has no column'));
