import { detectFormat } from './detect.js';
import { Findings } from './findings.js';
import type { Pass } from './format.js';
import type { Content } from './input/content.js';
import { type LedgerFile, ledgerFile, type Memo } from './ledger-file.js';
import type { LedgerFileOptions } from './options.js';

/** Opens one unpacked file. */
export async function openContent(content: Content, options: LedgerFileOptions, memo?: Memo): Promise<LedgerFile> {
  function startPass(signal: AbortSignal | undefined): Pass {
    const findings = new Findings();
    const text = async function* (): AsyncGenerator<string> {
      if ('text' in content) yield* content.text(findings, signal);
    };
    return { name: content.name, findings, signal, text };
  }
  return ledgerFile(await detectFormat(content, options), startPass, memo);
}
