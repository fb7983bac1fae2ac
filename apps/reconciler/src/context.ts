import { resolve } from 'node:path';
import type { Writable } from 'node:stream';
import type { LedgerFileOptions } from '@crossledger/files';
import type { Memory } from './memory.js';

/** All that a command takes from the process. */
export interface Io {
  readonly stdout: Writable & { readonly isTTY?: boolean };
  readonly stderr: Writable & { readonly isTTY?: boolean };
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly signal: AbortSignal;
}

export interface Context extends Io {
  /** The value of `--config`. */
  readonly config?: string;
  /** The value of `--data-dir`. */
  readonly dataDir?: string;
  readonly memory: Memory;
  /** In a server or a worker, whose standard error is a structured log. */
  readonly isUnattended?: boolean;
  /** The flags that say how to read files. */
  readonly fileOptions?: LedgerFileOptions;
}

/** A place in the folder for state and the local copy. */
export function dataPath(
  { cwd, dataDir = '.crossledger' }: Pick<Context, 'cwd' | 'dataDir'>,
  ...parts: readonly string[]
): string {
  return resolve(cwd, dataDir, ...parts);
}

/** As in `diff`: 0 done or agreed, 1 different or not all posted. Errors, which are thrown, become 2. */
export type ExitCode = 0 | 1;
