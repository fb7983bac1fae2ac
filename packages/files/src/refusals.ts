import { CrossledgerError } from '@crossledger/core';

export const EXPORT_AGAIN = 'Export or download the file again.';
export const USE_A_KNOWN_FORMAT =
  'Export the books as an audit file (XAF 3.1 or 3.2), or as journals in NDJSON or JSON.';

export function badFile(message: string, hint: string): CrossledgerError {
  return new CrossledgerError('bad-file', message, { hint });
}

/** A value from a file, made short and safe to show in a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
