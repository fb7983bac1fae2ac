import type { CrossledgerError } from '@crossledger/core';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option, pastLimit, quoted, USE_A_KNOWN_FORMAT } from '../refusals.js';
import { type Content, plainContent, zippedContent } from './content.js';
import { gunzipped } from './gzip.js';
import { type Input, readHead } from './input.js';
import { litterByName, type PassedOver } from './litter.js';
import { packingOf } from './signatures.js';
import { type Archive, openZip } from './zip.js';

const DEEPEST = 3;
const MOST_FILES = 2000;

export interface Unpacked {
  /** Its path in the folder or the zip. Empty for a file that was named itself. */
  readonly name: string;
  readonly content: Content;
}

export const listed = (names: readonly string[]): string =>
  `${names.slice(0, 10).map(quoted).join(', ') || 'nothing'}${names.length > 10 ? ` and ${names.length - 10} more` : ''}`;

export const CHOOSE_ONE = `Choose one with ${option('entry', 'NAME')}.`;

export function noLedgerIn(source: string, passedOver: readonly PassedOver[]): CrossledgerError {
  const names = passedOver.map(({ name }) => name);
  return badFile(`${source} holds no ledger file, only ${listed(names)}.`, USE_A_KNOWN_FORMAT);
}

/** Takes all packing off, and gathers the files that come out. */
export class Unpacker {
  readonly files: Unpacked[] = [];
  readonly passedOver: PassedOver[] = [];
  readonly #options: LedgerFileOptions;
  /** The option `entry` chooses in the outermost folder or zip only. */
  #entry: string | undefined;

  constructor(options: LedgerFileOptions) {
    this.#options = options;
    this.#entry = options.entry;
  }

  async add(input: Input, name = '', depth = 0): Promise<void> {
    const head = await readHead(input, this.#options.signal);
    const packing = packingOf(head);
    if (packing === undefined) {
      const isPdf = name !== '' && head.toString('latin1', 0, 5) === '%PDF-';
      if (isPdf) this.passedOver.push({ name, reason: 'a document or a picture' });
      else this.files.push({ name, content: await plainContent(input, head, this.#options) });
      return;
    }
    if (depth >= DEEPEST) throw pastLimit(`${input.name} is packed in over ${DEEPEST} layers.`);
    if (packing === 'gzip') return this.add(gunzipped(input), name, depth + 1);

    const archive = await openZip(input, this.#options.signal);
    const content = zippedContent(input, archive);
    if (content === undefined) return this.addAll(input.name, archive, name && `${name}/`, depth + 1);
    this.files.push({ name, content });
  }

  async addAll(source: string, archive: Archive, prefix = '', depth = 0): Promise<void> {
    const entry = this.#entry;
    this.#entry = undefined;
    const chosen = [...archive].filter(([path]) => !entry || path === entry || path.endsWith(`/${entry}`));
    const all = listed([...archive.keys()]);
    if (entry && chosen.length === 0) throw badFile(`${source} has no file ${quoted(entry)}.`, `It holds ${all}.`);
    if (entry && chosen.length > 1)
      throw badFile(`${source} holds several files: ${listed(chosen.map(([path]) => path))}.`, CHOOSE_ONE);

    for (const [path, input] of chosen.sort(([a], [b]) => (a < b ? -1 : 1))) {
      const reason = entry ? undefined : litterByName(path);
      if (reason) this.passedOver.push({ name: prefix + path, reason });
      else await this.add(input, prefix + path, depth);
      if (this.files.length > MOST_FILES) throw pastLimit(`${source} holds over 2,000 files to read.`);
    }
  }
}

/** Unpacks an input that has to be one file, and gives what `use` makes of it. */
export async function withContent<T>(
  input: Input,
  options: LedgerFileOptions,
  use: (content: Content) => Promise<T>,
): Promise<T> {
  const unpacker = new Unpacker(options);
  await unpacker.add(input);
  const [only, second] = unpacker.files;
  if (only === undefined) throw noLedgerIn(input.name, unpacker.passedOver);
  if (second === undefined) return use(only.content);
  throw badFile(`${input.name} holds several files: ${listed(unpacker.files.map(({ name }) => name))}.`, CHOOSE_ONE);
}
