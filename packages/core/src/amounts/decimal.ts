import { CrossledgerError } from '../errors.js';

/** The value `units / 10^scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

// The bound keeps a megabyte of digits from stalling BigInt. File formats allow 20 digits.
const DECIMAL = /^[+-]?\d{1,60}(?:\.\d{1,60})?$/;

/** Why a value is not an exact decimal, or nothing when it is one. */
export function decimalProblem(value: unknown): string | undefined {
  if (typeof value === 'string') {
    if (DECIMAL.test(value)) return undefined;
    return `${JSON.stringify(value.slice(0, 40))} is not a decimal: write digits with a point, like "-1234.50"`;
  }
  if (typeof value === 'number') {
    return `${value} is a JavaScript number, which cannot hold every cent exactly: give a decimal string, like "1234.50"`;
  }
  return value === undefined ? 'is required' : 'must be a decimal string, like "1234.50"';
}

export function toDecimal(text: string): Decimal {
  const problem = decimalProblem(text);
  if (problem !== undefined) throw new CrossledgerError('invalid-input', `Bad amount: ${problem}.`);
  const point = text.indexOf('.');
  if (point < 0) return { units: BigInt(text), scale: 0 };
  return { units: BigInt(text.slice(0, point) + text.slice(point + 1)), scale: text.length - point - 1 };
}

/** The one spelling of a value: no plus, no negative zero, and no trailing zeros past `minimumScale`. */
export function formatDecimal({ units, scale }: Decimal, minimumScale: number): string {
  const digits = (units < 0n ? -units : units).toString().padStart(scale + 1, '0');
  const point = digits.length - scale;
  let end = digits.length;
  while (end > point + minimumScale && digits[end - 1] === '0') end--;
  const fraction = digits.slice(point, end).padEnd(minimumScale, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction === '' ? '' : '.'}${fraction}`;
}

/** The units at a scale that is at least the value's own. */
export function unitsAt(value: Decimal, scale: number): bigint {
  return scale === value.scale ? value.units : value.units * 10n ** BigInt(scale - value.scale);
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}
