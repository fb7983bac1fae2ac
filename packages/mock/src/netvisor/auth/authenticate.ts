import { unescape as percentDecode } from 'node:querystring';
import { Failure } from '../protocol/failure.js';
import { LANGUAGES, type Language } from '../protocol/formats.js';
import type { Variants } from '../variants.js';
import { CREDENTIALS } from './credentials.js';
import { macOf, type SignedFields, signedText } from './mac.js';

export const AUTHENTICATION = 'X-Netvisor-Authentication';
const LANGUAGE_HEADER = 'X-Netvisor-Interface-Language';

const WRONG_MAC: Readonly<Record<Language, string>> = {
  FI: 'MAC-tiiviste ei täsmää. Laske se merkkijonosta:',
  SE: 'MAC-koden stämmer inte. Beräkna den från strängen:',
  EN: 'The MAC does not match. Calculate it from the string:',
};

function refuse(text: string): never {
  throw new Failure('AUTHENTICATION_FAILED', text);
}

export function languageOf(headers: Headers): Language | undefined {
  return LANGUAGES.find((language) => language === headers.get(LANGUAGE_HEADER)?.toUpperCase());
}

function signedUrls(url: string, variants: Variants): string[] {
  const { origin, pathname, search } = new URL(url);
  const raw = percentDecode(search.replaceAll('+', ' '));
  const queries = { raw: [raw], escaped: [search], either: [raw, search] }[variants.signedQuery];
  return queries.map((query) => origin + pathname + query);
}

function checkTimestamps(
  { timestamp, timestampUnix = '' }: Omit<SignedFields, 'url'>,
  now: number,
  skew = Infinity,
): void {
  const time = Date.parse(`${timestamp.replace(' ', 'T')}Z`);
  if (!/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}$/.test(timestamp) || Number.isNaN(time)) {
    refuse('Timestamp must be UTC, written yyyy-MM-dd HH:mm:ss.SSS');
  }
  if (!/^\d{1,10}$/.test(timestampUnix)) refuse('TimestampUnix must be whole seconds since 1970');
  if ([time, Number(timestampUnix) * 1000].some((moment) => Math.abs(moment - now) > skew * 1000)) {
    refuse('The timestamp is too far from the time of the server');
  }
}

/** Checks the caller and the MAC, and gives the transaction id. */
export function authenticate({ headers, url }: Request, now: number, variants: Variants): string {
  const header = (name: string): string => headers.get(name) || refuse(`Header ${name} is missing`);
  const named = headers.get(`${AUTHENTICATION}-MACHashCalculationAlgorithm`) ?? 'MD5';
  const fields = {
    sender: header(`${AUTHENTICATION}-Sender`),
    customerId: header(`${AUTHENTICATION}-CustomerId`),
    timestamp: header(`${AUTHENTICATION}-Timestamp`),
    language: header(LANGUAGE_HEADER),
    organisationId: header('X-Netvisor-Organisation-ID'),
    transactionId: header(`${AUTHENTICATION}-TransactionId`),
    timestampUnix: named === 'HMACSHA256' ? header(`${AUTHENTICATION}-TimestampUnix`) : undefined,
  };
  const mac = header(`${AUTHENTICATION}-MAC`);
  const language = languageOf(headers) ?? refuse('The interface language must be FI, SE or EN');
  const algorithm = variants.macAlgorithms.find((one) => one === named) ?? refuse(`Algorithm ${named} is not accepted`);

  if (header(`${AUTHENTICATION}-PartnerId`) !== CREDENTIALS.partnerId) refuse('The integration partner is unknown');
  if (fields.customerId !== CREDENTIALS.customerId) refuse('The integration user is unknown or inactive');
  if (fields.organisationId !== CREDENTIALS.organisationId) refuse('The user has no company with that business ID');
  // Under the older algorithms the timestamp is only text to sign.
  if (algorithm === 'HMACSHA256') checkTimestamps(fields, now, variants.maxClockSkewSeconds);

  const urls = signedUrls(url, variants);
  const macs = urls.map((signed) => macOf(algorithm, { ...fields, url: signed }, CREDENTIALS, variants.macEncoding));
  if (macs.includes(mac.toLowerCase())) return fields.transactionId;
  const expected = `${signedText(algorithm, { ...fields, url: urls[0] ?? url })}&YOUR_PRIVATE_KEY_HERE`;
  throw new Failure('AUTHENTICATION_FAILED', `${WRONG_MAC[language]} ${expected} :: ${mac.toUpperCase()}`, {
    unescaped: variants.malformedMacFailure,
  });
}
