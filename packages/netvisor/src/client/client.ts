import type { Clock, CrossledgerError } from '@crossledger/core';
import { createQueue, type Queue, systemClock } from '@crossledger/core/adapter';
import {
  buildXml,
  child,
  createHttp,
  type EventHook,
  element,
  type Http,
  Redactor,
  shieldHook,
  withRetry,
  type XmlElement,
} from '@crossledger/wire';
import { requestHeaders } from '../auth/request-headers.js';
import { type Query, resourceUrl } from '../auth/resource-url.js';
import type { Settings } from '../options.js';
import { type RecordSink, readAnswer } from './answer.js';
import { companyQueue } from './company-queue.js';
import { badAnswer } from './failures.js';

export interface Call {
  /** Without `.nv`. */
  readonly resource: string;
  readonly query?: Query;
  readonly signal?: AbortSignal;
}

export interface Read extends Call {
  /** The element beside `ResponseStatus` that holds the answer, in lower case. */
  readonly payload: string;
  /** Errors that the caller answers itself, and that are therefore not retried. */
  readonly unless?: (error: CrossledgerError) => boolean;
}

export interface Write extends Call {
  /** It leaves the same result however often it is made, so it is retried like a read. */
  readonly repeatable?: boolean;
}

export interface Answer {
  readonly root: XmlElement;
  readonly headers: Headers;
}

interface Exchange extends Call {
  readonly method?: 'GET' | 'POST';
  readonly body?: string;
  readonly payload?: string;
  readonly records?: RecordSink;
}

function payloadOf({ root }: Answer, { resource, payload }: Read): XmlElement {
  // An empty list is an empty element, so a missing one is a short answer.
  const found = child(root, payload);
  if (found === undefined) throw badAnswer(`${resource}.nv gave no <${payload}>`);
  return found;
}

/** Netvisor's protocol for one company: signing, one call at a time, the envelope, and safe retries. */
export class NetvisorClient {
  readonly onEvent: EventHook;
  readonly settings: Settings;
  readonly clock: Clock;
  /** For writes that take several calls. */
  readonly writes = createQueue();
  readonly #redactor: Redactor;
  readonly #http: Http;
  readonly #queue: Queue;

  constructor(settings: Settings) {
    this.onEvent = shieldHook(settings.onEvent);
    this.settings = settings;
    this.clock = settings.clock ?? systemClock;
    // A MAC failure echoes the customer id.
    this.#redactor = new Redactor([settings.customerKey, settings.partnerKey, settings.customerId]);
    this.#http = createHttp({ ...settings, vendor: 'Netvisor', redactor: this.#redactor });
    this.#queue = companyQueue(settings.baseUrl, settings.organisationId);
  }

  /** Gives the payload of a small answer. */
  read(read: Read): Promise<XmlElement> {
    return this.#retry(async () => payloadOf(await this.#exchange(read), read), read);
  }

  /** Gives a small answer whose payload has more than one name. */
  readWhole(call: Call): Promise<Answer> {
    return this.#retry(() => this.#exchange(call), call);
  }

  /**
   * Maps the records of a long answer as they stream in, and keeps only the results. They are given when the answer
   * has proved whole, so a retry repeats none of them and the caller never works while it holds the company's turn.
   */
  readRecords<T>(read: Read, name: string, map: (record: XmlElement) => T): Promise<T[]> {
    return this.#retry(async () => {
      const results: T[] = [];
      payloadOf(await this.#exchange({ ...read, records: { name, add: (record) => results.push(map(record)) } }), read);
      return results;
    }, read);
  }

  /** Posts one record and gives the answer's root. */
  async write(call: Write, record: XmlElement): Promise<XmlElement> {
    return this.send({ ...call, method: 'POST', body: buildXml(element('root', [record])) });
  }

  /** Unless it is repeatable, a call is made again only when it was certainly not processed. */
  async send(call: Write & Pick<Exchange, 'method' | 'body'>): Promise<XmlElement> {
    return (await this.#retry(() => this.#exchange(call), { signal: call.signal, write: !call.repeatable })).root;
  }

  #retry<T>(request: () => Promise<T>, call: Pick<Read, 'signal' | 'unless'> & { write?: boolean }): Promise<T> {
    const { attempts, random } = this.settings;
    const { signal, unless, write } = call;
    return withRetry(request, { attempts, random, signal, unless, write, clock: this.clock, onEvent: this.onEvent });
  }

  #exchange({ resource, query, method = 'GET', body, payload, records, signal }: Exchange): Promise<Answer> {
    const url = resourceUrl(this.settings.baseUrl, resource, query);
    return this.#queue(async () => {
      // Signed only now, so that the wait for a turn does not age the timestamp.
      const headers = requestHeaders(this.settings, url.signed, this.clock.now());
      if (body !== undefined) headers['Content-Type'] = 'text/xml; charset=utf-8';
      const response = await this.#http({ operation: resource, method, url: url.sent, headers, body, signal });
      const context = { resource, payload, records, redactor: this.#redactor, now: this.clock.now() };
      return { root: await readAnswer(response, context), headers: response.headers };
    }, signal);
  }
}
