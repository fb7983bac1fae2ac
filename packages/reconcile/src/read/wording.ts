import type { Journal } from '@crossledger/core';

// What people type where a reference is required and there is none.
const NO_REFERENCE = /^(0*|na|nvt|none|null|geen)$/;

/** Without case, punctuation or leading zeros. Empty where there is none. */
export function plainReference({ reference, lines }: Journal): string {
  const written =
    reference || (lines.some((line) => line.reference) && lines.flatMap((line) => line.reference || []).sort()[0]);
  if (!written) return '';
  const plain = written.toLowerCase().replace(/^[^\p{L}1-9]+|[^\p{L}\p{N}]+/gu, '');
  return plain.length <= 4 && NO_REFERENCE.test(plain) ? '' : plain;
}

export const plainText = ({ description, lines }: Journal): string =>
  (description || lines.find((line) => line.description)?.description)?.trim().toLowerCase() ?? '';
