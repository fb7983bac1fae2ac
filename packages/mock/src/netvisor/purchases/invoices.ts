import { negateAmount, roundAmount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { codeOf, type PartyRecord } from '../parties/register.js';
import { withoutVat } from '../products/products.js';
import { inserted } from '../protocol/envelope.js';
import { invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { DIMENSIONS, group } from '../protocol/notation.js';
import type { Call, Resource } from '../protocol/resource.js';
import { defaultAccount, dimensionsOf, generateVoucher, namedAccount } from '../vouchers/generated.js';
import type { Voucher } from '../vouchers/register.js';
import { checkVatRate } from '../vouchers/vat.js';
import type { PurchaseInvoice, PurchaseLine } from './types.js';

const LINE = group(
  'purchaseinvoiceline+',
  'productcode? productname:200 orderedamount? deliveredamount unitname? unitprice discountpercentage? vatpercent',
  'linesum@type=brutto description?:200 sort? accountingsuggestion?',
  DIMENSIONS,
);
const INVOICE = group(
  'purchaseinvoice',
  'invoicenumber:50 invoicedate@format?@findopendate?=true invoicesource? valuedate?@format? eventdate?@format?',
  'duedate@format? purchaseinvoiceonround?@type? vendorcode? vendorname? vendoraddressline? vendorpostnumber?',
  'vendorcity? vendorcountry? vendorphonenumber? vendorfaxnumber? vendoremail? vendorhomepage? amount accountnumber?',
  'organizationidentifier? deliverydate?@format? overduefinepercent? bankreferencenumber? ourreference? yourreference?',
  'currencycode? deliveryterms? deliverymethod? comment?:255 checksum? pdfextrapages? readyforaccounting?',
  'agreementidentifier? primaryvendormatchtype?',
  group('purchaseinvoicelines?', LINE),
  group(
    'purchaseinvoiceattachments?',
    group('purchaseinvoiceattachment+', 'mimetype attachmentdescription filename documentdata@documenttype?'),
  ),
);

/** There is no vendor key. Netvisor looks for one that fits, and creates one when none does. */
function vendorOf(input: Input, { company: { vendors }, variants }: Call): PartyRecord {
  const [code, name, id, iban] = ['vendorcode', 'vendorname', 'organizationidentifier', 'accountnumber'].map((field) =>
    input.text(field),
  );
  const primary = input.choice('primaryvendormatchtype', ['code', 'name', 'organizationid']);
  const tests: ((record: PartyRecord) => unknown)[] = [
    (record) => primary === 'code' && variants.vendorMatchByCode && code && codeOf(record) === code,
    ({ party }) => iban && party.bankAccounts?.some((bank) => bank.iban === iban),
    ({ party }) => id && party.registrationNumber === id,
    ({ party }) => name && party.name === name,
  ];
  const all = vendors.all();
  const found = tests.map((test) => all.find(test)).find(Boolean);
  return found ?? vendors.save(undefined, { name: name ?? invalid('The vendor needs a name'), registrationNumber: id });
}

function readLine(line: Input, call: Call): PurchaseLine {
  const [rate, gross] = [line.need('decimal', 'vatpercent'), roundAmount(line.need('amount', 'linesum'))];
  checkVatRate('KOOS', rate, call.variants);
  return {
    product: line.text('productcode'),
    name: line.need('text', 'productname'),
    quantity: line.need('decimal', 'deliveredamount'),
    price: line.need('decimal', 'unitprice'),
    rate,
    gross,
    net: withoutVat(gross, rate),
    description: line.text('description'),
    account: namedAccount(call, line.text('accountingsuggestion')),
    dimensions: dimensionsOf(line, call),
  };
}

function book({ key, number, date, dueDate, vendor: { party }, sum, lines }: PurchaseInvoice, call: Call): Voucher {
  const vat = sumAmounts(lines.map(({ gross, net }) => subtractAmounts(gross, net)));
  const payable = { account: defaultAccount(call, 'TradePayables'), amount: negateAmount(sum) };
  const booked = [
    { ...payable, party: { role: party.role, code: party.code } },
    ...lines.map(({ account, net, name, rate, dimensions }) => ({
      account: account ?? defaultAccount(call, 'PurchaseDomesticDefault'),
      amount: net,
      description: name,
      tax: rate === '0' ? undefined : { code: 'KOOS', rate },
      dimensions: dimensions.length > 0 ? dimensions : undefined,
    })),
    ...(vat === '0.00' ? [] : [{ account: defaultAccount(call, 'PurchaseVATReceivable'), amount: vat }]),
  ];
  const head = { daybook: 'OL', date, dueDate, reference: number, description: `${party.name ?? ''}, ${number}` };
  return generateVoucher(call, { ...head, lines: booked }, { type: 'purchaseinvoice', key });
}

/** There is no rule against duplicates. */
export const purchaseInvoice: Resource = {
  method: 'POST',
  answer(call) {
    const { purchaseInvoices, books } = call.company;
    const input = new Input(call.body(INVOICE));
    const invoice: PurchaseInvoice = {
      key: purchaseInvoices.length + 1,
      number: input.need('text', 'invoicenumber'),
      date: input.need('date', 'invoicedate'),
      dueDate: input.need('date', 'duedate'),
      sum: roundAmount(input.need('amount', 'amount')),
      approval: input.choice('purchaseinvoiceonround', ['open', 'approved', 'accepted']) ?? 'open',
      reference: input.text('bankreferencenumber'),
      comment: input.text('comment'),
      lines: input
        .section('purchaseinvoicelines')
        .all('purchaseinvoiceline')
        .map((line) => readLine(line, call)),
      vendor: vendorOf(input, call),
      paid: '0.00',
      modifiedAt: books.clock.now(),
    };
    if (input.flag('readyforaccounting') && call.variants.readyPurchaseIsBooked) invoice.voucher = book(invoice, call);
    purchaseInvoices.push(invoice);
    return inserted(invoice.key);
  },
};
