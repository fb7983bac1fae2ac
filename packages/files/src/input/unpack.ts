import { CrossledgerError } from '@crossledger/core';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option, pastLimit, quoted, USE_A_KNOWN_FORMAT } from '../refusals.js';
import { type Content, plainContent, zippedContent } from './content.js';
import { gunzipped } from './gzip.js';
import { type Input, readHead } from './input.js';
import { packingOf } from './signatures.js';
import { type Archive, openZip } from './zip.js';

const DEEPEST = 3;
const MOST_TRIED = 50;
const LITTER = /(^|\/)(__MACOSX\/|\.|~\$|Thumbs\.db$|desktop\.ini$)|\.(pdf|xsd|xslt?|png|jpe?g|html?|docx?)$/i;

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
  if (packing === undefined) return use(await plainContent(input, head, options));
  if (depth >= DEEPEST) throw pastLimit(`${name} is packed in over ${DEEPEST} layers.`);
  if (packing === 'gzip') return withContent(gunzipped(input), options, use, depth + 1);

  const archive = await openZip(input, options.signal);
  const document = zippedContent(input, archive);
  if (document !== undefined) return use(document);
  const inner = { ...options, entry: undefined };
  return fromArchive(name, archive, options.entry, (file) => withContent(file, inner, use, depth + 1));
}
