import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { throwIfAborted } from '@crossledger/core/adapter';
import { pastLimit } from '../refusals.js';
import { openDiskFile, readFailure } from './disk-file.js';
import type { Input } from './input.js';
import { isHidden, litterByName, OWN_STATE, type PassedOver } from './litter.js';

const DEEPEST = 5;
const MOST_ENTRIES = 10_000;
const STATE_FILE = 'state.db';
const BESIDE_THE_STATE = ['copy', 'uploads'];

export interface Listing {
  /** By their paths from the folder. */
  readonly files: Map<string, Input>;
  readonly passedOver: PassedOver[];
}

export const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (found) => found.isDirectory(),
    () => false,
  );

/** The files in a folder and its subfolders. Links are followed, and a folder that is reached twice is listed once. */
export async function listFolder(root: string, signal: AbortSignal | undefined): Promise<Listing> {
  const listing: Listing = { files: new Map(), passedOver: [] };
  const visited = new Set<string>();
  let count = 0;

  async function visit(steps: readonly string[]): Promise<void> {
    const folder = join(root, ...steps);
    const fail = (cause: unknown): Promise<never> => Promise.reject(readFailure(folder, cause));
    const passOver = (reason: string): void => void listing.passedOver.push({ name: steps.join('/'), reason });
    const place = await realpath(folder).catch(fail);
    if (visited.has(place)) return passOver('a folder that is already read');
    visited.add(place);
    if (steps.length > DEEPEST) throw pastLimit(`${root} has subfolders over ${DEEPEST} levels deep.`);
    const names = await readdir(folder).catch(fail);
    if (steps.length > 0 && names.includes(STATE_FILE)) return passOver(OWN_STATE);
    count += names.length;
    if (count > MOST_ENTRIES) throw pastLimit(`${root} holds over 10,000 files.`);

    for (const own of names.sort()) {
      throwIfAborted(signal);
      const [name, path] = [[...steps, own].join('/'), join(folder, own)];
      const reason = litterByName(name);
      if (names.includes(STATE_FILE) && BESIDE_THE_STATE.includes(own))
        listing.passedOver.push({ name, reason: OWN_STATE });
      else if (!isHidden(name) && (await isFolder(path))) await visit([...steps, own]);
      else if (reason) listing.passedOver.push({ name, reason });
      else listing.files.set(name, await openDiskFile(path));
    }
  }
  await visit([]);
  return listing;
}
