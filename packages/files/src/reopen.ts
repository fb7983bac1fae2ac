import { detectFormat } from './detect.js';
import { Findings } from './findings.js';
import type { Pass, Summary } from './format.js';
import { openDiskFile, type Stamp } from './input/disk-file.js';
import type { Input } from './input/input.js';
import { withContent } from './input/unpack.js';
import { type LedgerFile, ledgerFile, type Memo } from './ledger-file.js';
import type { LedgerFileOptions } from './options.js';

/** A private arrangement with the reconciler, which reads a large file in another thread. See its `read/recipe.ts`. */
const RECIPE = Symbol.for('crossledger.reopen.1');

interface Source {
  readonly name: string;
  readonly stamp: Stamp;
  readonly options: Omit<LedgerFileOptions, 'signal'>;
}

export function openInput(input: Input, options: LedgerFileOptions, memo: Memo): Promise<LedgerFile> {
  return withContent(input, options, async (content) => {
    function startPass(signal: AbortSignal | undefined): Pass {
      const findings = new Findings();
      const text = async function* (): AsyncGenerator<string> {
        if ('text' in content) yield* content.text(findings, signal);
      };
      return { name: content.name, findings, signal, text };
    }
    return ledgerFile(await detectFormat(content, options), startPass, memo);
  });
}

/** Tells how another thread can open the same file. */
export function attachRecipe(file: LedgerFile, source: Source, memo: Memo): void {
  const recipe = {
    module: import.meta.url,
    source,
    bytes: source.stamp.size,
    companyComesLast: file.format === 'ndjson' || file.format === 'json',
    adopt(learnt: Summary | undefined): void {
      memo.learnt ??= learnt;
    },
  };
  Object.defineProperty(file.journals, RECIPE, { value: recipe });
}

/** Called in the other thread. */
export async function reopen({
  name,
  stamp,
  options,
}: Source): Promise<{ ledger: LedgerFile; learnt(): Memo['learnt'] }> {
  const memo: Memo = {};
  return { ledger: await openInput(await openDiskFile(name, stamp), options, memo), learnt: () => memo.learnt };
}
