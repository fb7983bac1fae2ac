/** Bytes that can be read any number of times. */
export interface Input {
  /** Starts a message. */
  readonly name: string;
  /** Only of a file on disk, which can be read at any position. */
  readonly path?: string;
  bytes(signal: AbortSignal | undefined): AsyncIterable<Buffer>;
}

const HEAD_SIZE = 2 ** 16;

/** Enough of the start to tell what the bytes are. */
export async function readHead(input: Input, signal: AbortSignal | undefined): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of input.bytes(signal)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= HEAD_SIZE) break;
  }
  return Buffer.concat(chunks);
}
