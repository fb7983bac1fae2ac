import { createHash, createHmac, randomUUID } from 'node:crypto';
import { instantClock } from '#fixtures/support';
import { createMockLedger } from '../../src/ledger/mock-ledger.js';
import { createMockNetvisor } from '../../src/netvisor/service.js';

export const BASE = 'http://127.0.0.1:1';
export const AUTH = 'X-Netvisor-Authentication';

/** Signs a request without the mock's own MAC function. */
export function signedHeaders(credentials, url, options = {}) {
  const { algorithm = 'HMACSHA256', language = 'EN', id = randomUUID(), encoding = 'latin1' } = options;
  const { timestamp = '2026-06-15 12:00:00.000', unix = String(Date.parse('2026-06-15T12:00:00Z') / 1000) } = options;
  const { sender, customerId, partnerId, organisationId, customerKey, partnerKey } = { ...credentials, ...options.as };
  const hmac = algorithm === 'HMACSHA256';
  const fields = [url, sender, customerId, timestamp, language, organisationId, id, ...(hmac ? [unix] : [])];
  const hash = hmac ? createHmac('sha256', `${customerKey}&${partnerKey}`) : createHash(algorithm);
  return new Headers({
    [`${AUTH}-Sender`]: sender,
    [`${AUTH}-CustomerId`]: customerId,
    [`${AUTH}-PartnerId`]: partnerId,
    [`${AUTH}-Timestamp`]: timestamp,
    [`${AUTH}-TransactionId`]: id,
    [`${AUTH}-MAC`]: hash.update([...fields, customerKey, partnerKey].join('&'), encoding).digest('hex'),
    ...(hmac && { [`${AUTH}-TimestampUnix`]: unix }),
    ...(algorithm !== 'MD5' && { [`${AUTH}-MACHashCalculationAlgorithm`]: algorithm }),
    ...(options.statusCodes && { [`${AUTH}-UseHTTPResponseStatusCodes`]: '1' }),
    'X-Netvisor-Interface-Language': language,
    'X-Netvisor-Organisation-ID': organisationId,
  });
}

export async function readAnswer(response) {
  const raw = await response.text();
  const xml = raw.replaceAll('>\r\n<', '><');
  const all = (name) =>
    [...xml.matchAll(new RegExp(`<${name}(?: [\\w-]+="[^"]*")*(?: />|>(.*?)</${name}>)`, 'gs'))].map(
      ([, text]) => text ?? '',
    );
  const [status, reason] = all('Status');
  return { http: response.status, raw, xml, all, reason, outcome: reason?.split(' :: ')[0] ?? status };
}

/** A mock whose clock stands at 2026-06-15 12:00 UTC, and a way to call it without a socket. */
export function netvisor(variants = {}, content = {}) {
  const clock = instantClock();
  const ledger = createMockLedger({ clock, ...content });
  const service = createMockNetvisor({ ledger, variants });
  const call = async (path, { body, signedPath = path, edit, ...options } = {}) => {
    const headers = signedHeaders(service.credentials, `${BASE}/${signedPath}`, options);
    edit?.(headers);
    const method = body === undefined ? 'GET' : 'POST';
    return readAnswer(await service.fetch(`${BASE}/${path}`, { method, headers, body }));
  };
  const post = (body, options) => call('accounting.nv', { body, ...options });
  const read = (query = 'startdate=2026-01-01&enddate=2026-12-31') => call(`accountingledger.nv?${query}`);
  return { clock, ledger, service, call, post, read };
}

export function line(account, sum, { code = 'NONE', rate = '0', type, more = '' } = {}) {
  const linesum = `<linesum${type ? ` type="${type}"` : ''}>${sum}</linesum>`;
  const vat = `<vatpercent${code ? ` vatcode="${code}"` : ''}>${rate}</vatpercent>`;
  return `<voucherline>${linesum}<accountnumber>${account}</accountnumber>${vat}${more}</voucherline>`;
}

export const dimension = (name, item) =>
  `<dimension><dimensionname>${name}</dimensionname><dimensionitem>${item}</dimensionitem></dimension>`;

export function voucher({ mode = 'net', date = '2026-03-05', head = '', type = 'Muut', lines } = {}) {
  const body = (lines ?? [line('0110', '100,50'), line('1100', '-100,50')]).join('');
  const start = `<calculationmode>${mode}</calculationmode><voucherdate format="ansi">${date}</voucherdate>`;
  return `<root><voucher>${start}${head}<voucherclass>${type}</voucherclass>${body}</voucher></root>`;
}
