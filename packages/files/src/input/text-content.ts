import type { Findings } from '../findings.js';
import type { LedgerFileOptions } from '../options.js';
import { isSie, sieEncoding } from '../sie/encoding.js';
import { decodeText, previewText } from './decode.js';
import { sniffEncoding } from './encoding.js';
import type { Input } from './input.js';
import { datevSeparator, fecSeparator, refuseBinary } from './signatures.js';

export interface TextContent {
  readonly name: string;
  /** The first 64 kB. */
  readonly head: string;
  text(findings: Findings, signal: AbortSignal | undefined): AsyncIterable<string>;
}

function specifiedCodePage(start: string): string | undefined {
  if (fecSeparator(start)) return 'iso-8859-15';
  return datevSeparator(start) ? 'windows-1252' : undefined;
}

export async function textContent(input: Input, head: Buffer, options: LedgerFileOptions): Promise<TextContent> {
  let encoding = sniffEncoding(input.name, head, options.encoding);
  refuseBinary(input.name, head, encoding);
  const unmarked = encoding.name === 'utf-8' && encoding.skip === 0 && options.encoding === undefined;
  const start = head.toString('latin1');
  if (unmarked && isSie(start)) encoding = await sieEncoding(input, options.signal);
  else if (unmarked) encoding = { ...encoding, alternative: specifiedCodePage(start) };
  return {
    name: input.name,
    head: previewText(head, encoding),
    text: (findings, signal) => decodeText(input, encoding, findings, signal),
  };
}
