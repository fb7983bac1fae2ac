import type { XmlNode } from '../../xml/parse.js';

export const SOAP = 'http://schemas.xmlsoap.org/soap/envelope/';
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
export const TW = 'http://www.twinfield.com/';
export const CONTRACTS = 'http://schemas.datacontract.org/2004/07/Twinfield.WebServices';

/** The older services and the newer ones differ in header, envelope and fault. */
export type Style = 'asmx' | 'svc';

const ENVELOPES: Readonly<Record<Style, readonly [string, string]>> = {
  asmx: [
    `<?xml version="1.0" encoding="utf-8"?><soap:Envelope xmlns:soap="${SOAP}" xmlns:xsi="${XSI}" ` +
      'xmlns:xsd="http://www.w3.org/2001/XMLSchema"><soap:Body>',
    '</soap:Body></soap:Envelope>',
  ],
  svc: [`<s:Envelope xmlns:s="${SOAP}"><s:Body>`, '</s:Body></s:Envelope>'],
};

const CHUNK_LENGTH = 65_536;

function* chunks(style: Style, body: Iterable<string>): Generator<Uint8Array, void> {
  let [text, end] = ENVELOPES[style];
  for (const piece of body) {
    text += piece;
    if (text.length < CHUNK_LENGTH) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(text + end);
}

/** Wraps pieces of XML in an envelope. They are written as the client reads, so a large answer is never held whole. */
export function soapResponse(style: Style, body: Iterable<string>, status = 200): Response {
  const source = chunks(style, body);
  const stream = new ReadableStream<Uint8Array>({
    pull(controller) {
      const next = source.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  return new Response(stream, { status, headers: { 'content-type': 'text/xml; charset=utf-8' } });
}

export function childIn(parent: XmlNode | undefined, uri: string, name: string): XmlNode | undefined {
  return parent?.children.find((node) => node.uri === uri && node.name === name);
}

/** Reads children as a schema sequence does: one that comes too late, twice or in another namespace is misplaced. */
export function readSequence(
  parent: XmlNode,
  uri: string,
  names: readonly string[],
): { readonly fields: ReadonlyMap<string, XmlNode>; readonly misplaced?: XmlNode } {
  const fields = new Map<string, XmlNode>();
  let misplaced: XmlNode | undefined;
  let next = 0;
  for (const child of parent.children) {
    const position = child.uri === uri ? names.indexOf(child.name, next) : -1;
    if (position < 0) misplaced ??= child;
    else {
      fields.set(child.name, child);
      next = position + 1;
    }
  }
  return { fields, misplaced };
}
