/** Bytes that can be read any number of times. */
export interface Input {
  /** Starts a message. */
  readonly name: string;
  bytes(signal: AbortSignal | undefined): AsyncIterable<Buffer>;
}

const HEAD_SIZE = 2 ** 16;

/** Enough of the start to tell what the bytes are. */
export async function readHead(input: Input, signal: AbortSignal | undefined): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of input.bytes(signal)) {
    head = Buffer.concat([head, chunk]);
    if (head.length >= HEAD_SIZE) break;
  }
  return head;
}
