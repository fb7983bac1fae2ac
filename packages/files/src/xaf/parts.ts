import type { TextContent } from '../input/content.js';
import { listed, type Unpacked } from '../input/unpack.js';
import { badFile } from '../refusals.js';
import { xafVersion } from './version.js';

const MARK = /<!--[^>]{0,200}Vervolgbestand\D{0,10}(\d{1,4})\s*(?:van|\/|of)\s*(\d{1,4})/i;
const PROLOG = /^(\s*(<\?xml[^>]*>|<!--[\s\S]*?-->))*\s*/;
const ROOT = /^<(\w+:)?auditfile[\s>]/;
const UP_TO_TRANSACTIONS = /^[\s\S]*?(?=<(\w+:)?transactions[\s>])/;
const ENDING = /(<\/(\w+:)?company>\s*)?<\/(\w+:)?auditfile>\s*$/;
const LONGEST_ENDING = 1024;
const ALL_PARTS = 'Put all parts of the export in one folder or zip.';

interface Text {
  readonly name: string;
  readonly content: TextContent;
}

/** A continuation file: "Vervolgbestand 2 van 3". */
interface Part extends Text {
  readonly number: number;
  readonly of: number;
}

/** A file, or the parts of one. */
export interface Joined extends Unpacked {
  /** It is a whole document, marked as a part of an export of which no part is missing. */
  readonly hasAllParts?: boolean;
}

const hasHeader = ({ content: { head } }: Text): boolean => xafVersion(head) !== undefined && /[<:]header>/.test(head);

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Nothing in a continuation file says which export it is of, so among several the names decide. */
function firstPartOf(part: Part, firsts: readonly Text[]): Text | undefined {
  const likeness = ({ name }: Text): number => sharedLength(name, part.name);
  const [best, next] = firsts.toSorted((a, b) => likeness(b) - likeness(a));
  if (best === undefined || next === undefined || likeness(best) > likeness(next)) return best;
  if (hasHeader(part)) return undefined;
  const message = `${part.content.name} may continue any of ${listed(firsts.map(({ name }) => name))}.`;
  throw badFile(message, 'Give each export a folder of its own.');
}

function missingParts(parts: readonly Part[]): number[] {
  const count = Math.max(...parts.map(({ of }) => of));
  const later = Array.from({ length: Math.max(0, count - 1) }, (_, i) => i + 2);
  return later.filter((number) => !parts.some((part) => part.number === number));
}

function withoutOpening(text: string): string {
  const body = text.replace(PROLOG, '');
  return ROOT.test(body) ? body.replace(UP_TO_TRANSACTIONS, '') : body;
}

/** The parts as one document. They may be cut anywhere, or each be closed as a document of its own. */
function spliced(first: Text, parts: readonly Part[]): TextContent {
  const { name, head } = first.content;
  const missing = missingParts(parts);
  const lack = `lacks part ${missing.join(', ')} of ${parts[0]?.of}`;
  return {
    name,
    head,
    async *text(findings, signal) {
      if (missing.length > 0) findings.add({ code: 'partial-file', message: `The split export ${lack}.` });
      let ending: string | undefined;
      for (const { content } of [first, ...parts]) {
        let held = '';
        let isStart = true;
        for await (const piece of content.text(findings, signal)) {
          held += piece;
          if (isStart && held.length < content.head.length) continue;
          if (isStart) held = content === first.content ? held.replace(/Vervolgbestand/i, '') : withoutOpening(held);
          isStart = false;
          yield held.slice(0, -LONGEST_ENDING);
          held = held.slice(-LONGEST_ENDING);
        }
        if (isStart && content !== first.content) held = withoutOpening(held);
        ending ??= ENDING.exec(held)?.[0];
        yield held.replace(ENDING, '');
      }
      if (ending === undefined && missing.length > 0) throw badFile(`${name} ${lack}.`, ALL_PARTS);
      yield ending ?? '';
    },
  };
}

function joinParts(first: Text, parts: readonly Part[]): Joined[] {
  if (parts.every(hasHeader))
    return [first, ...parts].map((file) => ({ ...file, hasAllParts: missingParts(parts).length === 0 }));
  const twice = parts.find((part, i) => part.number === parts[i - 1]?.number);
  if (twice) throw badFile(`${twice.content.name} is a second part ${twice.number}.`, 'Keep one of the two.');
  return [{ name: [first, ...parts].map(({ name }) => name).join(' + '), content: spliced(first, parts) }];
}

/** Puts the parts of each split audit file together, in the order of their numbers. Other files stay as they are. */
export function joinXafParts(files: readonly Unpacked[]): Joined[] {
  const sets = new Map<Text, Part[]>();
  const parts: Part[] = [];
  const others: Joined[] = [];
  for (const { name, content } of files) {
    const mark = 'head' in content && content.head.trimStart().startsWith('<') ? MARK.exec(content.head) : undefined;
    const [number, of] = [Number(mark?.[1] ?? 1), Number(mark?.[2])];
    if ('head' in content && number <= 1 && hasHeader({ name, content })) sets.set({ name, content }, []);
    else if ('head' in content && mark) parts.push({ name, content, number, of });
    else others.push({ name, content });
  }
  for (const part of parts.sort((a, b) => a.number - b.number)) {
    const first = firstPartOf(part, [...sets.keys()]);
    if (first) sets.get(first)?.push(part);
    else if (hasHeader(part)) others.push(part);
    else
      throw badFile(`${part.content.name} is part ${part.number} of a split export without its first part.`, ALL_PARTS);
  }
  return [...others, ...[...sets].flatMap(([first, later]) => (later.length === 0 ? first : joinParts(first, later)))];
}
