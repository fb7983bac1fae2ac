import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CrossledgerError } from '@crossledger/core';
import type { Chunks } from '@crossledger/reports/internal/sheets/sheet';
import type { Io } from './io.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

/** Refuses an output file that is also one of the inputs, whatever it is called. */
export async function refuseOverwrite({ cwd }: Io, out: string | undefined, inputs: readonly string[]): Promise<void> {
  const identity = (path: string): Promise<string | undefined> =>
    stat(resolve(cwd, path), { bigint: true }).then(
      ({ dev, ino }) => `${dev}:${ino}`,
      () => undefined,
    );
  const target = out === undefined ? undefined : await identity(out);
  if (target !== undefined && (await Promise.all(inputs.map(identity))).includes(target)) {
    throw new CrossledgerError('invalid-input', `${out} is being read, so it cannot be the output.`, {
      hint: 'Choose another file name.',
    });
  }
}

/** Writes beside the file and then renames, so that a failure leaves neither half a file nor a damaged old one. */
export async function writeWholeFile({ cwd }: Io, name: string, chunks: Chunks, mode?: number): Promise<void> {
  const path = resolve(cwd, name);
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
  const draft = existing && !existing.isFile() ? path : `${path}.${process.pid}.tmp`;
  try {
    await pipeline(Readable.from(chunks), createWriteStream(draft, { mode: mode ?? existing?.mode }));
    if (draft !== path) await rename(draft, path);
  } catch (error) {
    if (draft !== path) await rm(draft, { force: true }).catch(() => undefined);
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    throw new CrossledgerError('invalid-input', `Cannot write ${name}: ${REASONS[String(error.code)] ?? error.code}.`, {
      hint: 'Choose a place that you can write to.',
      cause: error,
    });
  }
}

/** To the named file, or else to standard output at the pace of its reader. */
export async function writeOutput(io: Io, name: string | undefined, chunks: Chunks): Promise<void> {
  if (name !== undefined) return writeWholeFile(io, name, chunks);
  for await (const chunk of chunks) await new Promise((written) => io.stdout.write(chunk, written));
}
