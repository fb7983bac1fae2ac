import {
  addAmounts,
  divideAmount,
  type Invoice,
  multiplyAmount,
  type Party,
  type Problem,
  subtractAmounts,
  sumAmounts,
} from '@crossledger/core';
import {
  addDays,
  draftProblems,
  lossWarnings,
  MARKER_LENGTH,
  type MarkedDraft,
  type Preparation,
  periodProblems,
  validate,
  withMarker,
} from '@crossledger/core/adapter';
import type { XmlElement } from '@crossledger/wire';
import type { z } from 'zod';
import { nameDimensions } from '../dimensions/known-dimensions.js';
import type { Settings } from '../options.js';
import type { PartyRecord } from '../parties/party-record.js';
import { type PurchaseInvoiceInput, purchaseForm } from '../purchases/invoices.js';
import type { Form } from '../resources/saving.js';
import { writeRecord } from '../resources/write.js';
import { invoiceForm, type SalesInvoiceInput } from '../sales/invoices.js';
import { kindOfVatCode } from '../tax/vat-codes.js';
import { type PricedLine, priceLine } from './invoice-lines.js';
import { Remarks, TEXT_LENGTH } from './remarks.js';
import type { PostingContext } from './to-voucher.js';

export interface InvoiceContext extends PostingContext, Pick<Settings, 'defaultProduct' | 'paymentTermDays'> {
  partyOf(invoice: Invoice): PartyRecord | undefined;
  readonly vendors: readonly PartyRecord[];
}

/** A request, and the resource that takes it. */
export interface InvoiceRequest {
  readonly form: Pick<Form<z.ZodObject>, 'resource' | 'query'>;
  readonly body: XmlElement;
  readonly purchase?: PurchaseInvoiceInput;
}

interface Parts {
  readonly invoice: Invoice;
  readonly record: PartyRecord;
  readonly lines: readonly PricedLine[];
  readonly dueDate: string;
  readonly comment: string;
}

const INVOICE_HOLDS = ['line.description', 'line.dimensions', 'line.tax', 'line.quantity'] as const;
const AS_JOURNAL = 'Post it as a journal to keep its figures.';

function salesInput(
  { invoice, record, lines, dueDate, comment }: Parts,
  context: InvoiceContext,
  remarks: Remarks,
): SalesInvoiceInput {
  const numeric = /^[1-9]\d{0,8}$/.test(invoice.number);
  if (!numeric) {
    const message =
      'Netvisor numbers sales invoices with digits only. It draws the next one, and ours is kept as "our reference".';
    remarks.warn({ code: 'number-replaced', field: 'number', message });
  }
  return {
    ...(numeric ? { number: invoice.number } : { ourReference: invoice.number }),
    date: invoice.date,
    dueDate,
    paymentReference: invoice.paymentReference,
    amount: sumAmounts(lines.map(({ amount }) => amount)),
    // An unsent invoice would not be booked, and Netvisor would send it to the customer.
    status: 'open',
    privateComment: comment,
    customerKey: record.key,
    receivablesAccount: invoice.controlAccount,
    lines: lines.map(({ product = context.defaultProduct, ...line }, i) => {
      if (product === undefined) {
        const message = 'Netvisor needs a product on each line. Give one, or set the option defaultProduct.';
        remarks.problems.push({ code: 'invalid', field: `lines[${i}].product`, message });
      }
      if (kindOfVatCode(line.vatCode) === 'purchase') {
        remarks.problems.push({
          code: 'invalid',
          field: `lines[${i}].tax`,
          message: `${line.vatCode} is a VAT code for purchases.`,
        });
      }
      return { ...line, productCode: product };
    }),
  };
}

/** A purchase line holds only its sum with VAT and its rate, from which Netvisor works out a domestic purchase's tax. */
function purchaseProblems({ amount, vatAmount, vatCode, vatRate }: PricedLine, i: number): Problem[] {
  const field = `lines[${i}].tax`;
  if (vatRate !== '0' && vatCode !== 'KOOS') {
    return [
      { code: 'invalid', field, message: `A purchase invoice cannot carry the VAT code ${vatCode}. ${AS_JOURNAL}` },
    ];
  }
  const theirs = subtractAmounts(amount, divideAmount(multiplyAmount(amount, '100'), addAmounts('100', vatRate)));
  return theirs === vatAmount
    ? []
    : [{ code: 'invalid', field, message: `Netvisor would make the tax ${theirs}, not ${vatAmount}. ${AS_JOURNAL}` }];
}

