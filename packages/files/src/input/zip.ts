import { crc32 } from 'node:zlib';
import { CrossledgerError } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import yauzl from 'yauzl';
import { badFile, pastLimit, quoted } from '../refusals.js';
import type { Input } from './input.js';
import { brokenArchive, checkUnpackedSize } from './unpacking.js';

const MOST_ENTRIES = 10_000;
const LARGEST_IN_MEMORY = 2 ** 29;

/** A zip archive's files by their paths. */
export type Archive = ReadonlyMap<string, Input>;

/** A zip is read from its end, so one that lies inside another archive has to be held whole. */
async function opener(input: Input, signal: AbortSignal | undefined): Promise<() => Promise<yauzl.ZipFile>> {
  const { path } = input;
  const options = { autoClose: false };
  if (path !== undefined) return () => yauzl.openPromise(path, options);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of input.bytes(signal)) {
    size += chunk.length;
    if (size > LARGEST_IN_MEMORY) throw pastLimit(`${input.name} is a zip of over 512 MB inside another archive.`);
    chunks.push(chunk);
  }
  const whole = Buffer.concat(chunks);
  return () => yauzl.fromBufferPromise(whole, options);
}

function entryInput(archive: Input, entry: yauzl.Entry, open: () => Promise<yauzl.ZipFile>): Input {
  const name = `${archive.name} (${entry.fileName})`;
  return {
    name,
    async *bytes(signal) {
      if (entry.isEncrypted()) {
        throw new CrossledgerError('unsupported', `${name} has a password.`, { hint: 'Unpack it first.' });
      }
      // yauzl holds an entry to its declared size, so that size can be judged before anything is unpacked.
      checkUnpackedSize(name, entry.uncompressedSize, entry.compressedSize);
      let zip: yauzl.ZipFile | undefined;
      try {
        zip = await open();
        let checksum = 0;
        for await (const chunk of await zip.openReadStreamPromise(entry)) {
          throwIfAborted(signal);
          checksum = crc32(chunk, checksum);
          yield chunk;
        }
        if (checksum !== entry.crc32) throw new Error('its checksum is wrong');
      } catch (cause) {
        throw brokenArchive(name, cause);
      } finally {
        zip?.close();
      }
    },
  };
}

export async function openZip(input: Input, signal: AbortSignal | undefined): Promise<Archive> {
  const open = await opener(input, signal);
  const entries = new Map<string, Input>();
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await open();
    if (zip.entryCount > MOST_ENTRIES) throw pastLimit(`${input.name} holds over 10,000 files.`);
    for await (const entry of zip.eachEntry()) {
      if (entries.has(entry.fileName))
        throw badFile(`${input.name} holds two files named ${quoted(entry.fileName)}.`, 'Give each a name of its own.');
      if (!entry.fileName.endsWith('/')) entries.set(entry.fileName, entryInput(input, entry, open));
    }
    return entries;
  } catch (cause) {
    throw brokenArchive(input.name, cause);
  } finally {
    zip?.close();
  }
}
