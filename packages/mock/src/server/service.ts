import type { Journal } from '@crossledger/core';
import { booksOf, type MockLedger } from '../ledger/mock-ledger.js';
import { journalOf } from '../ledger/views.js';
import { type Fault, FaultPlan, type FaultSchedule, type Injection } from './faults.js';
import { type Exchange, Network } from './network.js';

/** A request that reached the mock. */
export interface MockRequest {
  /** Netvisor's resource. For Twinfield the root of the XML document, such as `transactions`, or the path's end. */
  readonly operation: string;
  readonly write: boolean;
  readonly method: string;
  readonly url: string;
  /** Kept for the last 1,000 requests. */
  body?: string;
  /** Absent when the connection was dropped. */
  status?: number;
  readonly fault?: Fault;
}

/** One vendor's wire protocol over a mock ledger. */
export interface MockService<Credentials extends object = object> {
  readonly vendor: 'twinfield' | 'netvisor';
  /** The books behind it, to fill, change and inspect. */
  readonly ledger: MockLedger;
  /** Options for the adapter's factory that this mock accepts. They name no address. */
  readonly credentials: Credentials;
  readonly requests: readonly MockRequest[];
  /** The journals that were added since the mock was made, once any late commits are in. */
  posted(): Promise<Journal[]>;
  /** Makes coming requests meet a fault. */
  inject(fault: Fault, injection?: Injection): void;
  /** Gives random requests random faults from now on, or with no schedule, none. */
  scheduleFaults(schedule?: FaultSchedule): void;
  /** Answers a request for any host. Pass it to an adapter as `fetch` to need neither msw nor a port. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
}

/** The URLs that each vendor answers, whatever the host. */
export const ROUTES: Readonly<Record<MockService['vendor'], RegExp>> = {
  twinfield: /^https?:\/\/[^/]+\/((cluster-\d+\/)?webservices|auth\/authentication\/connect)\//i,
  netvisor: /^https?:\/\/[^/]+\/[^/?]+\.nv(\?|$)/i,
};

/** A vendor's half of a mock service. */
export interface Face<Credentials extends object>
  extends Pick<MockService<Credentials>, 'vendor' | 'ledger' | 'credentials'> {
  describe(request: Request, body: string): Pick<MockRequest, 'operation' | 'write'>;
  serve(request: Request, fault?: Parameters<Exchange['serveWith']>[0]): Promise<Response>;
}

const KEPT_BODIES = 1000;

/** Puts a log and a faulty network in front of a vendor's face. */
export function mockService<Credentials extends object>({
  describe,
  serve,
  ...face
}: Face<Credentials>): MockService<Credentials> {
  const books = booksOf(face.ledger);
  const firstKey = books.nextKey;
  const requests: MockRequest[] = [];
  const plan = new FaultPlan();
  const network = new Network(books);

  return {
    ...face,
    requests,
    inject: (fault, injection) => plan.inject(fault, injection),
    scheduleFaults: (schedule) => plan.schedule(schedule),
    async posted() {
      await network.commitLate(Number.POSITIVE_INFINITY);
      return books
        .entries()
        .filter(({ key }) => key >= firstKey)
        .map(journalOf);
    },
    async fetch(input, init) {
      // The HTTP server's requests are light stand-ins, which the Request constructor cannot copy.
      const given = input instanceof Request && init === undefined ? input : new Request(input, init);
      given.signal.throwIfAborted();
      const { method, url, headers } = given;
      const bytes = await given.arrayBuffer();
      const request = new Request(url, { method, headers, body: bytes.byteLength > 0 ? bytes : undefined });
      const body = new TextDecoder().decode(bytes);
      const { operation, write } = describe(request, body);
      const occurrence = plan.next(operation, write);
      const logged: MockRequest = {
        operation,
        write,
        method,
        url,
        body,
        ...(occurrence && { fault: occurrence.fault }),
      };
      delete requests[requests.push(logged) - KEPT_BODIES - 1]?.body;

      await network.commitLate();
      const exchange: Exchange = { serve: () => serve(request), serveWith: (fault) => serve(request, fault) };
      const response = await (occurrence ? network.carry(exchange, occurrence) : exchange.serve());
      logged.status = response.status;
      return response;
    },
  };
}
