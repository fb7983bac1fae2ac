import { open } from 'node:fs/promises';
import { basename, parse, resolve } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { readTable } from '@crossledger/files';
import { unguarded } from '@crossledger/reports/internal/sheets/csv';
import { count } from '@crossledger/reports/internal/text';
import type { NamedTable } from '@crossledger/warehouse';
import type { Context } from '../context.js';

const MOST_ROWS = 2_000_000;

async function isJson(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  const start = await file
    ?.read(Buffer.alloc(256), 0, 256, 0)
    .catch(() => undefined)
    .finally(() => file.close());
  return /^\s*[[{]/.test(start?.buffer.toString() ?? '');
}

async function loadFile(path: string, { signal, listener }: Context): Promise<NamedTable> {
  if (await isJson(path)) return { json: path };
  const rows: (readonly string[])[] = [];
  for await (const { cells } of readTable(path, { signal })) {
    if (rows.push(cells.map(unguarded)) > MOST_ROWS)
      throw new CrossledgerError('limit-exceeded', `${path} has over 2 million rows.`, { hint: 'Give it as NDJSON.' });
  }
  // A title row fills only its first cell, where most rows fill more.
  const isWide = rows.slice(0, 50).map((cells) => cells.findLastIndex(Boolean) > 0);
  const at =
    2 * isWide.filter(Boolean).length > isWide.length - isWide.indexOf(true) ? Math.max(0, isWide.indexOf(true)) : 0;
  if (at > 0) listener.tell(`Warning: ${count(at, 'row')} above the header of ${basename(path)} taken for a title.`);
  const header = rows[at];
  if (header === undefined)
    throw new CrossledgerError('bad-file', `${path} is empty.`, { hint: 'A table needs a header row.' });
  return { header, rows: rows.slice(at + 1) };
}

/** The tables for `--file NAME=PATH`. Without a name, a table is called after its file. */
export async function namedFiles(context: Context, flags: readonly string[]): Promise<Record<string, NamedTable>> {
  const tables: [string, NamedTable][] = [];
  for (const flag of flags) {
    const [, name = parse(flag).name, path = flag] = /^([^=/\\]+)=(.+)$/s.exec(flag) ?? [];
    if (tables.some(([other]) => other === name))
      throw new CrossledgerError('invalid-input', `Two files are called ${name}.`, {
        hint: 'Name them with --file NAME=PATH.',
      });
    tables.push([name, await loadFile(resolve(context.cwd, path), context)]);
  }
  return Object.fromEntries(tables);
}
