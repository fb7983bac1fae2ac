import { CrossledgerError } from '@crossledger/core';

/** What is being parsed, for its errors. */
export interface XmlSource {
  /** Starts a sentence: `books.xaf`, `Netvisor's answer`. */
  readonly name: string;
  readonly kind: 'file' | 'response';
  /** Gives element and attribute names in lower case. */
  readonly foldCase?: boolean;
}

export const MAX_DEPTH = 64;
/** For one tag, comment or text, in characters. Texts that are streamed have no limit. */
export const MAX_TOKEN_LENGTH = 16 * 2 ** 20;

export function malformed({ name, kind }: XmlSource, problem: string, line: number): CrossledgerError {
  const message = `${name} is not well-formed XML: ${problem} (line ${line}).`;
  return kind === 'file'
    ? new CrossledgerError('bad-file', message, { hint: 'Export the file again from the program that made it.' })
    : new CrossledgerError('bad-response', message, { hint: 'Check that the address is that of the web service.' });
}

export function cutOff({ name, kind }: XmlSource, inside: string | undefined, line: number): CrossledgerError {
  const message = `${name} is cut off: it ends at line ${line}, ${inside ? `inside <${inside}>` : 'before its first element'}.`;
  return kind === 'file'
    ? new CrossledgerError('bad-file', message, { hint: 'Export or download the file again.' })
    : new CrossledgerError('bad-response', message, { hint: 'Try again.', retryable: true });
}

export function hasDtd({ name, kind }: XmlSource, line: number): CrossledgerError {
  const message = `${name} has a DTD (line ${line}), which is refused because its entities can change or inflate the text.`;
  return kind === 'file'
    ? new CrossledgerError('bad-file', message, { hint: 'Remove the <!DOCTYPE …> declaration.' })
    : new CrossledgerError('bad-response', message, { hint: 'Check that the address is that of the web service.' });
}

export function pastLimit({ name }: XmlSource, limit: string, line: number): CrossledgerError {
  return new CrossledgerError('limit-exceeded', `${name} has ${limit} (line ${line}).`);
}
