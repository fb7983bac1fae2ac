import { CrossledgerError } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { booksOf, createMockLedger, type MockLedger } from '../ledger/mock-ledger.js';
import { errorPage } from '../server/network.js';
import { type MockRequest, type MockService, mockService } from '../server/service.js';
import { CREDENTIALS, Login } from './auth/login.js';
import { processXmlString } from './documents/process-xml.js';
import { FairUse, type FairUseLimits, isQuery } from './fair-use.js';
import { search } from './finder/search.js';
import { type CompanySettings, Office } from './office/office.js';
import type { Organisation } from './organisation.js';
import { periodQuery } from './periods/period-service.js';
import { answerSoap, type SoapService } from './soap/endpoint.js';
import type { FaultCode } from './soap/faults.js';
import { deletedQuery } from './transactions/deleted-service.js';
import { type TwinfieldVariants, variantsSchema } from './variants.js';

export interface MockTwinfieldOptions extends CompanySettings {
  /** The books to serve. By default, a sample company with no journals. */
  readonly ledger?: MockLedger | undefined;
  /** Further companies of the same login, each with a code of its own. */
  readonly otherLedgers?: readonly MockLedger[] | undefined;
  /** None by default. */
  readonly limits?: FairUseLimits | undefined;
  readonly variants?: TwinfieldVariants | undefined;
}

export interface MockTwinfieldCredentials {
  readonly company: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly refreshToken: string;
}

export interface MockTwinfield extends MockService<MockTwinfieldCredentials> {
  /** Makes the next call of a web service answer this fault, and do nothing. */
  failNext(code: FaultCode): void;
  /** From now on, the old cluster answers fault 108. */
  moveCluster(): void;
}

const SERVICES = new Map<string, SoapService>([
  ['processxml.asmx', { style: 'asmx', operations: { ProcessXmlString: processXmlString } }],
  ['finder.asmx', { style: 'asmx', operations: { Search: search } }],
  ['periodservice.svc', { style: 'svc', operations: { 'PeriodService/Query': periodQuery } }],
  [
    'deletedtransactionsservice.svc',
    { style: 'svc', operations: { 'DeletedTransactionsService/Query': deletedQuery } },
  ],
]);

function describe(request: Request, body: string): Pick<MockRequest, 'operation' | 'write'> {
  const { pathname } = new URL(request.url);
  const root = /xmlRequest[^>]*>\s*(?:<!\[CDATA\[)?\s*(?:(?:&lt;|<)\?xml.*?(?:&gt;|>)\s*)?(?:&lt;|<)(\w+)/.exec(
    body,
  )?.[1];
  const operation = root ?? pathname.replace(/.*\/|\.\w+$/g, '').toLowerCase();
  return { operation, write: /\/webservices\//i.test(pathname) && !isQuery(request, body) };
}

/** Twinfield's log-in server and web services over a mock ledger, on that ledger's clock. */
export function createMockTwinfield(options: MockTwinfieldOptions = {}): MockTwinfield {
  const { ledger = createMockLedger(), otherLedgers = [], limits = {} } = options;
  const variants = parseInput(variantsSchema, options.variants ?? {}, 'Bad mock Twinfield variants');
  const office = new Office(booksOf(ledger), variants, options);
  const offices = [office, ...otherLedgers.map((other) => new Office(booksOf(other), variants, options))];
  if (new Set(offices.map(({ code }) => code)).size < offices.length) {
    throw new CrossledgerError('invalid-input', 'Each ledger of a mock Twinfield needs a company code of its own.');
  }
  const { clock } = office.books;
  const login = new Login(clock, variants);
  const organisation: Organisation = { login, offices, variants, plannedFaults: [] };
  const fairUse = new FairUse(limits, clock, variants);

  async function route(request: Request): Promise<Response> {
    const path = new URL(request.url).pathname.toLowerCase();
    if (path === '/auth/authentication/connect/authorize') return login.authorize(request);
    if (path === '/auth/authentication/connect/token') return login.token(request);
    if (path === '/auth/authentication/connect/accesstokenvalidation') return login.validate(request);
    const service = SERVICES.get(/\/webservices\/(.*)/.exec(path)?.[1] ?? '');
    if (service === undefined) return new Response('Not found', { status: 404 });
    return fairUse.guard(request, (body) => answerSoap(request, body, service, organisation));
  }

  const service = mockService({
    vendor: 'twinfield',
    ledger,
    credentials: { company: office.code, ...CREDENTIALS },
    describe,
    async serve(request, fault) {
      if (fault === 'expired-token') login.expireTokens();
      const response = fault === 'maintenance' ? errorPage(503, 'Closed for maintenance') : await route(request);
      response.headers.set('date', new Date(clock.now()).toUTCString());
      return response;
    },
  });
  return {
    ...service,
    failNext: (code) => void organisation.plannedFaults.push(code),
    moveCluster: () => login.moveCluster(),
  };
}
