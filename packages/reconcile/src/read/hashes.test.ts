import { addAmounts, negateAmount, parseAmount } from '@crossledger/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minus, moneyHash, plus, plusLabel, withLabel } from './hashes.js';

const amount = fc
  .tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.stringMatching(/^\d{2,4}$/))
  .map(([whole, fraction]) => parseAmount(`${whole}.${fraction}`));
const on = (account, value) => moneyHash([{ account, amount: value }]);
const check = (property) => fc.assert(property, { seed: 7, numRuns: 500 });

test('a split line has the hash of the whole, whatever the size and the decimals', () => {
  check(
    fc.property(amount, amount, (a, b) => {
      expect(plus(on('1100', a), on('1100', b))).toBe(on('1100', addAmounts(a, b)));
      expect(minus(on('1100', a), on('1100', b))).toBe(on('1100', addAmounts(a, negateAmount(b))));
      const label = (value) => withLabel(0, '1300', 'C1', value);
      expect(plusLabel(label(a), label(b))).toBe(label(addAmounts(a, b)));
    }),
  );
});

test('a cent more, or another account, gives another hash', () => {
  check(
    fc.property(amount, (a) => {
      fc.pre(a !== '0.00');
      expect(on('1100', addAmounts(a, '0.01'))).not.toBe(on('1100', a));
      expect(on('1010', a)).not.toBe(on('1100', a));
    }),
  );
});
