import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { collect, scratchFolder } from '#fixtures/support';
import { openLedgerFile } from '../src/index.js';

const fixture = (name) => readFileSync(new URL(`../../../test-fixtures/files/${name}`, import.meta.url), 'utf8');

/** The same two journals in both formats. */
export const bakeryXaf = fixture('bakery.xaf');
export const bakeryNdjson = fixture('bakery.ndjson');
export const bakeryJournals = bakeryNdjson
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

export function save(content, name = 'books') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export const open = (content, options?) => openLedgerFile(save(content), options);
export const journalsOf = async (content, options?) => collect((await open(content, options)).journals());
export const findingsOf = async (content) => (await open(content)).findings();
export const refusal = (code, message) => ({ code, message: expect.stringMatching(message), hint: expect.any(String) });
