import type { XmlElement } from './element.js';
import { XmlReader } from './reader.js';
import type { XmlSource } from './source.js';

/** Parses a document that fits in memory. One that is cut off or has a DTD is refused. */
export function parseXml(text: string, source: XmlSource): XmlElement {
  const reader = new XmlReader(source, { select: () => undefined });
  reader.write(text);
  return reader.end();
}
