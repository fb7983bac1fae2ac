import { createHash, createHmac } from 'node:crypto';

export type MacAlgorithm = 'HMACSHA256' | 'SHA256';

/** What a MAC covers. The partner id, the verb and the body are not signed. */
export interface MacInput {
  /** Absolute, with its query unescaped. */
  readonly url: string;
  readonly sender: string;
  readonly customerId: string;
  readonly timestamp: string;
  readonly language: string;
  readonly organisationId: string;
  readonly transactionId: string;
  readonly timestampUnix: string;
  readonly customerKey: string;
  readonly partnerKey: string;
}

/** Netvisor hashes single bytes, in ISO-8859-1 or ISO-8859-15. Only the characters on which both agree are safe. */
export function isSignable(text: string): boolean {
  return !/[^\u0020-\u007e\u00a0-\u00ff]|[¤¦¨´¸¼½¾]/.test(text);
}

/** The digest, in lower-case hex. SHA256 is a plain hash, and leaves the Unix time out. */
export function computeMac(input: MacInput, algorithm: MacAlgorithm = 'HMACSHA256'): string {
  const { url, sender, customerId, timestamp, language, organisationId, transactionId, timestampUnix } = input;
  const key = `${input.customerKey}&${input.partnerKey}`;
  const keyed = algorithm === 'HMACSHA256';
  const message = [url, sender, customerId, timestamp, language, organisationId, transactionId];
  const hash = keyed ? createHmac('sha256', Buffer.from(key, 'latin1')) : createHash('sha256');
  return hash.update([...message, ...(keyed ? [timestampUnix] : []), key].join('&'), 'latin1').digest('hex');
}
