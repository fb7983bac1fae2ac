import {
  type Amount,
  absAmount,
  addAmounts,
  type DimensionRef,
  divideAmount,
  type InvoiceLine,
  multiplyAmount,
  percentOfAmount,
  signOfAmount,
} from '@crossledger/core';
import { isVatCode, isZeroRated, NO_VAT } from '../tax/vat-codes.js';
import type { Remarks } from './remarks.js';
import type { PostingContext } from './to-voucher.js';
import { heldDimensions } from './to-voucher-line.js';

/** An invoice's line in the figures that Netvisor asks for. */
export interface PricedLine {
  readonly name: string;
  readonly account: string;
  readonly product?: string;
  /** Carries the sign, as on a credit note. */
  readonly quantity: string;
  readonly unitPrice: Amount;
  readonly vatCode: string;
  readonly vatRate: string;
  readonly vatAmount: Amount;
  /** With VAT. */
  readonly amount: Amount;
  readonly dimensions: DimensionRef[];
}

export function priceLine(line: InvoiceLine, at: string, context: PostingContext, remarks: Remarks): PricedLine {
  const { account, amount, product, tax } = line;
  const code = tax?.code ?? NO_VAT;
  const rate = tax?.rate ?? (isZeroRated(code) ? '0' : undefined);
  if (!isVatCode(code)) {
    remarks.problems.push({
      code: 'unknown-tax-code',
      field: `${at}tax`,
      message: `Netvisor has no VAT code ${code}.`,
    });
  } else if (rate === undefined || (isZeroRated(code) && rate !== '0')) {
    const message = `VAT code ${code} ${rate === undefined ? 'needs a rate' : 'takes only the rate 0'}.`;
    remarks.problems.push({ code: 'invalid-tax-rate', field: `${at}tax.rate`, message });
  }
  const vatAmount = tax?.amount ?? percentOfAmount(amount, rate ?? '0');
  if (rate === '0' && vatAmount !== '0.00') {
    remarks.problems.push({
      code: 'invalid',
      field: `${at}tax.amount`,
      message: `A rate of 0 cannot give a tax of ${vatAmount}.`,
    });
  }
  const units = line.quantity && signOfAmount(line.quantity) !== 0 ? absAmount(line.quantity) : '1';
  const description = remarks.fit(line.description, 200, 'lines[].description');
  return {
    name: description ?? context.accounts.get(account)?.name ?? account,
    account,
    product,
    quantity: multiplyAmount(units, signOfAmount(amount) < 0 ? '-1' : '1'),
    unitPrice: divideAmount(absAmount(amount), units, 12),
    vatCode: code,
    vatRate: rate ?? '0',
    vatAmount,
    amount: addAmounts(amount, vatAmount),
    dimensions: heldDimensions(line, at, context.dimensionItems, remarks).map(({ dimension: { type, code } }) => ({
      type,
      code,
    })),
  };
}
