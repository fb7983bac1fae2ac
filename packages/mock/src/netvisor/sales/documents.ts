import { type Amount, addAmounts, divideAmount, negateAmount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { invalid } from '../protocol/failure.js';
import type { Call } from '../protocol/resource.js';
import { defaultAccount, generateVoucher } from '../vouchers/generated.js';
import type { SalesDocument } from './types.js';

export function homeSum({ rate }: SalesDocument, sum: Amount): Amount {
  return divideAmount(sum, rate);
}

export function openSum(document: SalesDocument): Amount {
  return subtractAmounts(homeSum(document, document.sum), document.paid);
}

export function invoiceByKey({ company }: Call, key: number | undefined): SalesDocument {
  const found = company.salesDocuments.find((one) => one.key === key && !one.isOrder);
  return found ?? invalid(`Sales invoice ${key} was not found`);
}

export function settle(document: SalesDocument, amount: Amount, { company }: Call): void {
  document.paid = addAmounts(document.paid, amount);
  document.voucher?.entry.settled.set(0, document.paid);
  document.modifiedAt = company.books.clock.now();
  if (openSum(document) === '0.00') document.status = 'paid';
}

/** The voucher appears when an invoice leaves the status `unsent`. */
export function bookInvoice(invoice: SalesDocument, call: Call): void {
  const { key, number, date, dueDate, customer, lines } = invoice;
  const credit = (sum: Amount): Amount => negateAmount(homeSum(invoice, sum));
  const vat = credit(sumAmounts(lines.map((line) => line.vat)));
  const draft = {
    daybook: 'ML',
    date,
    dueDate,
    reference: String(number),
    description: `${customer.party.name ?? ''}, ${number}`,
    lines: [
      {
        account: invoice.receivables ?? defaultAccount(call, 'SalesReceivables'),
        amount: homeSum(invoice, invoice.sum),
        party: { role: customer.party.role, code: customer.party.code },
      },
      ...lines.map((line) => ({
        account: line.account ?? line.product.account ?? defaultAccount(call, 'SalesDomesticDefault'),
        amount: credit(subtractAmounts(line.sum, line.vat)),
        description: line.name,
        tax: line.tax.code === 'NONE' ? undefined : line.tax,
        dimensions: line.dimensions.length > 0 ? line.dimensions : undefined,
      })),
      ...(vat === '0.00' ? [] : [{ account: defaultAccount(call, 'SalesVATDebt'), amount: vat }]),
    ],
  };
  invoice.voucher = generateVoucher(call, draft, { type: 'salesinvoice', key });
}
