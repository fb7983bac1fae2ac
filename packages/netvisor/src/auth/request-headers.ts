import { randomUUID } from 'node:crypto';
import type { Settings } from '../options.js';
import { computeMac } from './mac.js';

type Credentials = Pick<
  Settings,
  'organisationId' | 'customerId' | 'customerKey' | 'partnerId' | 'partnerKey' | 'sender' | 'language' | 'macAlgorithm'
>;

/** The headers of one request. They serve once: Netvisor refuses a transaction id that it has seen. */
export function requestHeaders(credentials: Credentials, url: string, now: number): Record<string, string> {
  const timestamp = new Date(now).toISOString().slice(0, 23).replace('T', ' ');
  const timestampUnix = String(Math.floor(now / 1000));
  const transactionId = randomUUID();
  const { macAlgorithm = 'HMACSHA256' } = credentials;
  const mac = computeMac({ ...credentials, url, timestamp, timestampUnix, transactionId }, macAlgorithm);
  return {
    'X-Netvisor-Authentication-Sender': credentials.sender,
    'X-Netvisor-Authentication-CustomerId': credentials.customerId,
    'X-Netvisor-Authentication-PartnerId': credentials.partnerId,
    'X-Netvisor-Authentication-Timestamp': timestamp,
    ...(macAlgorithm === 'HMACSHA256' && { 'X-Netvisor-Authentication-TimestampUnix': timestampUnix }),
    'X-Netvisor-Authentication-TransactionId': transactionId,
    'X-Netvisor-Authentication-MAC': mac,
    'X-Netvisor-Authentication-MACHashCalculationAlgorithm': macAlgorithm,
    'X-Netvisor-Authentication-UseHTTPResponseStatusCodes': '1',
    'X-Netvisor-Interface-Language': credentials.language,
    'X-Netvisor-Organisation-ID': credentials.organisationId,
  };
}
