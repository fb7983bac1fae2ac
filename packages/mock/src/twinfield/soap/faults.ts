import { type Markup, tag } from '../../xml/write.js';
import type { Variants } from '../variants.js';
import { CONTRACTS, type Style, soapResponse, XSI } from './envelope.js';

const FAULTS = {
  100: [500, 'Unexpected', 'An unexpected error occurred.'],
  101: [500, 'HeaderIsMissing', 'Access denied. The header is missing.'],
  102: [403, 'AccessDenied', 'Access denied.'],
  103: [401, 'LogonInvalid', 'Access denied. Your log-on is no longer valid.'],
  104: [403, 'LogonDeleted', 'Access denied. Your log-on has been deleted.'],
  105: [403, 'LogonDisabled', 'Access denied. Your log-on has been disabled.'],
  106: [403, 'OrganisationInactive', 'Access denied. The organisation is inactive.'],
  107: [500, 'SmsSendFailed', 'The SMS could not be sent.'],
  108: [500, 'InvalidCluster', 'Access denied. The cluster is invalid.'],
  109: [500, 'SelectCompanyFailed', 'The user has no company.'],
  110: [500, 'InvalidLogonServer', 'This server takes no log-ons.'],
  122: [500, 'ClientInvalid', 'This client may not log on.'],
  168: [500, 'SameUserIsAlreadyLoggedIn', 'The same user has logged on elsewhere.'],
  169: [500, 'LoggedOffByTwinfield', 'You have been logged off.'],
  186: [500, 'InvalidZlibData', 'The compressed data is invalid.'],
  187: [500, 'InvalidXmlData', 'The XML data is invalid.'],
  351: [401, 'AccessTokenUserCodeMissing', 'Access denied. The token has no user code.'],
  352: [403, 'AccessTokenOrganisationCodeMissing', 'Access denied. The token has no organisation code.'],
  353: [403, 'AccessTokenOrganisationIdMissing', 'Access denied. The token has no organisation id.'],
  354: [401, 'AccessTokenInvalid', 'Access denied. Token invalid.'],
  358: [500, 'AccessTokenValidationUnavailable', 'The token could not be validated.'],
  359: [500, 'CompanyRequired', 'A company is required.'],
  360: [500, 'TokenAndSessionExist', 'Give an access token or a session id, not both.'],
  361: [500, 'CompanyIdAndCodeExist', 'Give a company id or a company code, not both.'],
  362: [500, 'CompanyNotSupported', 'The company is not supported.'],
  383: [500, 'PayFormatNotSupported', 'The payment format is not supported.'],
  384: [500, 'PayTypeNotSupported', 'The payment type is not supported.'],
} as const;
export type FaultCode = keyof typeof FAULTS;

/** One of Twinfield's numbered faults. The reason is the mock's own addition, to help whoever caused it. */
export class Fault extends Error {
  readonly code: FaultCode;

  constructor(code: FaultCode, reason?: string) {
    super(reason ? `${FAULTS[code][2]} ${reason}` : FAULTS[code][2]);
    this.code = code;
  }
}

/** A refusal before any service is reached: HTTP 400 with no SOAP body. */
export class BadRequest extends Error {}

/** The front end gives up on a heavy query: HTTP 524 with a page. */
export class GatewayTimeout extends Error {}

/** A fault of a `.svc` service, named by the element in its `detail`. */
export class ServiceFault extends Error {
  readonly detail: Markup;

  constructor(element: string, namespace: string, message: string, code?: string) {
    super(message);
    const fields = [code === undefined ? undefined : tag('Code', code), tag('Message', message)];
    this.detail = tag(element, fields, { xmlns: namespace, 'xmlns:i': XSI });
  }
}

const UNAUTHORIZED_PAGE =
  '<!DOCTYPE html><html><head><title>401 - Unauthorized</title></head><body><h1>401 - Unauthorized</h1><hr></body></html>';

export function clientFault(style: Style, message: string, rest: readonly Markup[] = [], status = 500): Response {
  const prefix = style === 'asmx' ? 'soap' : 's';
  const text = tag('faultstring', message, style === 'svc' ? { 'xml:lang': 'en-US' } : {});
  const fault = tag(`${prefix}:Fault`, [tag('faultcode', `${prefix}:Client`), text, ...rest]);
  return soapResponse(style, [fault.xml], status);
}

interface FaultOrigin {
  readonly style: Style;
  readonly url: string;
  readonly method: string;
}

/** The answer for a thrown refusal. Anything else is a bug in the mock, and is thrown on. */
export function refusalResponse(error: unknown, { style, url, method }: FaultOrigin, variants: Variants): Response {
  if (error instanceof GatewayTimeout) {
    return new Response('<html><body>A timeout occurred</body></html>', {
      status: 524,
      headers: { 'content-type': 'text/html' },
    });
  }
  if (error instanceof BadRequest) return new Response(error.message, { status: 400 });
  if (error instanceof ServiceFault) return clientFault('svc', error.message, [tag('detail', [error.detail])]);
  if (!(error instanceof Fault)) throw error;
  const { code, message } = error;
  if (code === 354 && variants.invalidToken === 'html-401') {
    return new Response(UNAUTHORIZED_PAGE, { status: 401, headers: { 'content-type': 'text/html' } });
  }
  const [status, name] = FAULTS[code];
  if (style === 'svc') {
    const { detail } = new ServiceFault('SecurityFault', CONTRACTS, message, name);
    return clientFault(style, message, [tag('detail', [detail])], variants.svcFaultStatuses ? status : 500);
  }
  const detail = tag('detail', [tag('message', message), tag('code', code), tag('source', method)]);
  return clientFault(style, message, [tag('faultactor', url), detail], status);
}
