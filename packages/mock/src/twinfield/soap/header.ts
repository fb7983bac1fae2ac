import type { XmlNode } from '../../xml/parse.js';
import type { Office } from '../office/office.js';
import type { Organisation } from '../organisation.js';
import type { Variants } from '../variants.js';
import { CONTRACTS, childIn, readSequence, type Style, TW } from './envelope.js';
import { BadRequest, Fault, ServiceFault } from './faults.js';

type Fields = ReadonlyMap<string, XmlNode>;

/** The fields of a `.svc` element, whose serializer can pass over a misplaced one in silence. */
export function svcFields(parent: XmlNode, uri: string, names: readonly string[], variants: Variants): Fields {
  const { fields, misplaced } = readSequence(parent, uri, names);
  if (misplaced && variants.misplacedSvcFields === 'refused') {
    throw new ServiceFault('ValidationFault', CONTRACTS, `Element ${misplaced.name} was not expected.`);
  }
  return fields;
}

export function asmxFields(parent: XmlNode, names: readonly string[]): Fields {
  const { fields, misplaced } = readSequence(parent, TW, names);
  if (misplaced) {
    throw new BadRequest(`${misplaced.name} is misplaced: ${parent.name} takes ${names.join(', ')}, in ${TW}.`);
  }
  return fields;
}

function headerFields(header: XmlNode | undefined, style: Style, variants: Variants): Fields {
  const element = childIn(header, TW, style === 'asmx' ? 'Header' : 'Authentication');
  if (element === undefined) throw new Fault(101);
  const names = ['AccessToken', 'CompanyCode', 'CompanyId'];
  if (style === 'svc') return svcFields(element, `${CONTRACTS}.Shared`, names, variants);
  const fields = asmxFields(element, ['SessionID', ...names]);
  const id = fields.get('CompanyId');
  if (id === undefined && variants.companyIdRequired) throw new BadRequest('CompanyId is required, and may be nil.');
  if (id && !/^(true|1)$/.test(id.attributes.nil ?? '') && !/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id.text)) {
    throw new BadRequest('CompanyId must be a GUID, or nil.');
  }
  return fields;
}

/** Checks the SOAP header, and gives the company that it names, if any. */
export function authenticate(
  header: XmlNode | undefined,
  style: Style,
  { login, offices, variants }: Organisation,
): Office | undefined {
  const fields = headerFields(header, style, variants);
  const [session, token, code, id] = ['SessionID', 'AccessToken', 'CompanyCode', 'CompanyId'].map((name) =>
    fields.get(name)?.text.trim(),
  );
  if (token && session) throw new Fault(360);
  if (!token) throw new Fault(session ? 103 : 101);
  const scopes = login.scopesOf(token);
  if (scopes === undefined) throw new Fault(354);
  if (!scopes.includes('twf.organisationUser')) throw new Fault(351);
  if (!scopes.includes('twf.organisation')) throw new Fault(352);
  if (code && id) throw new Fault(361);
  if (!code && !id) return undefined;
  const office = offices.find((one) => code === one.code || id?.toLowerCase() === one.id);
  if (office === undefined) throw new Fault(102, `No access to company ${code || id}.`);
  return office;
}
