import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Input } from './input.js';
import { brokenArchive, checkUnpackedSize } from './unpacking.js';

export function gunzipped(input: Input): Input {
  const { name } = input;
  return {
    name,
    async *bytes(signal) {
      const gunzip = createGunzip({ chunkSize: 2 ** 16 });
      // A failure on either side reaches the loop below through `gunzip`.
      pipeline(Readable.from(input.bytes(signal)), gunzip, () => undefined);
      let size = 0;
      try {
        for await (const chunk of gunzip) {
          size += chunk.length;
          checkUnpackedSize(name, size, gunzip.bytesWritten);
          yield chunk;
        }
      } catch (cause) {
        throw brokenArchive(name, cause);
      }
    },
  };
}
