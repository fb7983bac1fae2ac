import { throwIfAborted } from '@crossledger/core/adapter';
import { detectFormat } from './detect.js';
import { Findings } from './findings.js';
import { withContent } from './input/content.js';
import { openDiskFile } from './input/disk-file.js';
import { type LedgerFile, ledgerFile } from './ledger-file.js';
import { type LedgerFileOptions, parseFileOptions } from './options.js';

/**
 * Opens a file as a read-only ledger, whatever its extension. Only its start is read here and no handle stays open: a
 * fault further on is thrown by the call that reaches it.
 */
export async function openLedgerFile(path: string, given: LedgerFileOptions = {}): Promise<LedgerFile> {
  throwIfAborted(given.signal);
  const options = parseFileOptions(given);
  return withContent(await openDiskFile(path), options, async (content) =>
    ledgerFile(await detectFormat(content, options), (signal) => {
      const findings = new Findings();
      const text = async function* (): AsyncGenerator<string> {
        if ('text' in content) yield* content.text(findings, signal);
      };
      return { name: content.name, findings, signal, text };
    }),
  );
}
