import { isAscii, isUtf8 } from 'node:buffer';
import type { Encoding } from '../input/encoding.js';
import type { Input } from '../input/input.js';

// å ä ö Å Ä Ö é, as bytes.
const CP437 = /[\x86\x84\x94\x8f\x8e\x99\x82]/g;
const LATIN = /[\xe5\xe4\xf6\xc5\xc4\xd6\xe9]/g;
const ENOUGH_RUNS = 200;

export function isSie(head: string): boolean {
  return /^\s*#(FLAGGA|PROGRAM|FORMAT|GEN|SIETYP|FNAMN|VER)[ \t]/i.test(head);
}

/** Every file says `#FORMAT PC8`, whatever it is in, so only the Swedish letters can tell. */
export async function sieEncoding(input: Input, signal: AbortSignal | undefined): Promise<Encoding> {
  let runs: string[] = [];
  for await (const chunk of input.bytes(signal)) {
    if (!isAscii(chunk)) runs = runs.concat(chunk.toString('latin1').match(/[\x80-\xff]+/g) ?? []);
    if (runs.length >= ENOUGH_RUNS) break;
  }
  const others = runs.filter((run) => !isUtf8(Buffer.from(run, 'latin1')));
  // A chunk can end inside a character, so a few broken runs do not rule UTF-8 out.
  if (others.length * 2 <= runs.length) return { name: 'utf-8', skip: 0 };
  const count = (letters: RegExp): number => others.join('').match(letters)?.length ?? 0;
  if (count(LATIN) <= count(CP437)) return { name: 'cp437', skip: 0 };
  return { name: others.some((run) => /[\x80-\x9f]/.test(run)) ? 'windows-1252' : 'iso-8859-15', skip: 0 };
}
