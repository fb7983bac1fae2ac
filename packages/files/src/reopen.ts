import type { Summary } from './format.js';
import { openDiskFile, type Stamp } from './input/disk-file.js';
import type { LedgerFile, Memo } from './ledger-file.js';
import { openInput } from './open-input.js';
import type { LedgerFileOptions } from './options.js';

/** A private arrangement with the reconciler, which reads a large file in another thread. See its `read/recipe.ts`. */
const RECIPE = Symbol.for('crossledger.reopen.1');

interface Source {
  readonly name: string;
  readonly stamp: Stamp;
  readonly options: Omit<LedgerFileOptions, 'signal'>;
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
  const { ledger, memo } = await openInput(await openDiskFile(name, stamp), options);
  return { ledger, learnt: () => memo?.learnt };
}
