import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

/** Writes a large text file from many small pieces. */
export async function writePieces(path: string, pieces: Iterable<string>): Promise<void> {
  function* joined(): Generator<string> {
    let pending = '';
    for (const piece of pieces) {
      pending += piece;
      if (pending.length < 2 ** 18) continue;
      yield pending;
      pending = '';
    }
    yield pending;
  }
  await pipeline(Readable.from(joined()), createWriteStream(path));
}
