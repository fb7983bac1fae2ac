import { localName } from './element.js';
import { decodeEntities } from './entities.js';

export interface StartTag {
  /** As written, to compare with the end tag. */
  readonly qualifiedName: string;
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly empty: boolean;
}

const NAME = /^[\p{L}_:][^\s<>/="'&]*/u;
const ATTRIBUTE = /\s+([^\s<>/="'&]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const END = /\s*(\/?)$/y;

/** V8 keeps a whole chunk alive for as long as any longer slice of it lives. This copies the slice out. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** V8 keeps one copy of each property name, and compares such copies by address. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;

/** Reads what stands between `<` and `>`. Nothing when that is not a whole, valid start tag. */
export function parseStartTag(tag: string, foldCase: boolean | undefined): StartTag | undefined {
  const qualifiedName = NAME.exec(tag)?.[0];
  if (qualifiedName === undefined) return undefined;
  const attributes: Record<string, string> = {};
  let at = qualifiedName.length;
  for (;;) {
    ATTRIBUTE.lastIndex = at;
    const found = ATTRIBUTE.exec(tag);
    if (found === null) break;
    const [whole, name = '', double, single = ''] = found;
    const value = decodeEntities((double ?? single).replace(/\r\n|[\t\n\r]/g, ' '));
    attributes[name.startsWith('xmlns:') ? name : localName(name, foldCase)] = value;
    at += whole.length;
  }
  END.lastIndex = at;
  const end = END.exec(tag);
  return end
    ? { qualifiedName, name: interned(localName(qualifiedName, foldCase)), attributes, empty: end[1] === '/' }
    : undefined;
}
