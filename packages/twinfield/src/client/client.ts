import type { CrossledgerError } from '@crossledger/core';
import { element, optional, textOf, type XmlElement, type XmlReaderOptions } from '@crossledger/wire';
import { readBody, readDocument } from './answer.js';
import type { Connection } from './connection.js';
import { type Operation, processXmlOperation } from './envelope.js';
import { isRefusal, refusalError } from './messages.js';

/** Takes the records out of a long answer, and gives what was made of them. */
export interface Gatherer<T> extends XmlReaderOptions {
  /** `root` is the answer without its records. */
  end(root: XmlElement): T;
}

interface DocumentCall {
  readonly signal?: AbortSignal;
  readonly unless?: (error: CrossledgerError) => boolean;
}

// These roots cost one credit and change nothing. Any other costs three and counts as a write.
const QUERIES: ReadonlySet<string> = new Set(['list', 'read', 'columns', 'accountcode', 'accountcodes']);
const WHOLE: Gatherer<XmlElement> = { select: () => undefined, end: (root) => root };

/** A `read` or `list` request. */
export function request(root: 'read' | 'list', fields: Readonly<Record<string, string | undefined>>): XmlElement {
  return element(
    root,
    Object.entries(fields).map(([name, text]) => optional(name, text)),
  );
}

/** Twinfield's web services for one company. Listing companies is the one call that needs none. */
export class TwinfieldClient<Company extends string | undefined = string> {
  readonly connection: Connection;
  readonly company: Company;

  constructor(connection: Connection, company: Company) {
    this.connection = connection;
    this.company = company;
  }

  /** Sends a document to ProcessXml, and reads the answer with a fresh gatherer for each try. */
  gather<T>(document: XmlElement, gatherer: () => Gatherer<T>, { signal, unless }: DocumentCall = {}): Promise<T> {
    const { connection, company } = this;
    const write = !QUERIES.has(document.name);
    const subject = write ? undefined : (document.attributes.code ?? textOf(document, 'type'));
    const name = [document.name === 'columns' ? 'browse' : document.name, subject].filter(Boolean).join(' ');
    const operation = processXmlOperation(document);
    return connection.send(
      { name, operation, company, credits: write ? 3 : 1, write, unless, signal },
      async (answer) => {
        const records = gatherer();
        return records.end(await readDocument(answer, connection.redactor, records));
      },
    );
  }

  /** The answer, whether it is a success or a refusal. */
  process(document: XmlElement, signal?: AbortSignal): Promise<XmlElement> {
    return this.gather(document, () => WHOLE, { signal });
  }

  /** The answer, or an error that ends the words "Twinfield refused …" with `what`. */
  async accepted(document: XmlElement, what: string, signal?: AbortSignal): Promise<XmlElement> {
    const answer = await this.process(document, signal);
    if (isRefusal(answer)) throw refusalError(answer, what);
    return answer;
  }

  /** A query of the Finder or of a `.svc` service. */
  query(name: string, operation: Operation, signal?: AbortSignal): Promise<XmlElement> {
    const { connection, company } = this;
    const call = { name, operation, company, credits: 1, signal } as const;
    return connection.send(call, (answer) => readBody(answer, connection.redactor));
  }
}
