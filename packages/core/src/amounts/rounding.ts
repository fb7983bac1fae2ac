import { CrossledgerError } from '../errors.js';
import { type Amount, multiplyAmount } from './amount.js';
import { formatDecimal, toDecimal } from './decimal.js';

/** `half-up` takes halves away from zero, as VAT rules do; `half-even` is banker's rounding; `down` cuts. */
export type Rounding = 'half-up' | 'half-even' | 'down';

function divideUnits(numerator: bigint, denominator: bigint, rounding: Rounding): bigint {
  const negative = numerator < 0n !== denominator < 0n;
  const top = numerator < 0n ? -numerator : numerator;
  const bottom = denominator < 0n ? -denominator : denominator;
  const quotient = top / bottom;
  const twiceRest = (top % bottom) * 2n;
  const tieGoesUp = rounding === 'half-up' || quotient % 2n === 1n;
  const up = rounding !== 'down' && (twiceRest > bottom || (twiceRest === bottom && tieGoesUp));
  const magnitude = up ? quotient + 1n : quotient;
  return negative ? -magnitude : magnitude;
}

/** The quotient, rounded once to `places` decimals. */
export function divideAmount(amount: Amount, divisor: string, places = 2, rounding: Rounding = 'half-up'): Amount {
  const a = toDecimal(amount);
  const b = toDecimal(divisor);
  if (b.units === 0n) throw new CrossledgerError('invalid-input', `${amount} cannot be divided by zero.`);
  if (!Number.isInteger(places) || places < 0 || places > 60) {
    throw new CrossledgerError('invalid-input', `Decimal places must be a whole number from 0 to 60, not ${places}.`);
  }
  const units = divideUnits(a.units * 10n ** BigInt(b.scale + places), b.units * 10n ** BigInt(a.scale), rounding);
  return formatDecimal({ units, scale: places }, 2);
}

/** Rounds to `places` decimals: cents by default. */
export function roundAmount(amount: Amount, places = 2, rounding: Rounding = 'half-up'): Amount {
  return divideAmount(amount, '1', places, rounding);
}

/** `rate` per cent of an amount, rounded half up to cents. */
export function percentOfAmount(amount: Amount, rate: string): Amount {
  return divideAmount(multiplyAmount(amount, rate), '100');
}
