import { liftMarker, parseInput, withMarker } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { NetvisorResources, Register } from './api.js';
import type { NetvisorClient } from './client/client.js';
import { entriesForm, parametersForm, payslipForm, readSalaryParameters, workdayForm } from './payroll/payroll.js';
import { productForm, productList, productLookup } from './products/products.js';
import { purchaseForm, purchaseList, purchaseLookup } from './purchases/invoices.js';
import { purchaseOrderForm, purchaseOrderList, purchaseOrderLookup } from './purchases/orders.js';
import { purchasePaymentList, transferForm } from './purchases/payments.js';
import { keySchema } from './resources/fields.js';
import { rawCall } from './resources/raw.js';
import { getRecords, type Listing, type Lookup, listRecords } from './resources/reading.js';
import { addRecord, editing, type Form, sendRecord, setRecord } from './resources/saving.js';
import {
  creditMatchForm,
  invoiceForm,
  invoiceList,
  invoiceLookup,
  orderForm,
  orderList,
  orderLookup,
} from './sales/invoices.js';
import { salesPaymentForm, salesPaymentList } from './sales/payments.js';

const statusChange = z.strictObject({ netvisorkey: keySchema, status: z.enum(['open', 'paid', 'rejected']) });

/** Puts Netvisor's own resources together from their descriptions. */
export function ownResources(client: NetvisorClient): NetvisorResources {
  const register = <F extends z.ZodObject, R extends z.ZodObject, D extends z.ZodObject, I extends z.ZodObject>(
    listing: Listing<F, R>,
    lookup: Lookup<D>,
    form: Form<I>,
    edit: typeof sendRecord | typeof setRecord = setRecord,
  ): Register<z.input<F>, z.output<R>, z.output<D>, z.input<I>> => ({
    list: (filter) => listRecords(client, listing, filter),
    get: (keys, call) => getRecords(client, lookup, keys, call),
    add: (record, call) => addRecord(client, form, record, call),
    edit: async (key, record, call) => void (await edit(client, editing(form, key), record, call)),
  });
  const once =
    <I extends z.ZodObject>(form: Form<I>) =>
    async (record: z.input<I>, call?: Parameters<typeof sendRecord>[3]): Promise<void> =>
      void (await sendRecord(client, form, record, call));
  const { edit: _, ...purchaseInvoices } = register(purchaseList, purchaseLookup, purchaseForm);

  return {
    salesInvoices: {
      ...register(invoiceList, invoiceLookup, invoiceForm),
      // An edit replaces all. Without its number the invoice would get a new one, and without its marker be posted again.
      async edit(key, invoice, call) {
        const [old] = await getRecords(client, invoiceLookup, [key], call);
        const { marker } = liftMarker(old?.privateComment);
        const privateComment = marker
          ? withMarker(marker, liftMarker(invoice.privateComment).text)
          : invoice.privateComment;
        await setRecord(
          client,
          editing(invoiceForm, key),
          { ...invoice, number: invoice.number ?? old?.number, privateComment },
          call,
        );
      },
      async setStatus(netvisorkey, status, { signal } = {}) {
        const query = parseInput(statusChange, { netvisorkey, status }, 'Bad change of status');
        await client.send({ resource: 'updatesalesinvoicestatus', method: 'POST', query, repeatable: true, signal });
      },
      matchCreditNote: once(creditMatchForm),
    },
    salesOrders: {
      ...register(orderList, orderLookup, orderForm),
      async edit(key, order, call) {
        const number = order.number ?? (await getRecords(client, orderLookup, [key], call))[0]?.number;
        await setRecord(client, editing(orderForm, key), { ...order, number }, call);
      },
    },
    salesPayments: {
      list: (filter) => listRecords(client, salesPaymentList, filter),
      add: (payment, call) => addRecord(client, salesPaymentForm, payment, call),
    },
    purchaseInvoices,
    // An edit may add its lines to the old ones, so it is not repeated.
    purchaseOrders: register(purchaseOrderList, purchaseOrderLookup, purchaseOrderForm, sendRecord),
    purchasePayments: { list: (filter) => listRecords(client, purchasePaymentList, filter) },
    products: register(productList, productLookup, productForm),
    bankTransfers: { add: once(transferForm) },
    payroll: {
      salaryParameters: (employee, call) => readSalaryParameters(client, employee, call),
      setSalaryParameters: (employee, parameters, call) =>
        setRecord(client, parametersForm, { employee, parameters: [...parameters] }, call),
      addEntries: once(entriesForm),
      addPayslip: once(payslipForm),
      saveWorkday: (day, call) =>
        day?.method === 'replace' ? setRecord(client, workdayForm, day, call) : once(workdayForm)(day, call),
    },
    call: (call, options) => rawCall(client, call, options),
  };
}
