import { CrossledgerError } from '@crossledger/core';
import { type ParseError, parse, printParseErrorCode, visit } from 'jsonc-parser';

const MAX_BYTES = 16 * 2 ** 20;
const MAX_DEPTH = 32;

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * Reads JSON as people save it: in any usual encoding, with comments and trailing commas. Errors give the place and
 * never quote the text, which can hold secrets.
 */
export function parseSavedJson(bytes: Uint8Array, subject: string): unknown {
  const refuse = (problem: string, hint: string): never => {
    throw new CrossledgerError('invalid-config', `${subject} ${problem}.`, { hint });
  };
  if (bytes.length > MAX_BYTES) refuse('is over 16 MB', 'Check that it is the right file.');
  const text = decode(bytes);
  if (text.trim() === '') refuse('is empty', 'Check that it was saved.');
  const place = (offset: number): string => {
    const before = text.slice(0, offset).split(/\r\n?|\n/);
    return `line ${before.length}, column ${(before.at(-1)?.length ?? 0) + 1}`;
  };

  const scopes: Set<string>[] = [];
  const open = (offset: number): undefined => {
    if (scopes.push(new Set()) > MAX_DEPTH)
      refuse(`is nested over ${MAX_DEPTH} deep at ${place(offset)}`, 'Check that it is the right file.');
  };
  visit(text, {
    onObjectBegin: open,
    onArrayBegin: open,
    onObjectEnd: () => scopes.pop(),
    onArrayEnd: () => scopes.pop(),
    onObjectProperty(name, offset) {
      // JSON lets the last one win, which would post to another company than the reader of the file expects.
      if (scopes.at(-1)?.has(name)) refuse(`has "${name}" twice, again at ${place(offset)}`, 'Remove one of the two.');
      scopes.at(-1)?.add(name);
    },
  });

  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first === undefined) return value;
  const problem = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return refuse(
    `is not valid JSON: ${problem} at ${place(first.offset)}`,
    'Mend it there: look for a missing comma, quote or brace.',
  );
}
