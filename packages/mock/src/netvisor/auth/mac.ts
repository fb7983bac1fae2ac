import { createHash, createHmac } from 'node:crypto';
import type { Variants } from '../variants.js';

export type MacAlgorithm = Variants['macAlgorithms'][number];

export interface SignedFields {
  readonly url: string;
  readonly sender: string;
  readonly customerId: string;
  readonly timestamp: string;
  readonly language: string;
  readonly organisationId: string;
  readonly transactionId: string;
  /** Signed under HMACSHA256 only. */
  readonly timestampUnix?: string;
}

// ISO-8859-15 puts the first eight where ISO-8859-1 has the second eight.
const LATIN_9_ONLY = '€ŠšŽžŒœŸ';
const LATIN_1_ONLY = '¤¦¨´¸¼½¾';

/** As in .NET, a character that the set lacks becomes a question mark. */
function singleBytes(text: string, encoding: Variants['macEncoding']): Uint8Array {
  return Uint8Array.from(text, (character) => {
    if (encoding === 'iso-8859-15') {
      if (LATIN_9_ONLY.includes(character)) return LATIN_1_ONLY.charCodeAt(LATIN_9_ONLY.indexOf(character));
      if (LATIN_1_ONLY.includes(character)) return 0x3f;
    }
    return character.charCodeAt(0) > 0xff ? 0x3f : character.charCodeAt(0);
  });
}

/** The signed string, up to the keys. */
export function signedText(algorithm: MacAlgorithm, fields: SignedFields): string {
  const { url, sender, customerId, timestamp, language, organisationId, transactionId, timestampUnix } = fields;
  const text = [url, sender, customerId, timestamp, language, organisationId, transactionId].join('&');
  return algorithm === 'HMACSHA256' ? `${text}&${timestampUnix}` : text;
}

/** In lower-case hex. */
export function macOf(
  algorithm: MacAlgorithm,
  fields: SignedFields,
  keys: { readonly customerKey: string; readonly partnerKey: string },
  encoding: Variants['macEncoding'],
): string {
  const secret = `${keys.customerKey}&${keys.partnerKey}`;
  const hash = algorithm === 'HMACSHA256' ? createHmac('sha256', singleBytes(secret, encoding)) : createHash(algorithm);
  return hash.update(singleBytes(`${signedText(algorithm, fields)}&${secret}`, encoding)).digest('hex');
}
