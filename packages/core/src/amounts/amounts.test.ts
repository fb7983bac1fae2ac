import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  absAmount,
  addAmounts,
  allocateAmount,
  compareAmounts,
  divideAmount,
  multiplyAmount,
  negateAmount,
  parseAmount,
  percentOfAmount,
  roundAmount,
  subtractAmounts,
  sumAmounts,
} from '../index.js';

const cents = fc.bigInt({ min: -(10n ** 22n), max: 10n ** 22n });
const spell = (value) => {
  const size = value < 0n ? -value : value;
  return `${value < 0n ? '-' : ''}${size / 100n}.${String(size % 100n).padStart(2, '0')}`;
};
const amount = cents.map(spell);

describe('parseAmount', () => {
  it.each([
    ['5', '5.00'],
    ['+007.5', '7.50'],
    ['-0.00', '0.00'],
    ['-0', '0.00'],
    ['3.03780', '3.0378'],
    ['1.960000000000', '1.96'],
  ])('spells %s as %s', (text, expected) => expect(parseAmount(text)).toBe(expected));

  it.each(['', '1,50', '1e3', ' 1', '.5', '1.', 'NaN', '--1', '9'.repeat(61)])('refuses %j', (text) => {
    expect(() => parseAmount(text)).toThrow(/is not a decimal/);
  });

  it.each([
    parseAmount,
    negateAmount,
    absAmount,
    roundAmount,
    (value) => addAmounts('1', value),
    (value) => allocateAmount(value, ['1']),
  ])('refuses a JavaScript number and says why (%#)', (operation) =>
    expect(() => operation(12.25)).toThrow(/JavaScript number, which cannot hold every cent/),
  );
});

describe('arithmetic', () => {
  it('is exact where floats are not', () => {
    expect(addAmounts('0.10', '0.20')).toBe('0.30');
    expect(addAmounts('90071992547409.92', '0.01')).toBe('90071992547409.93');
    expect(multiplyAmount('2.49', '0.22')).toBe('0.5478');
  });

  it('adds, subtracts and orders like whole cents', () => {
    fc.assert(
      fc.property(cents, cents, (a, b) => {
        expect(addAmounts(spell(a), spell(b))).toBe(spell(a + b));
        expect(subtractAmounts(spell(a), spell(b))).toBe(spell(a - b));
        expect(compareAmounts(spell(a), spell(b))).toBe(a === b ? 0 : a < b ? -1 : 1);
      }),
    );
  });

  it('sums amounts and their opposites to zero', () => {
    fc.assert(
      fc.property(fc.array(amount), (amounts) => {
        expect(sumAmounts([...amounts, ...amounts.map(negateAmount)])).toBe('0.00');
      }),
    );
  });

  it('undoes a multiplication by dividing', () => {
    fc.assert(
      fc.property(
        amount,
        amount.filter((factor) => factor !== '0.00'),
        (a, factor) => {
          expect(divideAmount(multiplyAmount(a, factor), factor)).toBe(a);
        },
      ),
    );
  });

  it('refuses to divide by zero', () => expect(() => divideAmount('1', '0.00')).toThrow(/by zero/));
});

describe('rounding', () => {
  it.each([
    ['1.005', 'half-up', '1.01'],
    ['-1.005', 'half-up', '-1.01'],
    ['1.0049', 'half-up', '1.00'],
    ['1.005', 'half-even', '1.00'],
    ['1.015', 'half-even', '1.02'],
    ['-1.019', 'down', '-1.01'],
    ['-0.004', 'half-up', '0.00'],
  ])('rounds %s %s to %s', (value, mode, expected) => expect(roundAmount(value, 2, mode)).toBe(expected));

  it('never moves an amount by more than half a cent', () => {
    fc.assert(
      fc.property(amount, amount, (a, b) => {
        const product = multiplyAmount(a, b);
        expect(compareAmounts(absAmount(subtractAmounts(roundAmount(product), product)), '0.005')).toBeLessThan(1);
      }),
    );
  });

  it('takes a percentage with decimals', () => expect(percentOfAmount('99.90', '25.5')).toBe('25.47'));
});

describe('allocateAmount', () => {
  it('gives the odd cent to the largest remainder, and among equals to the first', () => {
    expect(allocateAmount('100', ['1', '1', '1'])).toEqual(['33.34', '33.33', '33.33']);
    expect(allocateAmount('-0.05', ['0.25', '0', '0.75'])).toEqual(['-0.01', '0.00', '-0.04']);
  });

  it('gives shares that sum to the amount, each within a cent of its exact part', () => {
    const weights = fc.array(fc.bigInt({ min: 0n, max: 10_000n }), { minLength: 1 }).filter((all) => all.some(Boolean));
    fc.assert(
      fc.property(cents, weights, (total, parts) => {
        const shares = allocateAmount(spell(total), parts.map(String));
        const whole = parts.reduce((a, b) => a + b);
        expect(sumAmounts(shares)).toBe(spell(total));
        for (const [i, share] of shares.entries()) {
          const error = BigInt(share.replace('.', '')) * whole - total * parts[i];
          expect(error < whole && error > -whole).toBe(true);
        }
      }),
    );
  });

  it.each([[[]], [['0']], [['2', '-1']]])('refuses the weights %j', (weights) => {
    expect(() => allocateAmount('1', weights)).toThrow(/weight/);
  });
});

it('keeps every cent of a sum that outgrows a JavaScript number', () => {
  expect(sumAmounts(Array(2001).fill('99999999999.99'))).toBe('200099999999979.99');
  expect(sumAmounts([...Array(2001).fill('-99999999999.99'), '0.001'])).toBe('-200099999999979.989');
});
