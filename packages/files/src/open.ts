import { throwIfAborted } from '@crossledger/core/adapter';
import { openDiskFile } from './input/disk-file.js';
import type { LedgerFile, Memo } from './ledger-file.js';
import { type LedgerFileOptions, parseFileOptions } from './options.js';
import { attachRecipe, openInput } from './reopen.js';

/**
 * Opens a file as a read-only ledger, whatever its extension. Only its start is read here and no handle stays open: a
 * fault further on is thrown by the call that reaches it.
 */
export async function openLedgerFile(path: string, given: LedgerFileOptions = {}): Promise<LedgerFile> {
  throwIfAborted(given.signal);
  const options = parseFileOptions(given);
  const input = await openDiskFile(path);
  const memo: Memo = {};
  const file = await openInput(input, options, memo);
  const { signal: _signal, ...lasting } = options;
  attachRecipe(file, { name: path, stamp: input.stamp, options: lasting }, memo);
  return file;
}
