import type { XmlElement } from '@crossledger/wire';
import { badFile, EXPORT_AGAIN } from '../../refusals.js';

export interface OfxElement extends XmlElement {
  readonly line: number;
  readonly children: OfxElement[];
  text: string;
}

const TOKEN = /<!\[CDATA\[([\s\S]*?)\]\]>|<!--[\s\S]*?-->|<(\/?)([A-Za-z][\w.]*)(?:\s[^<>]*?)?(\/?)>|([^<]+|<)/g;
/** Every version of OFX closes these. Any other element may be a value, whose end tag OFX 1 leaves out. */
const AGGREGATE = /^(OFX|(CC)?STMTRS|BANKTRANLISTP?|STMTTRNP?|LEDGERBAL|AVAILBAL|(BANK|CC)ACCT(FROM|TO))$/;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const MOST_LEVELS = 64;
const NO_ATTRIBUTES = {};

/** Banks also write a bare `&`, which stays. */
function unescaped(text: string): string {
  return text.replace(
    /&(?:#(\d{1,5})|#x([\da-f]{1,4})|(amp|lt|gt|quot|apos|nbsp));/gi,
    (all: string, decimal?: string, hex?: string, name?: string) =>
      name
        ? (ENTITIES[name.toLowerCase()] ?? all)
        : String.fromCodePoint(decimal ? Number(decimal) : Number(`0x${hex}`)),
  );
}

/** Reads SGML and XML alike, since banks mix the two whatever the header says. */
export function parseOfx(name: string, text: string): OfxElement {
  const root: OfxElement = { name: '', attributes: NO_ATTRIBUTES, children: [], text: '', line: 1 };
  const open: OfxElement[] = [];
  let line = 1;
  const damaged = (problem: string): Error => badFile(`${name} is damaged: ${problem} (line ${line}).`, EXPORT_AGAIN);

  /** An element without an end tag was a value, so what seemed to be inside it comes after it. */
  function endValue(): void {
    const value = open.pop();
    if (value && AGGREGATE.test(value.name)) throw damaged(`the <${value.name}> of line ${value.line} has no end`);
    for (const sibling of value?.children.splice(0) ?? []) (open.at(-1) ?? root).children.push(sibling);
  }

  function start(tag: string): void {
    const last = open.at(-1);
    if (last && last.text.trim() !== '' && !AGGREGATE.test(last.name)) endValue();
    if (AGGREGATE.test(tag) && open.some((element) => element.name === tag))
      throw damaged(`a <${tag}> starts inside another`);
    if (open.length > MOST_LEVELS) throw damaged('its elements are nested too deeply');
    const element: OfxElement = { name: tag, attributes: NO_ATTRIBUTES, children: [], text: '', line };
    (open.at(-1) ?? root).children.push(element);
    open.push(element);
  }

  function end(tag: string): void {
    const at = open.findLastIndex((element) => element.name === tag);
    if (at < 0 && AGGREGATE.test(tag)) throw damaged(`a </${tag}> has no start`);
    while (at >= 0 && open.length > at + 1) endValue();
    if (at >= 0) open.pop();
  }

  for (const [token, literal, slash, tag, empty, plain] of text.matchAll(TOKEN)) {
    const last = open.at(-1);
    if (tag !== undefined && !slash) start(tag.toUpperCase());
    if (tag !== undefined && (slash || empty)) end(tag.toUpperCase());
    if (tag === undefined && last?.children.length === 0) last.text += literal ?? unescaped(plain ?? '');
    for (let at = token.indexOf('\n'); at >= 0; at = token.indexOf('\n', at + 1)) line++;
  }
  if (open.length > 0 || root.children.length === 0)
    throw badFile(`${name} is cut off: it ends on line ${line}, before </OFX>.`, EXPORT_AGAIN);
  return root;
}

/** The elements of some names, at any depth. */
export function findAll(parent: OfxElement, ...names: readonly string[]): OfxElement[] {
  return parent.children.flatMap((element) => (names.includes(element.name) ? [element] : findAll(element, ...names)));
}
