import type { Writable } from 'node:stream';
import type { Context } from '@crossledger/service/context';

/** All that the command takes from the process. */
export interface Io extends Pick<Context, 'cwd' | 'env' | 'signal'> {
  readonly stdout: Writable & { readonly isTTY?: boolean };
  readonly stderr: Writable & { readonly isTTY?: boolean };
}

export type CommandContext = Context & Io;

/** As in `diff`: 0 done or agreed, 1 different or not all posted. Errors, which are thrown, become 2. */
export type ExitCode = 0 | 1;
