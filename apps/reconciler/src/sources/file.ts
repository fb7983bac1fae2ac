import type { LedgerFile, LedgerFileOptions } from '@crossledger/files';
import type { Context } from '../context.js';
import { lines } from '../terminal/text.js';

/** Opens a ledger file, and warns of whatever had to be assumed about it. */
export async function openFile(
  context: Context,
  name: string,
  path: string,
  options?: LedgerFileOptions,
): Promise<LedgerFile> {
  const { signal } = context;
  const { openLedgerFile } = await import('@crossledger/files');
  const ledger = await openLedgerFile(path, { ...context.fileOptions, ...options, signal });
  if (context.isUnattended) return ledger;
  for (const note of (await ledger.layout({ signal }))?.notes ?? [])
    context.stderr.write(lines([`Warning (${name}): ${note}`]));
  return ledger;
}
