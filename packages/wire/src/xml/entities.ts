const NAMED: ReadonlyMap<string, string> = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);
const ESCAPES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  "'": '&apos;',
};

/** Safe in text and in attributes. Line ends and tabs become references, which parsers do not normalise. */
export function escapeXml(text: string): string {
  return text.replace(/[<>&"'\t\n\r]/g, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

function resolve(name: string): string | undefined {
  const named = NAMED.get(name);
  if (named !== undefined || !/^#(\d{1,7}|x[\da-fA-F]{1,6})$/.test(name)) return named;
  const point = name[1] === 'x' ? Number.parseInt(name.slice(2), 16) : Number(name.slice(1));
  return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
}

/** The longest reference is `&#1114111;`. */
export const LONGEST_REFERENCE = 10;

// Half of a surrogate pair would not survive the trip through bytes.
const HALF_AT_EDGE = /[\ud800-\udfff]/;

/** A document inside a document is mostly `&lt;` and `&gt;`. In bytes, they are resolved in place with no garbage. */
function resolveBrackets(text: string): string {
  const bytes = Buffer.from(text);
  const { length } = bytes;
  let end = 0;
  for (let at = 0; at < length; at++) {
    let byte = bytes[at] ?? 0;
    if (byte === 38 && at + 3 < length && bytes[at + 3] === 59 && bytes[at + 2] === 116) {
      const letter = bytes[at + 1];
      if (letter === 108 || letter === 103) {
        byte = letter === 108 ? 60 : 62;
        at += 3;
      }
    }
    bytes[end++] = byte;
  }
  return bytes.toString('utf8', 0, end);
}

/** Resolves the five named references and the numeric ones. Any other `&` stays as it was written. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  const rest = text.length > 1000 && !HALF_AT_EDGE.test(text[0] + text.slice(-1)) ? resolveBrackets(text) : text;
  let [decoded, from] = ['', 0];
  for (let at = rest.indexOf('&'); at >= 0; at = rest.indexOf('&', at + 1)) {
    const length = rest.slice(at, at + LONGEST_REFERENCE).indexOf(';');
    const character = length < 0 ? undefined : resolve(rest.slice(at + 1, at + length));
    if (character === undefined) continue;
    decoded += rest.slice(from, at) + character;
    from = at + length + 1;
  }
  return decoded + rest.slice(from);
}
