import type { Writable } from 'node:stream';
import type { Context } from '@crossledger/service/context';

/** All that the command takes from the process. */
export interface Io extends Pick<Context, 'cwd' | 'env' | 'signal'> {
  readonly stdout: Writable & { readonly isTTY?: boolean };
  readonly stderr: Writable & { readonly isTTY?: boolean };
}

export type Side = 'left' | 'right';

export interface CommandContext extends Context, Io {
  /** The file options of each side of a comparison, those for both sides included. */
  readonly sideOptions?: Readonly<Record<Side, Context['fileOptions']>>;
}

/** As in `diff`: 0 done or agreed, 1 different or not all posted. Errors, which are thrown, become 2. */
export type ExitCode = 0 | 1;
