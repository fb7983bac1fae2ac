import { open } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { readTable } from '@crossledger/files';
import type { NamedTable } from '@crossledger/warehouse';
import type { Io } from '../context.js';

const MOST_ROWS = 2_000_000;

async function isJson(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  const start = await file
    ?.read(Buffer.alloc(256), 0, 256, 0)
    .catch(() => undefined)
    .finally(() => file.close());
  return /^\s*[[{]/.test(start?.buffer.toString() ?? '');
}

async function loadFile(path: string, signal: AbortSignal): Promise<NamedTable> {
  if (await isJson(path)) return { json: path };
  const rows: (readonly string[])[] = [];
  for await (const { cells } of readTable(path, { signal })) {
    if (rows.push(cells) > MOST_ROWS)
      throw new CrossledgerError('limit-exceeded', `${path} has over 2 million rows.`, { hint: 'Give it as NDJSON.' });
  }
  // Title rows have one cell.
  const at = Math.max(
    0,
    rows.slice(0, 50).findIndex((cells) => cells.filter(Boolean).length > 1),
  );
  const header = rows[at];
  if (header === undefined)
    throw new CrossledgerError('bad-file', `${path} is empty.`, { hint: 'A table needs a header row.' });
  return { header, rows: rows.slice(at + 1) };
}

/** The tables for `--file NAME=PATH`. Without a name, a table is called after its file. */
export async function namedFiles({ cwd, signal }: Io, flags: readonly string[]): Promise<Record<string, NamedTable>> {
  const tables: [string, NamedTable][] = [];
  for (const flag of flags) {
    const [, name = parse(flag).name, path = flag] = /^([^=/\\]+)=(.+)$/s.exec(flag) ?? [];
    if (tables.some(([other]) => other === name))
      throw new CrossledgerError('invalid-input', `Two files are called ${name}.`, {
        hint: 'Name them with --file NAME=PATH.',
      });
    tables.push([name, await loadFile(resolve(cwd, path), signal)]);
  }
  return Object.fromEntries(tables);
}
