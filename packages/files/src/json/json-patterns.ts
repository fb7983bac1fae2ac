// Parts of regular expressions for JSON whose fields come in a known order. Each value is one capture.

/** A journal with more escapes in one text is left to `JSON.parse`, since each takes room on the matcher's stack. */
const MOST_ESCAPES = 1000;
/** V8 keeps the whole source alive for a slice of this length or more. */
const SHORTEST_SLICE = 13;

const CHARACTERS = String.raw`[^"\\\x00-\x1f]*`;
const ESCAPE = String.raw`\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})`;

export const SPACE = String.raw`[ \t\r\n]*`;
export const TEXT = `"(${CHARACTERS}(?:${ESCAPE}${CHARACTERS}){0,${MOST_ESCAPES}})"`;
export const FILLED_TEXT = `(?!"")${TEXT}`;

export const oneOf = (words: readonly string[]): string => `"(${words.join('|')})"`;

/** With the comma after it, unless it is the last. */
export const field = (name: string, value: string): string =>
  `"${name}"${SPACE}:${SPACE}${value}${SPACE}(?:,${SPACE}(?=")|(?=\\}))`;

export const optional = (name: string, value: string): string => `(?:${field(name, value)})?`;

export const record = (...fields: string[]): string => `\\{${SPACE}${fields.join('')}\\}`;

/** One record in an array, with the comma after it, unless it is the last. */
export const item = (...fields: string[]): RegExp =>
  new RegExp(`${record(...fields)}${SPACE}(?:,${SPACE}(?=\\{)|(?=\\]))`, 'y');

/** The value of what `TEXT` has captured. */
export const textOf = (captured: string): string =>
  captured.length < SHORTEST_SLICE && !captured.includes('\\') ? captured : JSON.parse(`"${captured}"`);

/** Reads the items of an array into `items`. Gives the position of its closing bracket, or nothing where one is amiss. */
export function readItems<T>(
  text: string,
  start: number,
  pattern: RegExp,
  read: (found: RegExpExecArray) => T | undefined,
  items: T[],
): number | undefined {
  let at = start;
  while (text[at] !== ']') {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    at = pattern.lastIndex;
    const value = found === null ? undefined : read(found);
    if (value === undefined) return undefined;
    items.push(value);
  }
  return at;
}
