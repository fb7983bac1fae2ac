import { detectFormat } from './detect.js';
import { Findings } from './findings.js';
import type { Pass } from './format.js';
import type { Content } from './input/content.js';
import { type LedgerFile, ledgerFile, type Memo } from './ledger-file.js';
import type { LedgerFileOptions } from './options.js';
import { statementReaders } from './statements/readers.js';

export function passesOver(content: Content): (signal: AbortSignal | undefined) => Pass {
  return (signal) => {
    const findings = new Findings();
    async function* text(): AsyncGenerator<string> {
      if ('text' in content) yield* content.text(findings, signal);
    }
    return { name: content.name, findings, signal, text };
  };
}

/** Opens one unpacked file. */
export async function openContent(content: Content, options: LedgerFileOptions, memo?: Memo): Promise<LedgerFile> {
  const format = await detectFormat(content, options);
  const file = ledgerFile(format, passesOver(content), memo);
  statementReaders.set(file, format.statements);
  return file;
}
