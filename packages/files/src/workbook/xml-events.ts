import { SaxesParser } from 'saxes';
import { Findings } from '../findings.js';
import type { TextContent } from '../input/text-content.js';
import { badFile, EXPORT_AGAIN, pastLimit } from '../refusals.js';
import type { Signal } from './sheet.js';

const LONGEST_TOKEN = 2 ** 24;
const DEEPEST = 64;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. */
export interface XmlListener {
  /** Elements that are passed over with all that is in them. */
  readonly skipped: readonly string[];
  open(name: string, attributes: Attributes): void;
  text(piece: string): void;
  close(name: string): void;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Cells mix text with elements, which `XmlReader` does not keep. This pauses after each piece of the file. */
export async function* xmlEvents(content: TextContent, listener: XmlListener, signal: Signal): AsyncGenerator<void> {
  const parser = new SaxesParser();
  let depth = 0;
  let skipDepth = 0;
  let sinceTag = 0;
  const onText = (piece: string): void => {
    if (skipDepth === 0) listener.text(piece);
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('opentag', ({ name, attributes }) => {
    sinceTag = 0;
    if (++depth > DEEPEST) throw pastLimit(`${content.name} has XML that is over ${DEEPEST} levels deep.`);
    if (skipDepth > 0 || listener.skipped.includes(localName(name))) skipDepth++;
    else listener.open(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    if (skipDepth > 0) skipDepth--;
    else listener.close(localName(name));
  });
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80);
    throw badFile(`${content.name} is cut off or damaged (line ${parser.line}: ${reason}).`, EXPORT_AGAIN);
  });

  let hasStarted = false;
  for await (const piece of content.text(new Findings(), signal)) {
    sinceTag += piece.length;
    if (sinceTag > LONGEST_TOKEN) throw pastLimit(`${content.name} has over 16 MB of text in one element.`);
    // Templates leave blank lines before the declaration.
    parser.write(hasStarted ? piece : piece.trimStart());
    hasStarted ||= piece.trim() !== '';
    yield;
  }
  parser.close();
  yield;
}
