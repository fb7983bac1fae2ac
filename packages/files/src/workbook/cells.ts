import { multiplyAmount } from '@crossledger/core';
import { parseDecimal } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { serialDate } from '../table/dates.js';
import type { Cell } from '../table/rows.js';

/** What cells refer to. */
export interface Shared {
  readonly strings: readonly string[];
  /** The number format of each style. */
  readonly formats: readonly string[];
  readonly is1904: boolean;
}

const LAST_SERIAL = 2_958_465;

/** A string with its runs of rich text joined, and its escapes such as `_x000D_` undone. */
export function stringOf(item: XmlElement | undefined): string {
  const text =
    child(item, 't')?.text ??
    children(item, 'r')
      .map((run) => child(run, 't')?.text ?? '')
      .join('');
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** A workbook stores 0.1 + 0.2 as 0.30000000000000004, and shows the 15 digits that it can vouch for. */
function plainDecimal(stored: string): string | undefined {
  if (/^-?\d{1,12}(\.\d{1,3})?$/.test(stored)) return stored;
  const value = Number(stored);
  if (!(Math.abs(value) < 1e30)) return undefined;
  const [digits = '0', power = '0'] = value.toExponential(14).split('e');
  const exponent = Number(power);
  // What is left of a subtraction that should give zero.
  if (exponent < -9) return '0';
  const exact = multiplyAmount(digits, exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}1` : `1${'0'.repeat(exponent)}`);
  // A difference of large sums keeps their error, which shows as a run of noughts or nines after the cents.
  const cents = Math.round(value * 100);
  const isNoise = exponent < 12 && Math.abs(value * 100 - cents) < 1e-6;
  return parseDecimal(isNoise ? multiplyAmount(String(cents), '0.01') : exact);
}

export function cellOf(cell: XmlElement, { strings, formats, is1904 }: Shared): Cell {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  if (type === 'inlineStr') return stringOf(child(cell, 'is'));
  const stored = textOf(cell, 'v');
  // A formula that was never calculated must not pass for an empty cell.
  if (stored === undefined) return type === 'n' && child(cell, 'f') ? `=${textOf(cell, 'f') ?? ''}` : '';
  if (type === 's') return strings[Number(stored)] ?? '#REF!';
  return type === 'n' ? numberCell(stored, formats[Number(style)], is1904) : stored;
}

/** A stored number as its format shows it: a date, a percentage, a code with leading zeros or a plain number. */
export function numberCell(stored: string, numberFormat = '', is1904 = false): Cell {
  const number = stored.trim() === '' ? undefined : plainDecimal(stored);
  if (number === undefined) return stored;

  const format = numberFormat.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (format.includes('%')) return `${parseDecimal(multiplyAmount(number, '100'))}%`;
  if (
    /[dy]/i.test(format) &&
    !/[#0]/.test(format.replace(/s\.0+/i, '')) &&
    Number(number) > 0 &&
    Number(number) < LAST_SERIAL - 1462
  )
    return serialDate(Number(number), is1904);
  // A format such as 0000 is how a spreadsheet shows a code's leading zeros.
  return /^00+$/.test(format) && /^\d+$/.test(number) ? number.padStart(format.length, '0') : { number };
}
