import { CrossledgerError, type ErrorCode } from '@crossledger/core';
import { child, type Redactor, textOf, type XmlElement } from '@crossledger/wire';

type Fault = readonly [number: string, name: string, code: ErrorCode, hint: string];

const LOG_IN = 'Log in again to get a new refreshToken.';
const SCOPES = 'Log in again, and grant the scopes twf.organisation and twf.organisationUser.';
const USER = 'Have the user restored in Twinfield, or log in as another one.';
const LATER = 'Try again later.';
const REQUEST = 'Mend the request. If Crossledger made it, report this.';
const COMPANY = 'Check the company option, and that the user has access to that company.';

// An .asmx service gives the number and a .svc service the name. Nearly all come as HTTP 500, and few of them pass.
const FAULTS: readonly Fault[] = [
  ['100', 'Unexpected', 'unavailable', LATER],
  ['101', 'HeaderIsMissing', 'refused', REQUEST],
  ['102', 'AccessDenied', 'permission', COMPANY],
  ['103', 'LogonInvalid', 'authentication', LOG_IN],
  ['104', 'LogonDeleted', 'authentication', USER],
  ['105', 'LogonDisabled', 'authentication', USER],
  ['106', 'OrganisationInactive', 'permission', 'Ask Twinfield to activate the organisation.'],
  ['107', 'SmsSendFailed', 'authentication', "Check the user's telephone number in Twinfield."],
  ['108', 'InvalidCluster', 'unavailable', 'The organisation is moving to another cluster. Try again later.'],
  ['109', 'SelectCompanyFailed', 'permission', COMPANY],
  ['110', 'InvalidLogonServer', 'authentication', 'Check loginUrl.'],
  ['122', 'ClientInvalid', 'permission', 'Ask Twinfield why this client is barred.'],
  ['168', 'SameUserIsAlreadyLoggedIn', 'authentication', 'Give the integration a Twinfield user of its own.'],
  ['169', 'LoggedOffByTwinfield', 'authentication', LOG_IN],
  ['186', 'InvalidZlibData', 'refused', REQUEST],
  ['187', 'InvalidXmlData', 'refused', REQUEST],
  ['351', 'AccessTokenUserCodeMissing', 'permission', SCOPES],
  ['352', 'AccessTokenOrganisationCodeMissing', 'permission', SCOPES],
  ['353', 'AccessTokenOrganisationIdMissing', 'permission', SCOPES],
  ['354', 'AccessTokenInvalid', 'authentication', LOG_IN],
  ['358', 'AccessTokenValidationUnavailable', 'unavailable', LATER],
  ['359', 'CompanyRequired', 'invalid-config', COMPANY],
  ['360', 'TokenAndSessionExist', 'refused', REQUEST],
  ['361', 'CompanyIdAndCodeExist', 'refused', REQUEST],
  ['362', 'CompanyNotSupported', 'unsupported', COMPANY],
  ['383', 'PayFormatNotSupported', 'unsupported', 'Choose another payment format.'],
  ['384', 'PayTypeNotSupported', 'unsupported', 'Choose another payment type.'],
  ['', 'YearNotFound', 'not-found', 'Create the year in Twinfield.'],
  ['', 'InvalidCompanyCode', 'invalid-config', COMPANY],
  ['', 'InvalidDaybook', 'not-found', "Check the daybook's code."],
  ['', 'InvalidDates', 'invalid-input', "Check the dates, and this machine's clock."],
];

function faultOf(vendorCode: string | undefined): Fault | undefined {
  return vendorCode ? FAULTS.find(([number, name]) => vendorCode === number || vendorCode === name) : undefined;
}

/** What to renew before the one resend that such an error allows. */
export function staleCredential(error: unknown): 'token' | 'cluster' | undefined {
  const vendorCode = error instanceof CrossledgerError ? error.vendorCode : undefined;
  const number = faultOf(vendorCode)?.[0];
  if (number === '108') return 'cluster';
  return number === '103' || number === '354' || vendorCode === 'HTTP 401' ? 'token' : undefined;
}

/** The error for a SOAP `Fault`, decided on its code and never on its translated text. */
export function faultError(fault: XmlElement, redactor: Redactor): CrossledgerError {
  const detail = child(fault, 'detail');
  const typed = detail?.children.find((one) => one.children.length > 0);
  const vendorCode = textOf(detail, 'code') ?? textOf(typed, 'Code');
  const text = textOf(detail, 'message') ?? textOf(typed, 'Message') ?? textOf(fault, 'faultstring') ?? 'no reason';
  const vendorText = redactor.redact(text);
  const message = `Twinfield reported a fault${vendorCode ? ` (${vendorCode})` : ''}: ${vendorText}`;
  const known = faultOf(vendorCode);
  if (known === undefined) {
    // Only a typed fault of a .svc service is known to come before any change.
    const notProcessed = typed === undefined ? undefined : true;
    return new CrossledgerError('refused', message, { vendorCode, vendorText, notProcessed, hint: REQUEST });
  }
  const [number, , code, hint] = known;
  const notProcessed = number === '100' ? undefined : true;
  return new CrossledgerError(code, message, { vendorCode, vendorText, hint, notProcessed });
}
