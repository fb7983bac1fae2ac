import { type Amount, parseAmount } from '@crossledger/core';
import { withoutCurrency } from './currency-marks.js';
import { exponentIn } from './exponents.js';
import { type Cell, cellText, hasDigit } from './rows.js';
import { bookedSide, type Side, sideOf } from './side-words.js';

export type DecimalMark = '.' | ',';

interface Spelling {
  readonly negative: boolean;
  /** Digits, points and commas, with a blank for any other mark between thousands. */
  readonly digits: string;
}

/** An amount with its side in the same cell, as in `12500.50 D`. */
export interface Marked {
  readonly figure: string;
  readonly word: string;
  readonly side: Side;
}

const LONGEST_NUMBER = 80;
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d{0,30}|[1-9]\d{0,2}(?:[, ]\d{3}){1,9}|[1-9]\d?(?:,\d\d){1,9},\d{3})(?:\.(\d{0,20}))?$/,
  ',': /^(\d{0,30}|[1-9]\d{0,2}(?:[. ]\d{3}){1,9})(?:,(\d{0,20}))?$/,
};
/** The spelling of nearly every amount, which needs no further look. */
const PLAIN_CENTS = /^-?(?:[1-9]\d{0,20}|0(?!.00))[.,]\d\d$/;
const SUFFIX = /^(.*[\d)])(\s*)(\p{L}{1,8})\.?$/su;
const PREFIX = /^(\p{L}{1,8})(?:\.(?=\s))?(\s*)([-\d(].*)$/su;

const isPlainCents = (text: string): boolean => PLAIN_CENTS.test(text);

/** A cell that says "no amount". */
export const isDash = (text: string): boolean =>
  text.length < 12 && !hasDigit(text) && /[-‐-―−]/.test(text) && /^[-‐-―−]+$/.test(withoutCurrency(text).trim());

export function markedIn(cell: string): Marked | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const text = withoutCurrency(cell).trim();
  const [suffix, prefix] = [SUFFIX.exec(text), PREFIX.exec(text)];
  const [figure, gap, word] = suffix ? suffix.slice(1) : (prefix?.slice(1).reverse() ?? []);
  if (figure === undefined || word === undefined) return undefined;
  // C100 and 1001D are codes.
  const isApart = gap !== '' || /[.,]\d\d\)?$/.test(figure) || (suffix !== null && /^[cd]r$/i.test(word));
  const side = /^(af|bij)$/i.test(word) ? bookedSide(word) : sideOf(word);
  return side && isApart ? { figure, word, side } : undefined;
}

function spellingOf(text: string): Spelling | undefined {
  if (/^-?\d[\d.,]*$/.test(text)) return { negative: text.startsWith('-'), digits: text.replace('-', '') };
  if (text.length > LONGEST_NUMBER || !/\d/.test(text)) return undefined;
  const marked = markedIn(text);
  const bare = (marked?.figure ?? withoutCurrency(text))
    .replace(/[‐-―−]/g, '-')
    .replace(/^'(?=[-+])/, '')
    .replace(/[\s'’‘ʼ´`]+/g, ' ')
    .trim()
    // "100,-" and "100:-" are whole amounts, not negative ones.
    .replace(/(\d)(?:([.,])|:)(?:--?|=)$/, (_, digit, mark = '') => `${digit}${mark}${mark && '00'}`);
  const [, open, before, digits, after, close] =
    /^(\()? ?([-+])? ?([\d.,](?:[\d., ]*[\d.,])?) ?([-+]|cr|dr)? ?(\))?$/i.exec(bare) ?? [];
  if (digits === undefined || !open !== !close || (before && after === '+')) return undefined;
  const minuses = [open, before === '-', /^(-|cr)$/i.test(after ?? ''), marked?.side === 'credit'].filter(Boolean);
  return minuses.length > 1 ? undefined : { negative: minuses.length === 1, digits };
}

/** The cell's value under a decimal mark, negative where it says credit. Nothing when it is no number under that mark. */
export function numberOf(cell: Cell, mark: DecimalMark): Amount | undefined {
  if (typeof cell !== 'string') return parseAmount(cell.number);
  if (cell[cell.length - 3] === mark && isPlainCents(cell))
    return parseAmount(mark === '.' ? cell : cell.replace(',', '.'));
  const text = cellText(cell);
  const spelling = spellingOf(text);
  if (spelling === undefined) {
    const exponent = exponentIn(text);
    return (exponent?.mark ?? mark) === mark ? exponent?.value : undefined;
  }
  const parts = FORMS[mark].exec(spelling.digits);
  if (!parts) return undefined;
  return parseAmount(`${spelling.negative ? '-' : ''}${parts[1]?.replace(/\D/g, '') || '0'}.${parts[2] || '0'}`);
}

/** The one mark under which the cell is a number, or `either` when the two give different values. */
export function markOf(cell: Cell): DecimalMark | 'either' | undefined {
  if (typeof cell !== 'string') return undefined;
  if (isPlainCents(cell)) return cell[cell.length - 3] === '.' ? '.' : ',';
  const digits = spellingOf(cellText(cell))?.digits;
  if (digits === undefined) return exponentIn(cellText(cell))?.mark;
  if (!/[.,]/.test(digits)) return undefined;
  const [point, comma] = [FORMS['.'].test(digits), FORMS[','].test(digits)];
  // After a blank between thousands, a point or a comma can only be the decimal mark.
  if (point && comma) return digits.includes(' ') ? (digits.includes(',') ? ',' : '.') : 'either';
  return point ? '.' : comma ? ',' : undefined;
}

/** A cell's value before the file's decimal mark is known. It is for votes only, never for an amount. */
export function roughNumber(cell: Cell | undefined): number {
  if (!cell) return 0;
  if (typeof cell === 'string' && isPlainCents(cell)) return Number(cell.replace(',', '.'));
  return Number(numberOf(cell, markOf(cell) === ',' ? ',' : '.') ?? 0);
}
