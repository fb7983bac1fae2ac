import { type Amount, parseAmount } from '@crossledger/core';

/** A number such as `1.5E+06`. */
export interface Exponent {
  readonly mark: '.' | ',' | undefined;
  /** Absent where digits may have been lost. */
  readonly value: Amount | undefined;
}

const FORM = /^([-+]?)(\d)(?:([.,])(\d{1,17}))?e([-+]?)([01]?\d)$/i;
/** From here on, a spreadsheet shortens every number by itself. */
const FIRST_SHORTENED_POWER = 11;
const CENT_PLACES = 2;

/** Spreadsheets write `E+`, and round. Programs that write `1.25E7` give every digit. */
function mayBeRounded(fraction: string, power: number, hasPlus: boolean): boolean {
  if (!hasPlus || fraction.length >= power + CENT_PLACES) return false;
  // A nought at the end shows a fixed number of places.
  const isRoundSum = /^[1-9]?$/.test(fraction);
  return !isRoundSum || power >= FIRST_SHORTENED_POWER;
}

export function exponentIn(text: string): Exponent | undefined {
  const parts = FORM.exec(text);
  if (!parts) return undefined;
  const [, sign, first, written, fraction = '', powerSign, size] = parts;
  const mark = written === '.' || written === ',' ? written : undefined;
  const power = Number(`${powerSign}${size}`);
  const isZero = Number(`${first}${fraction}`) === 0;
  if (!isZero && mayBeRounded(fraction, power, powerSign === '+')) return { mark, value: undefined };

  const wholeDigits = Math.max(power, 0) + 1;
  const digits = `${'0'.repeat(Math.max(-power, 0))}${first}${fraction}`.padEnd(wholeDigits + 1, '0');
  const plain = `${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`;
  return { mark, value: parseAmount(sign === '-' ? `-${plain}` : plain) };
}
