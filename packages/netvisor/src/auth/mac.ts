import { createHmac } from 'node:crypto';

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

/** The HMACSHA256 digest, in lower-case hex. */
export function computeMac(input: MacInput): string {
  const { url, sender, customerId, timestamp, language, organisationId, transactionId, timestampUnix } = input;
  const key = `${input.customerKey}&${input.partnerKey}`;
  const message = [url, sender, customerId, timestamp, language, organisationId, transactionId, timestampUnix, key];
  return createHmac('sha256', Buffer.from(key, 'latin1')).update(message.join('&'), 'latin1').digest('hex');
}
