import type { Journal } from '@crossledger/core';
import { endOfMonth } from '@crossledger/core/adapter';
import { plainText } from '../read/wording.js';
import { OPENING_TEXT } from './cut-over.js';
import { EQUITY_NAME } from './equity-names.js';

export const CLOSING_TEXT = /clos|year.?end|afsluit|abschluss|bokslut|avslut|tilinpäät|päättö/;
/** These are ordinary entries, although they are made for the closing. */
const ADJUSTMENT_TEXT = /accru|adjust|stock|inventory|depreciat/;

/** Whether a journal may close or open a year, even where the books do not bear that out. */
export function mayTurnYear(journal: Journal, nameOf: (account: string) => string): boolean {
  const { kind, period, date, lines } = journal;
  const text = plainText(journal);
  if (kind === 'opening' || kind === 'closing' || period?.number === 0 || OPENING_TEXT.test(text)) return true;
  const isAtMonthEnd = date === endOfMonth(date);
  if (isAtMonthEnd && CLOSING_TEXT.test(text) && !ADJUSTMENT_TEXT.test(text)) return true;
  const hasEquity = lines.some(({ account }) => EQUITY_NAME.test(nameOf(account)));
  return hasEquity && lines.length > 2 && (isAtMonthEnd || date.endsWith('-01'));
}
