import type { Findings } from '../findings.js';
import type { LedgerFileOptions } from '../options.js';
import { isSie, sieEncoding } from '../sie/encoding.js';
import { decodeText, previewText } from './decode.js';
import { sniffEncoding } from './encoding.js';
import type { Input } from './input.js';
import { refuseBinary } from './signatures.js';

export interface TextContent {
  readonly name: string;
  /** The first 64 kB. */
  readonly head: string;
  text(findings: Findings, signal: AbortSignal | undefined): AsyncIterable<string>;
}

export async function textContent(input: Input, head: Buffer, options: LedgerFileOptions): Promise<TextContent> {
  let encoding = sniffEncoding(input.name, head, options.encoding);
  refuseBinary(input.name, head, encoding);
  const unmarked = encoding.name === 'utf-8' && encoding.skip === 0 && options.encoding === undefined;
  if (unmarked && isSie(head.toString('latin1'))) encoding = await sieEncoding(input, options.signal);
  return {
    name: input.name,
    head: previewText(head, encoding),
    text: (findings, signal) => decodeText(input, encoding, findings, signal),
  };
}
