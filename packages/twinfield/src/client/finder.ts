import { CrossledgerError } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { child, children, element, textOf, type XmlElement } from '@crossledger/wire';
import { z } from 'zod';
import type { TwinfieldClient } from './client.js';
import { TWINFIELD } from './envelope.js';
import { readInteger, unexpected } from './values.js';

export interface FinderQuery {
  /** Such as `DIM`, `VAT` or `IVT`. */
  readonly type: string;
  /** With `*` and `?`. Everything by default. */
  readonly pattern?: string | undefined;
  /** What the pattern is held against: 0 code or name, 1 code, 2 name; for `DIM` also 3 bank account and 4 address. */
  readonly field?: number | undefined;
  readonly options?: Readonly<Record<string, string>> | undefined;
  /** The most rows to give. All by default. */
  readonly limit?: number | undefined;
}

const querySchema = z.strictObject({
  type: z.string().min(1),
  pattern: z.string().default('*'),
  field: z.int().min(0).default(0),
  options: z.record(z.string(), z.string()).default({}),
  limit: z.int().min(1).optional(),
});

// Each page costs a credit, and no ceiling is documented. A server that gives fewer is asked for the rest.
const PAGE_ROWS = 10_000;

function refusal(type: string, result: XmlElement | undefined, redact: (text: string) => string): CrossledgerError {
  const messages = result?.children ?? [];
  if (messages.length === 0) return unexpected(`to the search for ${type} has no data`);
  const vendorCode = textOf(messages[0], 'Code');
  const vendorText = redact(messages.map((message) => textOf(message, 'Text')).join('//'));
  const denied = /Access/.test(vendorCode ?? '');
  const hint = denied ? "Check the company option and the user's rights." : "Check the search's type and options.";
  const message = `Twinfield refused the search for ${type}: ${vendorText}`;
  return new CrossledgerError(denied ? 'permission' : 'refused', message, { vendorCode, vendorText, hint });
}

/** The rows of all pages. Column titles are translated, so cells are known by position. */
export async function search(client: TwinfieldClient, query: FinderQuery, signal?: AbortSignal): Promise<string[][]> {
  const { type, pattern, field, options, limit = Infinity } = parseInput(querySchema, query, 'Bad search');
  const pairs = Object.entries(options).map((pair) =>
    element(
      'ArrayOfString',
      pair.map((text) => element('string', text)),
    ),
  );
  const rows: string[][] = [];
  for (let expected: number | undefined; ; ) {
    const maxRows = Math.min(PAGE_ROWS, limit - rows.length);
    const fields = Object.entries({ type, pattern, field, firstRow: rows.length + 1, maxRows });
    const parts = [...fields.map(([name, value]) => element(name, String(value))), element('options', pairs)];
    const body = element('Search', parts, { xmlns: TWINFIELD });
    const answer = await client.query(`search ${type}`, { path: 'finder.asmx', action: 'Search', body }, signal);
    const data = child(answer, 'data');
    if (data === undefined) {
      throw refusal(type, child(answer, 'SearchResult'), (text) => client.connection.redactor.redact(text));
    }
    const total = readInteger(textOf(data, 'TotalRows'), 'TotalRows');
    if (total !== (expected ?? total)) throw unexpected(`to the search for ${type} changed between its pages`, true);
    expected = total;
    const page = children(child(data, 'Items'), 'ArrayOfString');
    for (const row of page) rows.push(row.children.map(({ text }) => text.trim()));
    if (rows.length >= Math.min(total, limit)) return rows.slice(0, limit);
    if (page.length === 0) throw unexpected(`to the search for ${type} ends at row ${rows.length} of ${total}`, true);
  }
}

/** For the types whose rows start with a code and a name. */
export async function searchCodes(
  client: TwinfieldClient,
  type: string,
  options: FinderQuery['options'],
  signal?: AbortSignal,
): Promise<{ readonly code: string; readonly name?: string }[]> {
  const rows = await search(client, { type, options }, signal);
  return rows.flatMap(([code, name]) => (code ? [name ? { code, name } : { code }] : []));
}
