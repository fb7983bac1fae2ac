import { resolve } from 'node:path';
import type { LedgerFileOptions } from '@crossledger/files';
import type { LazyState } from './lazy-state.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where a job says what a person should know while it runs. */
export interface Listener {
  /** Whole lines, such as a warning. */
  tell(line: string): void;
  /** How far the job is. Each text replaces the last. */
  progress(text: string): void;
}

/** For a server or a worker, whose standard error is a structured log. */
export const UNATTENDED: Listener = { tell: () => undefined, progress: () => undefined };

/** All that a job takes from the process that runs it. */
export interface Context {
  readonly cwd: string;
  readonly env: Environment;
  readonly signal: AbortSignal;
  readonly listener: Listener;
  readonly state: LazyState;
  /** The value of `--config`. */
  readonly config?: string;
  /** The value of `--data-dir`. */
  readonly dataDir?: string;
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
