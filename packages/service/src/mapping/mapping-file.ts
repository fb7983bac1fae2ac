import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { isErrorCell, readTable } from '@crossledger/files';
import { type Mapping, parseMapping } from '@crossledger/reconcile';
import { parseSavedJson } from '../config/saved-json.js';
import type { Context } from '../context.js';
import { AUTO } from './auto.js';
import { mappingFromTable } from './mapping-table.js';

const LARGEST = 16 * 2 ** 20;
const MOST_ROWS = 500_000;

/** JSON is often made from a spreadsheet, with its failed look-ups. */
function refuseErrorCells(subject: string, value: unknown, path: readonly string[] = []): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    const place = [...path, key];
    const error = [key, inner].find((text) => typeof text === 'string' && isErrorCell(text));
    if (error !== undefined) {
      const message = `${subject}, at ${place.join('.')}: "${error}" is a spreadsheet's error, not a code.`;
      throw new CrossledgerError('invalid-input', message, { hint: 'Fill in the code, or remove the entry.' });
    }
    refuseErrorCells(subject, inner, place);
  }
}

/** Reads JSON, CSV or XLSX, told apart by content. `name` is what messages call the file. */
export async function loadMapping(
  { cwd, signal }: Pick<Context, 'cwd' | 'signal'>,
  file: string,
  name = file,
): Promise<Mapping> {
  const path = resolve(cwd, file);
  const subject = `The mapping ${name}`;
  const refuse = (code: 'not-found' | 'limit-exceeded', problem: string): Error =>
    new CrossledgerError(code, `${subject} ${problem}.`, { hint: 'Check that it is the right file.' });
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) throw refuse('not-found', 'is no file that can be read');
  if (found.size > LARGEST) throw refuse('limit-exceeded', 'is over 16 MB');

  const bytes = await readFile(path).catch(() => Promise.reject(refuse('not-found', 'cannot be read')));
  const start = bytes.toString('latin1', 0, 1024).replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, '');
  if (/^\s*([{[]|\/[/*])/.test(start)) {
    const saved = parseSavedJson(bytes, subject);
    refuseErrorCells(subject, saved);
    return parseMapping(saved, `${subject} is wrong`);
  }

  const rows = [];
  for await (const row of readTable(path, { signal }))
    if (rows.push(row) > MOST_ROWS) throw refuse('limit-exceeded', 'has over 500,000 rows');
  return mappingFromTable(name, rows);
}

/** What `map` stands for in a reconciliation: nothing, a draft, or a file in `folder`. */
export async function mappingToCompareWith(
  context: Pick<Context, 'cwd' | 'signal'>,
  map: string | undefined,
  folder = context.cwd,
): Promise<Mapping | typeof AUTO | undefined> {
  return map === undefined || map === AUTO ? map : loadMapping(context, resolve(folder, map), map);
}
