import { extname } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import type { Io } from '../io.js';

/** The format that was named, else that of the file's extension, else the first. */
export function chooseFormat<Format extends string>(
  formats: readonly [Format, ...Format[]],
  { format, out = '' }: { readonly format?: Format; readonly out?: string },
): Format {
  const extension = extname(out)
    .slice(1)
    .toLowerCase()
    .replace(/^jsonl$/, 'ndjson')
    .replace(/^htm$/, 'html');
  const chosen = format ?? (extension === '' ? formats[0] : formats.find((known) => known === extension));
  if (chosen !== undefined) return chosen;
  throw new CrossledgerError('invalid-input', `There is no format "${extension}" for ${out}.`, {
    hint: `End the name in one of ${formats.map((one) => `.${one}`).join(', ')}.`,
  });
}

export function refuseBinaryOnTerminal({ stdout }: Io, format: string, out: string | undefined): void {
  if (out !== undefined || !stdout.isTTY || (format !== 'xlsx' && format !== 'parquet')) return;
  throw new CrossledgerError('invalid-input', `A terminal cannot show ${format}.`, { hint: 'Name a file with --out.' });
}
