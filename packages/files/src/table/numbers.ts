import { type Amount, parseAmount } from '@crossledger/core';
import { type Cell, cellText } from './rows.js';

export type DecimalMark = '.' | ',';

interface Spelling {
  readonly negative: boolean;
  /** Digits, points and commas, with a blank for any other mark between thousands. */
  readonly digits: string;
}

const CURRENCY = /[€$£]|(?<![a-z])(?:eur|sek|nok|dkk|usd|gbp|chf|kr\.?)(?![a-z])/gi;
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d{0,30}|[1-9]\d{0,2}(?:[, ]\d{3}){1,9})(?:\.(\d{0,20}))?$/,
  ',': /^(\d{0,30}|[1-9]\d{0,2}(?:[. ]\d{3}){1,9})(?:,(\d{0,20}))?$/,
};

/** A cell that says "no amount". */
export const isDash = (text: string): boolean =>
  text.length < 12 && /^[-‐-―−]+$/.test(text.replace(CURRENCY, '').trim());

function spellingOf(text: string): Spelling | undefined {
  if (/^-?\d[\d.,]*$/.test(text)) return { negative: text.startsWith('-'), digits: text.replace('-', '') };
  if (text.length > 80) return undefined;
  const bare = text
    .replace(CURRENCY, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/^'(?=[-+])/, '')
    .replace(/[\s'’]+/g, ' ')
    .trim()
    // "100,-" and "100:-" are whole amounts, not negative ones.
    .replace(/(\d)(?:([.,])|:)(?:--?|=)$/, (_, digit, mark = '') => `${digit}${mark}${mark && '00'}`);
  const [, open, before, digits, after, close] =
    /^(\()? ?([-+])? ?([\d.,](?:[\d., ]*[\d.,])?) ?(-|cr|dr)? ?(\))?$/i.exec(bare) ?? [];
  if (digits === undefined || !/\d/.test(digits) || !open !== !close) return undefined;
  const signs = [open, before === '-', after && after.toLowerCase() !== 'dr'].filter(Boolean).length;
  return signs > 1 ? undefined : { negative: signs === 1, digits };
}

/** The cell's value under a decimal mark. Nothing when it is no number under that mark. */
export function numberOf(cell: Cell, mark: DecimalMark): Amount | undefined {
  if (typeof cell !== 'string') return parseAmount(cell.number);
  const spelling = spellingOf(cellText(cell));
  const parts = spelling && FORMS[mark].exec(spelling.digits);
  if (!parts) return undefined;
  return parseAmount(`${spelling.negative ? '-' : ''}${parts[1]?.replace(/\D/g, '') || '0'}.${parts[2] || '0'}`);
}

/** The one mark under which the cell is a number, or `either` when the two give different values. */
export function markOf(cell: Cell): DecimalMark | 'either' | undefined {
  const digits = typeof cell === 'string' ? spellingOf(cellText(cell))?.digits : undefined;
  if (digits === undefined || !/[.,]/.test(digits)) return undefined;
  const [point, comma] = [FORMS['.'].test(digits), FORMS[','].test(digits)];
  // After a blank between thousands, a point or a comma can only be the decimal mark.
  if (point && comma) return digits.includes(' ') ? (digits.includes(',') ? ',' : '.') : 'either';
  return point ? '.' : comma ? ',' : undefined;
}
