import { addDecimals, type Decimal, formatDecimal, toDecimal } from './decimal.js';

/** An exact decimal string with at least two decimals. On a line, debit is positive. */
export type Amount = string;

const CANONICAL = /^(?!-0\.00$)-?(?:0|[1-9]\d{0,59})\.\d\d$/;

/** Checks an amount and gives its one spelling, so that equal amounts are equal strings. */
export function parseAmount(value: string): Amount {
  return typeof value === 'string' && CANONICAL.test(value) ? value : formatDecimal(toDecimal(value), 2);
}

/** Checks a rate or a quantity and drops its trailing zeros: `21.000` becomes `21`. */
export function parseDecimal(value: string): string {
  return formatDecimal(toDecimal(value), 0);
}

/** Whole cents of an amount with two decimals and at most 13 digits. Nothing for any other text. */
function smallCents(text: string): number | undefined {
  if (typeof text !== 'string') return undefined;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  const point = text.length - 3;
  if (point <= start || point - start > 11 || text.charCodeAt(point) !== 46) return undefined;
  let cents = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) cents = cents * 10 + digit;
    else if (at !== point) return undefined;
  }
  return start ? -cents : cents;
}

function formatCents(cents: number): Amount {
  if (cents === 0) return '0.00';
  const digits = String(Math.abs(cents)).padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

// Integers are exact up to 9e15, so one more small amount cannot take this past them.
const CARRY_AT = 8e15;

/** A running sum that stays exact and spells its value only when asked. */
export class Total {
  /** Ordinary amounts are added as whole cents, which is several times faster than BigInt. */
  #cents = 0;
  #rest: Decimal | undefined;

  add(amount: Amount): void {
    const cents = smallCents(amount);
    if (cents === undefined) this.#carry(toDecimal(amount));
    else if (Math.abs(this.#cents) < CARRY_AT) this.#cents += cents;
    else this.#carry({ units: BigInt(cents), scale: 2 });
  }

  #carry(value: Decimal): void {
    this.#rest = addDecimals(this.#value, value);
    this.#cents = 0;
  }

  get #value(): Decimal {
    const small = { units: BigInt(this.#cents), scale: 2 };
    return this.#rest === undefined ? small : addDecimals(this.#rest, small);
  }

  get amount(): Amount {
    return this.#rest === undefined ? formatCents(this.#cents) : formatDecimal(this.#value, 2);
  }
}

/** The exact sum; `0.00` for no amounts. */
export function sumAmounts(amounts: Iterable<Amount>): Amount {
  const total = new Total();
  for (const amount of amounts) total.add(amount);
  return total.amount;
}

/** `a + b`. */
export function addAmounts(a: Amount, b: Amount): Amount {
  return sumAmounts([a, b]);
}

/** `a - b`. */
export function subtractAmounts(a: Amount, b: Amount): Amount {
  return sumAmounts([a, negateAmount(b)]);
}

/** The same amount on the other side. */
export function negateAmount(amount: Amount): Amount {
  const text = parseAmount(amount);
  if (text === '0.00') return text;
  return text.startsWith('-') ? text.slice(1) : `-${text}`;
}

/** The amount without its sign. */
export function absAmount(amount: Amount): Amount {
  const text = parseAmount(amount);
  return text.startsWith('-') ? text.slice(1) : text;
}

/** 1 for debit, -1 for credit, 0 for zero. */
export function signOfAmount(amount: Amount): -1 | 0 | 1 {
  const text = parseAmount(amount);
  if (text === '0.00') return 0;
  return text.startsWith('-') ? -1 : 1;
}

/** Orders amounts by value, for `sort`. */
export function compareAmounts(a: Amount, b: Amount): -1 | 0 | 1 {
  const [ours, theirs] = [smallCents(a), smallCents(b)];
  if (ours === undefined || theirs === undefined) return signOfAmount(subtractAmounts(a, b));
  return ours === theirs ? 0 : ours < theirs ? -1 : 1;
}

/** The exact product, with as many decimals as it needs. Round it with `roundAmount`. */
export function multiplyAmount(amount: Amount, factor: string): Amount {
  const a = toDecimal(amount);
  const b = toDecimal(factor);
  return formatDecimal({ units: a.units * b.units, scale: a.scale + b.scale }, 2);
}
