import { endianness } from 'node:os';

export function codesOf(text: string): Uint16Array {
  const codes = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
  return codes;
}

const IS_BIG_ENDIAN = endianness() === 'BE';

/** The character codes of the text being scanned. Loops over them are several times quicker than over a string. */
export class Codes {
  #codes = new Uint16Array(1);
  #length = 0;

  load(text: string): void {
    if (this.#codes.length <= text.length) this.#codes = new Uint16Array(2 * text.length);
    const bytes = Buffer.from(this.#codes.buffer, 0, 2 * text.length);
    bytes.write(text, 'utf16le');
    if (IS_BIG_ENDIAN) bytes.swap16();
    this.#length = text.length;
    this.#codes[text.length] = 0;
  }

  /** 0 just past the end. */
  at(at: number): number | undefined {
    return this.#codes[at];
  }

  has(at: number, expected: Uint16Array): boolean {
    const codes = this.#codes;
    if (at + expected.length > this.#length) return false;
    for (let i = 0; i < expected.length; i++) if (codes[at + i] !== expected[i]) return false;
    return true;
  }

  afterIndentation(from: number): number {
    const codes = this.#codes;
    let at = from;
    for (let code = codes[at]; code === 32 || code === 10 || code === 9; code = codes[at]) at++;
    return at;
  }

  /** The place of the next `<` or `&` among the next few characters, or where the search stopped. */
  nextMarkup(from: number): number {
    const codes = this.#codes;
    const end = Math.min(this.#length, from + 64);
    let at = from;
    while (at < end && codes[at] !== 60 && codes[at] !== 38) at++;
    return at;
  }
}
