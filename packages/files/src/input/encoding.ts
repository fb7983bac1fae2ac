import { CrossledgerError } from '@crossledger/core';
import iconv from 'iconv-lite';
import { badFile, quoted } from '../refusals.js';

export interface Encoding {
  readonly name: string;
  /** The length of the byte-order mark. */
  readonly skip: number;
  /** The code page that the format's specification allows beside UTF-8, so that it is no guess. */
  readonly alternative?: string | undefined;
}

export const SAVE_AS_UTF8 = 'Save the file as UTF-8, or export it again.';

const DECLARATION = /^\s*<\?xml[^>]{0,200}?\sencoding\s*=\s*["']([^"']{1,40})["']/;
const HTML_DECLARATION = /<meta\s[^>]{0,200}?charset\s*=\s*["']?([\w-]{1,40})/i;

function declared(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 4096);
  if (!start.trimStart().startsWith('<')) return undefined;
  return (DECLARATION.exec(start) ?? (/^\s*<\?xml/.test(start) ? null : HTML_DECLARATION.exec(start)))?.[1];
}

// iconv-lite also knows base64 and hex, which are no character sets.
const isCharacterSet = (name: string): boolean => iconv.encodingExists(name) && !/^(base64|hex)$/i.test(name);

export function checkEncodingName(name: string): void {
  if (isCharacterSet(name)) return;
  throw new CrossledgerError('invalid-input', `There is no encoding ${quoted(String(name))}.`, {
    hint: 'Use a name such as utf-8, windows-1252 or iso-8859-15.',
  });
}

function unmarked(fileName: string, head: Buffer, chosen: string | undefined): string {
  // Every format starts with ASCII, so in UTF-16 every other byte is zero.
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return 'utf-16le';
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return 'utf-16be';

  const name = (chosen ?? declared(head) ?? 'utf-8').toLowerCase();
  // "UTF-16" that could be read byte by byte is untrue: .NET declares it over UTF-8.
  if (/^(utf-?(8|16|32)|unicode|ucs-?2|(us-)?ascii)/.test(name)) return 'utf-8';
  // Windows programs write the euro sign and curly quotes under the name of Latin-1.
  if (/^(iso[-_]?8859[-_]?1|latin-?1|ansi)$/.test(name)) return 'windows-1252';
  if (isCharacterSet(name)) return name;
  throw badFile(`${fileName} declares the encoding ${quoted(name)} (line 1), which is unknown.`, SAVE_AS_UTF8);
}

/** The encoding by the byte-order mark, else the caller's choice, else the XML or HTML declaration, else UTF-8. */
export function sniffEncoding(fileName: string, head: Buffer, chosen: string | undefined): Encoding {
  const mark = head.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') throw badFile(`${fileName} is in UTF-32.`, SAVE_AS_UTF8);
  if (mark.startsWith('efbbbf')) return { name: 'utf-8', skip: 3 };
  if (mark.startsWith('fffe')) return { name: 'utf-16le', skip: 2 };
  if (mark.startsWith('feff')) return { name: 'utf-16be', skip: 2 };
  return { name: unmarked(fileName, head, chosen), skip: 0 };
}
