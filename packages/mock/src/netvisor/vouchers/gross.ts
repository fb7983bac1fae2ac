import {
  type Amount,
  addAmounts,
  divideAmount,
  multiplyAmount,
  negateAmount,
  percentOfAmount,
  signOfAmount,
  subtractAmounts,
  sumAmounts,
} from '@crossledger/core';
import type { MasterData } from '../../ledger/books.js';
import { type DefaultAccountRole, defaultAccounts } from '../company/accounts.js';
import { invalid } from '../protocol/failure.js';
import type { RequestLine } from './request-lines.js';
import { VAT_CODES } from './vat.js';

/** The net lines that Netvisor saves for a gross voucher. Any imbalance goes to the rounding account, unremarked. */
export function netLines(lines: readonly RequestLine[], masterData: MasterData): RequestLine[] {
  const booked = (role: DefaultAccountRole, amount: Amount): RequestLine[] => {
    if (signOfAmount(amount) === 0) return [];
    const account = defaultAccounts(masterData)[role] ?? invalid(`The company has no default account for ${role}`);
    return [{ line: { account, amount } }];
  };

  const net = lines.flatMap((given): RequestLine[] => {
    const { amount, tax: { code = 'NONE', rate = '0' } = {} } = given.line;
    const treatment = VAT_CODES.get(code);
    const base = (sum: Amount): RequestLine => ({ ...given, line: { ...given.line, amount: sum } });
    const onTop = percentOfAmount(amount, rate);
    // Under a reverse charge the seller adds no tax, so the sum is net whatever it is called.
    if (treatment === 'reverse') {
      return [given, ...booked('PurchaseVATReceivable', onTop), ...booked('SalesVATDebt', negateAmount(onTop))];
    }
    if (treatment === 'non-deductible')
      return [base(addAmounts(amount, onTop)), ...booked('SalesVATDebt', negateAmount(onTop))];
    if (treatment !== 'sale' && treatment !== 'purchase') return [given];

    const role = treatment === 'sale' ? 'SalesVATDebt' : 'PurchaseVATReceivable';
    if (given.sumType === 'net') return [given, ...booked(role, onTop)];
    const included = divideAmount(multiplyAmount(amount, rate), addAmounts('100', rate));
    return [base(subtractAmounts(amount, included)), ...booked(role, included)];
  });
  return [...net, ...booked('RoundingOffDifference', negateAmount(sumAmounts(net.map(({ line }) => line.amount))))];
}