function purchaseInput(
  { invoice, record, lines, dueDate, comment }: Parts,
  context: InvoiceContext,
  remarks: Remarks,
): PurchaseInvoiceInput {
  const { code, name = code, registrationNumber, bankAccounts }: Party = record.party;
  const iban = bankAccounts?.length === 1 ? bankAccounts[0]?.iban : undefined;
  const fits = ({ party }: PartyRecord): boolean | undefined =>
    iban
      ? party.bankAccounts?.some((one) => one.iban === iban)
      : registrationNumber
        ? party.registrationNumber === registrationNumber
        : party.name === name;
  if (context.vendors.some((other) => other !== record && fits(other))) {
    const message = `Netvisor matches vendors by bank account, business ID and name, and another one fits those of ${code}.`;
    if (code.startsWith('key:'))
      remarks.problems.push({ code: 'ambiguous-party', field: 'party', message: `${message} Give it a code.` });
    else remarks.warn({ code: 'ambiguous-party', field: 'party', message });
  }
  remarks.problems.push(...lines.flatMap(purchaseProblems));
  if ((invoice.controlAccount ?? context.payables) !== context.payables) {
    const message = `Netvisor books a purchase invoice on ${context.payables}. ${AS_JOURNAL}`;
    remarks.problems.push({ code: 'invalid', field: 'controlAccount', message });
  }
  if (lines.some(({ vatCode, vatRate }) => vatRate === '0' && vatCode !== 'NONE')) {
    remarks.warn({
      code: 'tax-dropped',
      field: 'lines[].tax',
      message: 'A purchase invoice holds a VAT rate, and no VAT code.',
    });
  }
  return {
    number: invoice.number,
    date: invoice.date,
    dueDate,
    // Everything that Netvisor matches on is sent, since it creates a vendor when nothing fits.
    ...(!code.startsWith('key:') && { vendorCode: code, matchVendorBy: 'code' }),
    vendorName: name,
    vendorBusinessId: registrationNumber,
    vendorBankAccount: iban,
    amount: sumAmounts(lines.map(({ amount }) => amount)),
    paymentReference: invoice.paymentReference,
    comment,
    readyForAccounting: true,
    lines: lines.map(({ product, vatCode: _, vatAmount: __, ...line }) => ({ ...line, productCode: product })),
  };
}

function generalProblems(invoice: Invoice, context: InvoiceContext): Problem[] {
  const { date, description, number: reference, controlAccount, foreignCurrency } = invoice;
  const known = { account: (code: string) => context.accounts.has(code), dimension: context.dimensionItems.has };
  const problems = draftProblems({ date, description, reference, lines: invoice.lines }, known).filter(
    ({ code }) => code !== 'unbalanced',
  );
  if (controlAccount && !known.account(controlAccount)) {
    problems.push({
      code: 'unknown-account',
      field: 'controlAccount',
      message: `The target has no account ${controlAccount}.`,
    });
  }
  if (foreignCurrency) {
    problems.push({
      code: 'other-currency',
      field: 'foreignCurrency',
      message: `Netvisor would convert the amounts itself. ${AS_JOURNAL}`,
    });
  }
  return [...problems, ...periodProblems({ date }, context.periods)];
}

function request<Fields extends z.ZodObject>(
  form: Form<Fields>,
  input: z.input<Fields>,
  context: InvoiceContext,
  remarks: Remarks,
): Preparation<InvoiceRequest> {
  if (remarks.problems.length > 0) return { problems: remarks.problems };
  const checked = validate(form.fields, input);
  if ('problems' in checked) return checked;
  const body = nameDimensions(writeRecord(form.resource, form.fields, checked.value), context.dimensionItems);
  return { request: { form, body }, warnings: remarks.warnings };
}

/** A neutral invoice as Netvisor's own, or every reason why Netvisor should not get it. */
export function toInvoice(
  { draft: invoice, marker }: MarkedDraft<Invoice>,
  context: InvoiceContext,
): Preparation<InvoiceRequest> {
  const remarks = new Remarks();
  remarks.problems.push(...generalProblems(invoice, context));
  const { date, daybook, period, status } = invoice;
  remarks.warnings.push(
    ...lossWarnings({ date, daybook, period, status, lines: invoice.lines }, INVOICE_HOLDS, 'An invoice in Netvisor'),
  );
  const lines = invoice.lines.map((line, i) => priceLine(line, `lines[${i}].`, context, remarks));
  const comment = withMarker(marker, remarks.fit(invoice.description, TEXT_LENGTH - MARKER_LENGTH - 1, 'description'));

  const record = context.partyOf(invoice);
  const days = record?.party.paymentTermDays ?? context.paymentTermDays;
  const dueDate = invoice.dueDate ?? (days === undefined ? undefined : addDays(date, days));
  if (record === undefined) {
    const message = `The target has no ${invoice.kind === 'sales' ? 'customer' : 'supplier'} ${invoice.party}.`;
    remarks.problems.push({ code: 'unknown-party', field: 'party', message });
  }
  if (dueDate === undefined) {
    remarks.problems.push({
      code: 'invalid',
      field: 'dueDate',
      message: 'Netvisor needs a due date. Give one, or set the option paymentTermDays.',
    });
  }
  if (record === undefined || dueDate === undefined) return { problems: remarks.problems };

  const parts = { invoice, record, lines, dueDate, comment };
  if (invoice.kind === 'sales') return request(invoiceForm, salesInput(parts, context, remarks), context, remarks);
  const purchase = purchaseInput(parts, context, remarks);
  const prepared = request(purchaseForm, purchase, context, remarks);
  return 'problems' in prepared ? prepared : { ...prepared, request: { ...prepared.request, purchase } };
}
