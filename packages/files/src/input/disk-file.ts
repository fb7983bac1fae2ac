import { createReadStream, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import { badFile } from '../refusals.js';
import type { Input } from './input.js';

/** As text, a larger chunk would be too large for V8's young heap, and be collected late. */
const CHUNK_BYTES = 2 ** 17 - 2 ** 12;

export function readFailure(name: string, cause: unknown): CrossledgerError {
  if (cause instanceof CrossledgerError) return cause;
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : 'unknown cause';
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new CrossledgerError('not-found', `There is no file ${name}.`, { hint: 'Check the path.', cause });
  }
  if (code === 'EACCES' || code === 'EPERM') {
    const hint = 'Give this user the right to read it.';
    return new CrossledgerError('permission', `There is no permission to read ${name}.`, { hint, cause });
  }
  const hint = 'Check the path, and close any program that has the file open.';
  return new CrossledgerError('bad-file', `${name} cannot be read (${code}).`, { hint, cause });
}

/** Which file was opened, and in what state. */
export interface Stamp extends Pick<Stats, 'size' | 'mtimeMs'> {
  readonly path: string;
}

/** A file on disk, which has to stay as it is for as long as the ledger is used, also by another thread. */
export async function openDiskFile(name: string, earlier?: Stamp): Promise<Input & { readonly stamp: Stamp }> {
  const path = earlier?.path ?? resolve(name);
  const inspect = (): Promise<Stats> => stat(path).catch((cause) => Promise.reject(readFailure(name, cause)));
  const opened = await inspect();
  if (opened.isDirectory()) throw badFile(`${name} is a folder.`, 'Name the ledger file in it.');
  if (!opened.isFile()) {
    throw badFile(`${name} is a pipe or a device, which cannot be read twice.`, 'Save the data to a file first.');
  }

  const stamp = earlier ?? { path, size: opened.size, mtimeMs: opened.mtimeMs };

  // Otherwise the findings that were kept would be about other books than the journals.
  async function checkUnchanged(): Promise<void> {
    const { size, mtimeMs } = await inspect();
    if (size === stamp.size && mtimeMs === stamp.mtimeMs) return;
    throw badFile(`${name} has changed since it was opened.`, 'Wait until it is fully written, and try again.');
  }

  return {
    name,
    path,
    stamp,
    async *bytes(signal) {
      throwIfAborted(signal);
      await checkUnchanged();
      try {
        for await (const chunk of createReadStream(path, { highWaterMark: CHUNK_BYTES })) {
          throwIfAborted(signal);
          yield chunk;
        }
      } catch (cause) {
        throw readFailure(name, cause);
      }
      await checkUnchanged();
    },
  };
}
