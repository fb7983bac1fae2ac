import { CrossledgerError } from '../errors.js';
import { type Amount, parseAmount } from './amount.js';
import { formatDecimal, toDecimal, unitsAt } from './decimal.js';

/**
 * Splits an amount in proportion to the weights. The shares always sum to the amount: the cents left over go to the
 * largest remainders, and among equals to the first.
 */
export function allocateAmount(amount: Amount, weights: readonly string[]): Amount[] {
  const { units, scale } = toDecimal(parseAmount(amount));
  const decimals = weights.map(toDecimal);
  const weightScale = decimals.reduce((largest, weight) => Math.max(largest, weight.scale), 0);
  const parts = decimals.map((weight) => unitsAt(weight, weightScale));
  const whole = parts.reduce((sum, part) => sum + part, 0n);
  if (whole === 0n || parts.some((part) => part < 0n)) {
    throw new CrossledgerError('invalid-input', 'An allocation needs a weight above zero, and none below.');
  }

  const sign = units < 0n ? -1n : 1n;
  const total = units * sign;
  const shares = parts.map((part) => ({ units: (total * part) / whole, rest: (total * part) % whole }));
  const leftOver = total - shares.reduce((sum, share) => sum + share.units, 0n);
  const byRest = shares.toSorted((a, b) => Number(b.rest - a.rest));
  for (const share of byRest.slice(0, Number(leftOver))) share.units += 1n;
  return shares.map((share) => formatDecimal({ units: share.units * sign, scale }, 2));
}
