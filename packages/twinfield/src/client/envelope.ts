import { buildXml, element, optional, type XmlElement } from '@crossledger/wire';

export const TWINFIELD = 'http://www.twinfield.com/';
const CONTRACTS = 'http://schemas.datacontract.org/2004/07/Twinfield.WebServices';

/** One SOAP operation, ready to be put in an envelope. */
export interface Operation {
  /** Under the cluster's `webservices/`. */
  readonly path: string;
  readonly action: string;
  readonly body: XmlElement;
}

export function processXmlOperation(document: XmlElement): Operation {
  const body = element('ProcessXmlString', [element('xmlRequest', buildXml(document))], { xmlns: TWINFIELD });
  return { path: 'processxml.asmx', action: 'ProcessXmlString', body };
}

/** A query of a `.svc` service. Its fields have to be in alphabetical order. */
export function queryOperation(service: string, type: string, fields: Readonly<Record<string, string>>): Operation {
  const children = Object.keys(fields)
    .sort()
    .map((name) => element(`a:${name}`, fields[name]));
  const attributes = { xmlns: TWINFIELD, 'xmlns:a': `${CONTRACTS}.${service}`, 'i:type': `a:${type}` };
  return { path: `${service}.svc`, action: `${service}/Query`, body: element('Query', children, attributes) };
}

function header(path: string, token: string, company: string | undefined): XmlElement {
  if (path.endsWith('.svc')) {
    const fields = [element('h:AccessToken', token), optional('h:CompanyCode', company)];
    return element('Authentication', fields, { xmlns: TWINFIELD, 'xmlns:h': `${CONTRACTS}.Shared` });
  }
  // The WSDL requires CompanyId, and the service refuses one beside a code, so it is sent as nil.
  const id = element('CompanyId', '', { 'i:nil': 'true' });
  return element('Header', [element('AccessToken', token), optional('CompanyCode', company), id], { xmlns: TWINFIELD });
}

export function envelope({ path, body }: Operation, token: string, company: string | undefined): string {
  const parts = [element('s:Header', [header(path, token, company)]), element('s:Body', [body])];
  const namespaces = {
    'xmlns:s': 'http://schemas.xmlsoap.org/soap/envelope/',
    'xmlns:i': 'http://www.w3.org/2001/XMLSchema-instance',
  };
  return `<?xml version="1.0" encoding="utf-8"?>${buildXml(element('s:Envelope', parts, namespaces))}`;
}
