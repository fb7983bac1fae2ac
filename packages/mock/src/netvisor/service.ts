import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type CalendarDate, CrossledgerError } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { booksOf, createMockLedger, type MockLedger } from '../ledger/mock-ledger.js';
import { type MockService, mockService } from '../server/service.js';
import { AUTHENTICATION, authenticate, languageOf } from './auth/authenticate.js';
import { CREDENTIALS, type NetvisorCredentials } from './auth/credentials.js';
import { companyOf } from './company/company.js';
import type { PayrollRecord } from './payroll/types.js';
import { readBody } from './protocol/body.js';
import { failedResponse, okResponse } from './protocol/envelope.js';
import { Failure, type FailureCategory, invalid } from './protocol/failure.js';
import { Formats } from './protocol/formats.js';
import { Query } from './protocol/query.js';
import type { Call, Resource } from './protocol/resource.js';
import { payInvoice } from './purchases/payments.js';
import type { BankTransfer } from './purchases/types.js';
import { RESOURCES } from './resources.js';
import { type NetvisorVariants, variantsSchema } from './variants.js';

export interface MockNetvisorOptions {
  /** The sample company by default. */
  readonly ledger?: MockLedger | undefined;
  readonly variants?: NetvisorVariants | undefined;
}

export interface PlannedFailure {
  /** Such as `accounting`. Any resource by default. */
  readonly resource?: string;
  /** The call does its work first, so a write is saved although its answer is a failure. */
  readonly afterSaving?: boolean;
}

export interface MockNetvisor extends MockService<NetvisorCredentials> {
  /** Makes one coming call fail, for what no request can provoke: maintenance, a missing right, a server fault. */
  failNext(category: FailureCategory, plan?: PlannedFailure): void;
  /** What was sent to `payment.nv`. */
  readonly bankTransfers: readonly BankTransfer[];
  /** The hours, salary entries and payslip lines that were saved. */
  readonly payroll: readonly PayrollRecord[];
  /** Pays a purchase invoice in full, as a person would. */
  payPurchaseInvoice(key: string, date: CalendarDate): void;
}

// Netvisor has no tokens. Credentials that stop working are the nearest thing.
const REFUSALS = {
  'expired-token': new Failure('AUTHENTICATION_FAILED', 'The integration user is inactive'),
  maintenance: new Failure('SYSTEM_MAINTENANCE', 'The service is closed for maintenance'),
  overlap: new Failure('TECHNICAL_ERROR', 'Another call for the company is still running'),
};

function resourceName({ url }: Request): string {
  return /^\/(\w+)\.nv$/.exec(new URL(url).pathname.toLowerCase())?.[1] ?? '';
}

/** Netvisor's web service over a mock ledger. */
export function createMockNetvisor(options: MockNetvisorOptions = {}): MockNetvisor {
  const variants = parseInput(variantsSchema, options.variants ?? {}, 'Bad Netvisor variants');
  const ledger = options.ledger ?? createMockLedger();
  const company = companyOf(booksOf(ledger));
  const transactionIds = new Set<string>();
  const planned: (PlannedFailure & { readonly category: FailureCategory })[] = [];
  let running = 0;

  function perform(name: string, resource: Resource, call: Call): ReturnType<Resource['answer']> {
    company.vouchers.catchUp();
    const plan = planned.find((one) => (one.resource ?? name) === name);
    if (plan === undefined) return resource.answer(call);
    planned.splice(planned.indexOf(plan), 1);
    if (plan.afterSaving) resource.answer(call);
    throw new Failure(plan.category, 'The mock was told to fail this call');
  }

  function respond(request: Request, bytes: Uint8Array, refusal: Failure | undefined): Response {
    const url = new URL(request.url);
    const name = resourceName(request);
    const resource = RESOURCES.get(name);
    if (resource === undefined) return new Response('Not found', { status: 404 });

    const formats = new Formats(variants, languageOf(request.headers) ?? 'FI');
    const style = { variants, formats, now: company.books.clock.now() };
    try {
      const transactionId = authenticate(request, style.now, variants);
      if (transactionIds.has(transactionId))
        throw new Failure('REQUEST_NOT_UNIQUE', 'The transaction id has been used');
      if (variants.failedCallUsesTransactionId) transactionIds.add(transactionId);
      if (refusal) throw refusal;
      if (request.method !== resource.method) invalid(`${name}.nv must be called with ${resource.method}`);

      const responseHeaders = new Headers();
      const query = new Query(url.searchParams);
      const body: Call['body'] = (model) => readBody(bytes, model, variants);
      const payload = perform(name, resource, { company, variants, formats, query, responseHeaders, body });
      transactionIds.add(transactionId);
      const response = okResponse(payload, style);
      for (const [header, value] of responseHeaders) response.headers.set(header, value);
      return response;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return failedResponse(error, request.headers.get(`${AUTHENTICATION}-UseHTTPResponseStatusCodes`) === '1', style);
    }
  }

  const service = mockService({
    vendor: 'netvisor',
    ledger,
    credentials: CREDENTIALS,
    describe: (request) => ({ operation: resourceName(request), write: request.method === 'POST' }),
    async serve(request, fault) {
      const exclusive = variants.overlappingCalls === 'fail';
      const reason = running++ > 0 && exclusive ? 'overlap' : fault;
      try {
        const bytes = new Uint8Array(await request.arrayBuffer());
        // A call has to last a moment for another to overlap it.
        if (exclusive) await letOthersRun();
        return respond(request, bytes, reason && REFUSALS[reason]);
      } finally {
        running--;
      }
    },
  });

  return {
    ...service,
    bankTransfers: company.bankTransfers,
    payroll: company.payroll,
    payPurchaseInvoice(key, date) {
      const invoice = company.purchaseInvoices.find((one) => String(one.key) === key);
      if (invoice === undefined) throw new CrossledgerError('not-found', `There is no purchase invoice ${key}.`);
      payInvoice(invoice, date, { company, variants });
    },
    failNext(category, plan) {
      planned.push({ ...plan, category });
    },
  };
}
