import { CrossledgerError } from '@crossledger/core';
import type { Findings } from '../findings.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option, pastLimit, quoted, USE_A_KNOWN_FORMAT } from '../refusals.js';
import { isSie, sieEncoding } from '../sie/encoding.js';
import { decodeText, previewText } from './decode.js';
import { sniffEncoding } from './encoding.js';
import { gunzipped } from './gzip.js';
import { type Input, readHead } from './input.js';
import { notRead, packingOf, refuseBinary } from './signatures.js';
import { type Archive, openZip } from './zip.js';

export interface TextContent {
  readonly name: string;
  /** The first 64 kB. */
  readonly head: string;
  text(findings: Findings, signal: AbortSignal | undefined): AsyncIterable<string>;
}

/** What is left when all packing is taken off. */
export type Content = TextContent | { readonly name: string; readonly workbook: Archive };

const DEEPEST = 3;
const MOST_TRIED = 50;
const LITTER = /(^|\/)(__MACOSX\/|\.|~\$|Thumbs\.db$|desktop\.ini$)|\.(pdf|xsd|xslt?|png|jpe?g|html?|docx?)$/i;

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

async function fromArchive<T>(
  name: string,
  archive: Archive,
  entry: string | undefined,
  open: (input: Input) => Promise<T>,
): Promise<T> {
  const listed = (paths: readonly string[]): string => paths.slice(0, 10).map(quoted).join(', ') || 'nothing';
  const all = [...archive.keys()];
  const paths = all.filter((path) => (entry ? path === entry || path.endsWith(`/${entry}`) : !LITTER.test(path)));
  if (entry && paths.length === 0) throw badFile(`${name} has no file ${quoted(entry)}.`, `It holds ${listed(all)}.`);

  const opened = new Map<string, T>();
  for (const [path, input] of paths.length > MOST_TRIED ? [] : archive) {
    if (!paths.includes(path)) continue;
    if (paths.length === 1) return open(input);
    try {
      opened.set(path, await open(input));
    } catch (error) {
      // Only what is plainly no ledger, such as a covering note, is passed over.
      if (!(error instanceof CrossledgerError && error.hint?.endsWith(USE_A_KNOWN_FORMAT))) throw error;
    }
  }
  const [only, second] = opened.values();
  if (only !== undefined && second === undefined) return only;
  if (only === undefined && paths.length <= MOST_TRIED) {
    throw badFile(`${name} holds no ledger file, only ${listed(all)}.`, USE_A_KNOWN_FORMAT);
  }
  const several = listed(only === undefined ? paths : [...opened.keys()]);
  throw badFile(`${name} holds several files: ${several}.`, `Choose one with ${option('entry', 'NAME')}.`);
}

/** Unpacks an input, and gives what `use` makes of it. In a zip, that is the one file which `use` accepts. */
export async function withContent<T>(
  input: Input,
  options: LedgerFileOptions,
  use: (content: Content) => Promise<T>,
  depth = 0,
): Promise<T> {
  const { name } = input;
  const head = await readHead(input, options.signal);
  const packing = packingOf(head);
  if (packing === undefined) return use(await textContent(input, head, options));
  if (depth >= DEEPEST) throw pastLimit(`${name} is packed in over ${DEEPEST} layers.`);
  if (packing === 'gzip') return withContent(gunzipped(input), options, use, depth + 1);

  const archive = await openZip(input, options.signal);
  if (archive.has('xl/workbook.xml')) return use({ name, workbook: archive });
  if (archive.has('[Content_Types].xml') || archive.has('mimetype')) {
    throw notRead(name, 'an office document other than XLSX', 'Save it as XLSX or CSV.');
  }
  const inner = { ...options, entry: undefined };
  return fromArchive(name, archive, options.entry, (file) => withContent(file, inner, use, depth + 1));
}
