import type { Writable } from 'node:stream';

/** All that a command takes from the process. */
export interface Io {
  readonly stdout: Writable;
  readonly stderr: Writable & { readonly isTTY?: boolean };
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly signal: AbortSignal;
}

export interface Context extends Io {
  /** The value of `--config`. */
  readonly config?: string;
}

/** As in `diff`: 0 done or agreed, 1 different or not all posted. Errors, which are thrown, become 2. */
export type ExitCode = 0 | 1;
