import { parseRequestXml, type XmlNode } from '../../xml/parse.js';
import type { Office } from '../office/office.js';
import type { Organisation } from '../organisation.js';
import { childIn, readSequence, SOAP, type Style, soapResponse, TW } from './envelope.js';
import { BadRequest, clientFault, Fault, refusalResponse } from './faults.js';
import { authenticate } from './header.js';

export interface Call {
  /** The one element in the SOAP body. */
  readonly body: XmlNode;
  /** Every company of the organisation. */
  readonly offices: readonly Office[];
  /** The company that the header names. */
  readonly selected?: Office;
}

/** Gives the pieces of the answer's body. It must refuse by throwing before it returns. */
export type Operation = (call: Call) => Iterable<string>;

export interface SoapService {
  readonly style: Style;
  /** By SOAP action, without the vendor's namespace. */
  readonly operations: Readonly<Record<string, Operation>>;
}

export function requireCompany({ selected }: Call): Office {
  if (selected === undefined) throw new Fault(359);
  return selected;
}

function openEnvelope(text: string, method: string): { readonly header?: XmlNode; readonly body: XmlNode } {
  const envelope = parseRequestXml(text);
  if (envelope instanceof Error) throw new BadRequest(`The envelope is not well-formed: ${envelope.message}`);
  const { fields, misplaced } = readSequence(envelope, SOAP, ['Header', 'Body']);
  if (envelope.name !== 'Envelope' || envelope.uri !== SOAP || misplaced) {
    throw new BadRequest('The request must be a SOAP 1.1 envelope, with its header before its body.');
  }
  const body = childIn(fields.get('Body'), TW, method);
  if (body === undefined) throw new BadRequest(`The body must hold ${method}, in ${TW}.`);
  return { header: fields.get('Header'), body };
}

/** Takes a request through the checks that all the services share, and then to its operation. */
export function answerSoap(
  request: Request,
  text: string,
  { style, operations }: SoapService,
  organisation: Organisation,
): Response {
  const { login, offices, variants, plannedFaults } = organisation;
  if (request.method !== 'POST') return new Response('Use POST.', { status: 405 });
  if (!/^text\/xml\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    return new Response('The content type must be text/xml.', { status: 415 });
  }
  const action = request.headers.get('soapaction') ?? '';
  const found = Object.entries(operations).find(([name]) => action === `"${TW}${name}"`);
  if (found === undefined) return clientFault(style, `The SOAPAction header is not recognized: ${action}.`);

  const [name, operation] = found;
  const method = name.slice(name.indexOf('/') + 1);
  try {
    const { header, body } = openEnvelope(text, method);
    const selected = authenticate(header, style, organisation);
    const url = new URL(request.url);
    if (!url.href.toLowerCase().startsWith(`${login.clusterFor(url)}/webservices/`)) throw new Fault(108);
    const planned = plannedFaults.shift();
    if (planned !== undefined) throw new Fault(planned);
    return soapResponse(style, operation({ body, offices, selected }));
  } catch (error) {
    return refusalResponse(error, { style, url: request.url, method }, variants);
  }
}
