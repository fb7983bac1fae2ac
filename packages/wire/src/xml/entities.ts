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

/** Resolves the five named references and the numeric ones. Any other `&` stays as it was written. */
export function decodeEntities(text: string): string {
  let at = text.indexOf('&');
  if (at < 0) return text;
  let decoded = '';
  let from = 0;
  while (at >= 0) {
    let character: string | undefined;
    let next = at + 4;
    // A document inside a document is mostly &lt; and &gt;, so those two skip the look-up.
    if (text.charCodeAt(at + 3) === 59 && text.charCodeAt(at + 2) === 116) {
      const first = text.charCodeAt(at + 1);
      character = first === 108 ? '<' : first === 103 ? '>' : undefined;
    } else {
      const candidate = text.slice(at + 1, at + LONGEST_REFERENCE);
      const end = candidate.indexOf(';');
      character = end > 0 ? resolve(candidate.slice(0, end)) : undefined;
      next = at + end + 2;
    }
    if (character !== undefined) {
      decoded += text.slice(from, at) + character;
      from = next;
    }
    at = text.indexOf('&', character === undefined ? at + 1 : next);
  }
  return decoded + text.slice(from);
}
