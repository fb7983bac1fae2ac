import type { Findings } from '../findings.js';
import type { LedgerFileOptions } from '../options.js';
import { isSie, sieEncoding } from '../sie/encoding.js';
import { decodeText, previewText } from './decode.js';
import { sniffEncoding } from './encoding.js';
import type { Input } from './input.js';
import { notRead, refuseBinary } from './signatures.js';
import type { Archive } from './zip.js';

export interface TextContent {
  readonly name: string;
  /** The first 64 kB. */
  readonly head: string;
  text(findings: Findings, signal: AbortSignal | undefined): AsyncIterable<string>;
}

export interface WorkbookContent {
  readonly name: string;
  readonly workbook: Archive;
}

/** What is left when all packing is taken off. */
export type Content = TextContent | WorkbookContent;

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

/** The content of a file that is not packed. */
export function plainContent(input: Input, head: Buffer, options: LedgerFileOptions): Promise<Content> {
  return textContent(input, head, options);
}

/** The content of a zip that is one document. Nothing for a zip of files. */
export function zippedContent({ name }: Input, archive: Archive): Content | undefined {
  if (archive.has('xl/workbook.xml')) return { name, workbook: archive };
  if (archive.has('[Content_Types].xml') || archive.has('mimetype')) {
    throw notRead(name, 'an office document other than XLSX', 'Save it as XLSX or CSV.');
  }
  return undefined;
}
