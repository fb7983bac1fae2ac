import { throwIfAborted } from '@crossledger/core/adapter';
import { openDiskFile } from './input/disk-file.js';
import { isFolder } from './input/folder.js';
import type { LedgerFile } from './ledger-file.js';
import { openFolder, openInput } from './open-input.js';
import { type LedgerFileOptions, parseFileOptions } from './options.js';
import { attachRecipe } from './reopen.js';

/**
 * Opens a file as a read-only ledger, whatever its extension. Only its start is read here and no handle stays open: a
 * fault further on is thrown by the call that reaches it. The files of a folder or a zip are one ledger together, and
 * are read through here to join them.
 */
export async function openLedgerFile(path: string, given: LedgerFileOptions = {}): Promise<LedgerFile> {
  throwIfAborted(given.signal);
  const options = parseFileOptions(given);
  if (await isFolder(path)) return (await openFolder(path, options)).ledger;
  const input = await openDiskFile(path);
  const { ledger, memo } = await openInput(input, options);
  const { signal: _signal, ...lasting } = options;
  if (memo) attachRecipe(ledger, { name: path, stamp: input.stamp, options: lasting }, memo);
  return ledger;
}
