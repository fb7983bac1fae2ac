import {
  type Amount,
  absAmount,
  allocateAmount,
  CrossledgerError,
  type Line,
  signOfAmount,
  subtractAmounts,
  sumAmounts,
} from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';

/** Divides a figure that belongs to the whole line, such as its tax, in proportion to the shares. */
function divide(figure: Amount, shares: readonly Amount[], { account }: Line): Amount[] {
  const signs = new Set(shares.map(signOfAmount).filter((sign) => sign !== 0));
  if (signs.size === 1) return allocateAmount(figure, shares.map(absAmount));
  throw new CrossledgerError(
    'invalid-input',
    `A line on ${account} has both debit and credit shares, so its tax, quantity or foreign amount cannot be divided.`,
    { hint: 'Give the account its targets without a dimension.' },
  );
}

/** One line for each value of a type of dimension, and one for what those leave. They add up to the line. */
export function splitLine(line: Line, type: string): Line[] {
  const { tax, foreign, quantity, dimensions = [] } = line;
  const values = dimensions.filter((dimension) => dimension.type === type);
  const others = dimensions.filter((dimension) => dimension.type !== type);
  const stated = values.map(({ amount = line.amount }) => amount);
  const rest = subtractAmounts(line.amount, sumAmounts(stated));
  const shares = rest === '0.00' ? stated : [...stated, rest];

  return shares.map((amount, i) => {
    const partOf = (figure: Amount): Amount => divide(figure, shares, line)[i] ?? '0.00';
    const own = [
      ...values.slice(i, i + 1).map(({ code }) => ({ type, code })),
      ...others.map((other) => compact({ ...other, amount: other.amount && partOf(other.amount) })),
    ];
    return compact({
      ...line,
      amount,
      dimensions: own.length > 0 ? own : undefined,
      tax: tax && compact({ ...tax, amount: tax.amount && partOf(tax.amount) }),
      foreign: foreign && { ...foreign, amount: partOf(foreign.amount) },
      quantity: quantity && partOf(quantity),
    });
  });
}
