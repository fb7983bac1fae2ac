import {
  child,
  type HttpResponse,
  parseXml,
  type Redactor,
  type XmlElement,
  XmlReader,
  type XmlReaderOptions,
  type XmlSource,
} from '@crossledger/wire';
import { faultError } from './faults.js';
import { statusError } from './statuses.js';
import { unexpected } from './values.js';

const ANSWER: XmlSource = { name: "Twinfield's answer", kind: 'response' };

/** Throws the error of an answer that is not a success. A fault's code says more than its HTTP status. */
export async function refuseFailure(response: HttpResponse, redactor: Redactor, now: number): Promise<void> {
  if (response.status === 200 && !response.headers.get('content-type')?.includes('html')) return;
  let fault: XmlElement | undefined;
  try {
    fault = child(parseXml(await response.text(), ANSWER), 'Body', 'Fault');
  } catch {
    // A gateway's page or a broken body leaves only the status to go by.
  }
  throw fault && response.status !== 429 ? faultError(fault, redactor) : statusError(response, now);
}

/** The one element in the envelope's body. */
export async function readBody(
  response: HttpResponse,
  redactor: Redactor,
  select: XmlReaderOptions['select'] = () => undefined,
): Promise<XmlElement> {
  const reader = new XmlReader(ANSWER, { select });
  for await (const chunk of response.chunks()) {
    reader.write(chunk);
  }
  const body = child(reader.end(), 'Body')?.children[0];
  if (body === undefined) throw unexpected('is not a SOAP message', true);
  if (body.name === 'Fault') throw faultError(body, redactor);
  return body;
}

/** The document that ProcessXml gives as escaped text. Both layers are parsed as they arrive. */
export async function readDocument(
  response: HttpResponse,
  redactor: Redactor,
  records: XmlReaderOptions,
): Promise<XmlElement> {
  const inner = new XmlReader(ANSWER, records);
  const write = (text: string): void => inner.write(text);
  const body = await readBody(response, redactor, ({ name }) =>
    name === 'ProcessXmlStringResult' ? write : undefined,
  );
  const result = child(body, 'ProcessXmlStringResult');
  if (result === undefined) throw unexpected('holds no document');
  return redactMessages(inner.end(), redactor);
}

function redactMessages(element: XmlElement, redactor: Redactor): XmlElement {
  const { attributes, children } = element;
  if (attributes.result === '1') return element;
  return {
    ...element,
    attributes: attributes.msg ? { ...attributes, msg: redactor.redact(attributes.msg) } : attributes,
    children: children.map((one) => redactMessages(one, redactor)),
  };
}
