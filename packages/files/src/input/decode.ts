import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Findings } from '../findings.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { type Encoding, SAVE_AS_UTF8 } from './encoding.js';
import type { Input } from './input.js';

/** Decodes a chunk, or without one what was held back. */
type Decoder = (chunk?: Buffer) => string;

/** How a decoder reports. `before` is the text of the present chunk up to the place. */
interface Faults {
  doubt(problem: string, before: string): void;
  undecodable(before: string): Error;
}

const NOTHING: Buffer = Buffer.alloc(0);
/** The ISO code pages have no characters here, and Windows has its euro sign and curly quotes. */
const WINDOWS_ONLY = /[\x80-\x9f]/;

function refuseReplacements(text: string, faults: Faults, before = ''): string {
  const at = text.indexOf('\uFFFD');
  if (at >= 0) throw faults.undecodable(before + text.slice(0, at));
  return text;
}

/** Where to stop so that a run of non-ASCII bytes is judged whole, or at least no character is split. */
function safeEnd(bytes: Buffer): number {
  const afterAscii = bytes.findLastIndex((byte) => byte < 0x80) + 1;
  if (afterAscii > 0 || bytes.length < 1024) return afterAscii;
  const lastStart = bytes.findLastIndex((byte) => byte >= 0xc0);
  return lastStart > 0 ? lastStart : bytes.length;
}

/** Exporters write Latin-1 under a UTF-8 declaration, sometimes in a few fields only. */
function utf8Decoder(faults: Faults, alternative: string | undefined): Decoder {
  let held = NOTHING;
  return (chunk) => {
    const all = chunk && held.length === 0 ? chunk : Buffer.concat([held, chunk ?? NOTHING]);
    const bytes = all.subarray(0, chunk ? safeEnd(all) : all.length);
    held = all.subarray(bytes.length);
    if (isUtf8(bytes)) return bytes.toString('utf8');

    const raw = bytes.toString('latin1');
    return raw.replace(/[\x80-\xff]+/g, (run: string, at: number) => {
      const part = bytes.subarray(at, at + run.length);
      if (isUtf8(part)) return part.toString('utf8');
      const before = raw.slice(0, at);
      if (alternative === undefined) faults.doubt('has text that is not UTF-8, which was read as Windows-1252', before);
      const codePage = alternative === undefined || WINDOWS_ONLY.test(run) ? 'windows-1252' : alternative;
      return refuseReplacements(iconv.decode(part, codePage), faults, before);
    });
  };
}

function utf16Decoder(name: string, faults: Faults): Decoder {
  let held = NOTHING;
  return (chunk) => {
    const all = Buffer.concat([held, chunk ?? NOTHING]);
    const pairs = Buffer.from(all.subarray(0, all.length - (all.length % 2)));
    const whole = (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
    const text = /[\ud800-\udbff]/.test(whole.slice(-1)) ? whole.slice(0, -1) : whole;
    held = all.subarray(text.length * 2);
    const at = text.search(/\p{Surrogate}/u);
    if (at >= 0 || (!chunk && held.length > 0)) throw faults.undecodable(text.slice(0, Math.max(at, 0)));
    return text;
  };
}

function codePageDecoder(name: string, faults: Faults): Decoder {
  const decoder = iconv.getDecoder(name);
  let judged = false;
  return (chunk) => {
    if (chunk && !judged && !isAscii(chunk)) {
      judged = true;
      const before = chunk.toString('latin1').replace(/[\x80-\xff].*/s, '');
      if (isUtf8(chunk)) faults.doubt(`was read as ${name}, but has text that looks like UTF-8`, before);
    }
    return refuseReplacements(chunk ? decoder.write(chunk) : (decoder.end() ?? ''), faults);
  };
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Good enough to tell the format by, also of a file whose bytes `decodeText` would refuse. Never for values. */
export function previewText(head: Buffer, { name, skip }: Encoding): string {
  if (name !== 'utf-8') return iconv.decode(head.subarray(skip), name);
  return head.toString('latin1', skip).replace(/[\x80-\xff]+/g, (run) => {
    const bytes = Buffer.from(run, 'latin1');
    return iconv.decode(bytes, isUtf8(bytes) ? name : 'windows-1252');
  });
}

/** The one place where bytes become text. A guess is a finding, and a byte without a meaning is an error. */
export async function* decodeText(
  input: Input,
  { name, skip, alternative }: Encoding,
  findings: Findings,
  signal: AbortSignal | undefined,
): AsyncGenerator<string> {
  let line = 1;
  let doubted = false;
  let ended = false;
  const faults: Faults = {
    doubt(problem, before) {
      if (doubted) return;
      doubted = true;
      findings.add({
        code: 'encoding',
        message: `The file ${problem} (first on line ${line + countLineEnds(before)}). If names look wrong, save it as UTF-8.`,
      });
    },
    undecodable(before) {
      const place = `line ${line + countLineEnds(before)}`;
      return ended
        ? badFile(`${input.name} is cut off: it ends at ${place}, inside a character.`, EXPORT_AGAIN)
        : badFile(`${input.name} has bytes that are no text in ${name} (${place}).`, SAVE_AS_UTF8);
    },
  };
  const decode =
    name === 'utf-8'
      ? utf8Decoder(faults, alternative)
      : (name.startsWith('utf-16') ? utf16Decoder : codePageDecoder)(name, faults);

  let toSkip = skip;
  for await (const chunk of input.bytes(signal)) {
    const text = decode(chunk.subarray(toSkip));
    toSkip = Math.max(0, toSkip - chunk.length);
    line += countLineEnds(text);
    yield text;
  }
  ended = true;
  yield decode();
}
