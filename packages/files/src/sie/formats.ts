import { Findings } from '../findings.js';
import type { Format } from '../format.js';
import type { TextContent } from '../input/content.js';
import type { Entry } from '../json/entries.js';
import { splitLines } from '../json/split-lines.js';
import { readSie, sie4 } from './read.js';

const DECLARED_TYPE = /^#SIETYP[ \t]+"?(\d)/i;
const VOUCHER = /^(\{\s*)?#(VER|[BR]?TRANS)\b/i;

async function* linesOf(content: TextContent, signal: AbortSignal | undefined): AsyncGenerator<Entry[]> {
  const lines = splitLines(content.name);
  for await (const piece of content.text(new Findings(), signal)) yield lines.write(piece);
  yield lines.end();
}

/** Type 4, unless the file neither declares that nor has a voucher. A file that declares no type is of type 1. */
export async function sieFormat(content: TextContent, signal: AbortSignal | undefined): Promise<Format> {
  let declared: string | undefined;
  for await (const entries of linesOf(content, signal)) {
    for (const { text } of entries) {
      declared = DECLARED_TYPE.exec(text)?.[1] ?? declared;
      if (declared === '4' || VOUCHER.test(text)) return sie4;
    }
  }
  const name = declared === '2' || declared === '3' ? (`sie${declared}` as const) : 'sie1';
  return {
    name,
    holds: [],
    holdsOnly: 'balances',
    hasOpeningBalances: true,
    statesBalances: true,
    read: (pass) => readSie(pass, name),
  };
}
