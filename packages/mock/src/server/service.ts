import type { MockLedger } from '../ledger/mock-ledger.js';

/** One vendor's wire protocol over a mock ledger. */
export interface MockService<Credentials extends object = object> {
  readonly vendor: 'twinfield' | 'netvisor';
  /** The books behind it, to fill, change and inspect. */
  readonly ledger: MockLedger;
  /** Options for the adapter's factory that this mock accepts. They name no address. */
  readonly credentials: Credentials;
  /** Answers a request for any host. Pass it to an adapter as `fetch` to need neither msw nor a port. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
}

/** The URLs that each vendor answers, whatever the host. */
export const ROUTES: Readonly<Record<MockService['vendor'], RegExp>> = {
  twinfield: /^https?:\/\/[^/]+\/((cluster-\d+\/)?webservices|auth\/authentication\/connect)\//i,
  netvisor: /^https?:\/\/[^/]+\/[^/?]+\.nv(\?|$)/i,
};

/** The HTTP server's requests are light stand-ins, which the Request constructor cannot copy. */
export function toRequest(input: string | URL | Request, init?: RequestInit): Request {
  const request = input instanceof Request && init === undefined ? input : new Request(input, init);
  request.signal.throwIfAborted();
  return request;
}
