import type { Journal } from '@crossledger/core';
import type { Side } from './sides.js';

// Both end up in users' books, where later runs must recognise them. Never change them.
export const CORRECTION_TEXT = 'Crossledger correction';
export const correctionId = (side: Side, id: string, nth: number): string => `correction-${nth}/${side}/${id}`;

export function isCorrection({ description, lines }: Journal): boolean {
  return (description ?? lines[0]?.description)?.startsWith(CORRECTION_TEXT) === true;
}
