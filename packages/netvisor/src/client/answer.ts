import { CrossledgerError } from '@crossledger/core';
import {
  child,
  children,
  type HttpResponse,
  parseXml,
  type Redactor,
  retryAfterMs,
  type XmlElement,
  XmlReader,
  type XmlSource,
} from '@crossledger/wire';
import { httpFailure, vendorFailure, webPage } from './failures.js';

/** The records of a long list, each handed over as it closes and then forgotten. Names are in lower case. */
export interface RecordSink {
  readonly name: string;
  add(record: XmlElement): void;
}

export interface AnswerContext {
  readonly resource: string;
  /** The element that a read is for. */
  readonly payload?: string;
  readonly records?: RecordSink;
  readonly redactor: Redactor;
  readonly now: number;
}

/** The start of the body, and either its tree or why it has none. */
type Body = { readonly head: string } & ({ readonly root: XmlElement } | { readonly fault: unknown });

const HEAD_LENGTH = 65_536;
const WEB_PAGE = /<(?:!doctype\s+html|html)[\s>]/i;
const FAILED = /<status\b[^<>]*>\s*FAILED\s*<\/status>(?:\s*<status\b[^<>]*>([\s\S]*?)(?:<\/status>|$))?/i;

async function readBody(response: HttpResponse, source: XmlSource, context: AnswerContext): Promise<Body> {
  const { payload, records } = context;
  const reader = new XmlReader(source, {
    select: (element, ancestors) =>
      element.name === records?.name && ancestors.at(-1)?.name === payload ? 'record' : undefined,
    onRecord: (record) => records?.add(record),
  });
  let head = '';
  let fault: unknown;
  for await (const chunk of response.chunks()) {
    if (head.length < HEAD_LENGTH) head += chunk.slice(0, HEAD_LENGTH);
    try {
      if (fault === undefined) reader.write(chunk);
    } catch (error) {
      fault = error;
    }
    if (fault !== undefined && head.length >= HEAD_LENGTH) break;
  }
  try {
    return fault === undefined ? { head, root: reader.end() } : { head, fault };
  } catch (error) {
    return { head, fault: error };
  }
}

function statusesOf(body: Body, source: XmlSource): string[] {
  if ('root' in body) return children(child(body.root, 'responsestatus'), 'status').map(({ text }) => text.trim());
  // A MAC failure echoes the request unescaped, so a failure need not be well-formed.
  const failed = FAILED.exec(body.head);
  if (failed === null) return [];
  return ['FAILED', parseXml(`<text>${(failed[1] ?? '').replaceAll('<', '&lt;')}</text>`, source).text.trim()];
}

const isWebPage = ({ headers }: HttpResponse, { head }: Body): boolean =>
  WEB_PAGE.test(head) || /html/i.test(headers.get('content-type') ?? '');

/** A parser's message quotes the body, which can echo the request. */
function redacted(fault: unknown, redactor: Redactor): unknown {
  if (!(fault instanceof CrossledgerError)) return fault;
  const { code, message, hint, retryable } = fault;
  return new CrossledgerError(code, redactor.redact(message), { hint, retryable });
}

/** Reads an answer to its end and gives its root, with names in lower case. The body decides, at any HTTP status. */
export async function readAnswer(response: HttpResponse, context: AnswerContext): Promise<XmlElement> {
  const { resource, redactor, now } = context;
  const source: XmlSource = { name: `Netvisor's answer from ${resource}.nv`, kind: 'response', foldCase: true };
  const body = await readBody(response, source, context);
  const [verdict, reason] = statusesOf(body, source);
  const wait = retryAfterMs(response.headers, now);
  const success = response.status >= 200 && response.status < 300;

  if (verdict !== undefined && verdict.toUpperCase() !== 'OK') {
    throw vendorFailure(resource, redactor.redact(reason ?? verdict), wait);
  }
  if (success && verdict === undefined && isWebPage(response, body)) throw webPage(resource, wait);
  if ('fault' in body) throw success ? redacted(body.fault, redactor) : httpFailure(resource, response.status, wait);
  const { root } = body;
  if (verdict !== undefined) {
    // The payload stands beside the status, although one of Visma's pages puts it inside.
    return { ...root, children: [...root.children, ...(child(root, 'responsestatus')?.children ?? [])] };
  }
  throw httpFailure(resource, response.status, wait);
}
