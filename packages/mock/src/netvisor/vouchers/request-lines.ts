import { type Line, parseAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { childOf, childrenOf, childText, type XmlNode } from '../../xml/parse.js';
import { accountsByNumber } from '../company/accounts.js';
import { invalid } from '../protocol/failure.js';
import type { Call } from '../protocol/resource.js';
import { quoted, readDecimal, readInteger } from '../protocol/values.js';
import { checkVatRate } from './vat.js';

/** A checked line. Its dimensions are still names, since nothing is created until the whole voucher has passed. */
export interface RequestLine {
  readonly line: Line;
  /** The line's own word on whether its sum includes VAT. */
  readonly sumType?: string;
  readonly dimensions?: readonly { readonly name: string; readonly item: string }[];
  readonly accountDimension?: string;
}

function readDimensions(node: XmlNode, { company }: Call, onlyExisting: boolean): RequestLine['dimensions'] {
  const seen = new Set<string>();
  return childrenOf(node, 'dimension').map((dimension) => {
    const name = childText(dimension, 'dimensionname') || invalid('dimensionname is empty');
    const item = childText(dimension, 'dimensionitem') || invalid('dimensionitem is empty');
    if (seen.has(name)) invalid(`A line has more than one item of dimension ${quoted(name)}`);
    seen.add(name);
    if (onlyExisting && !company.dimensions.find(name, item))
      invalid(`Dimension ${quoted(name)} has no item ${quoted(item)}`);
    return { name, item };
  });
}

function readAccountDimension(node: XmlNode | undefined, { company }: Call): string | undefined {
  const text = node?.text.trim();
  if (!text || node?.attributes.type !== 'netvisorkey') return text || undefined;
  return (
    company.accountDimensions[readInteger('accountdimension', text) - 1] ??
    invalid(`Account dimension ${text} was not found`)
  );
}

export function readLine(node: XmlNode, call: Call, onlyExisting: boolean): RequestLine {
  const text = (name: string): string => childText(node, name) ?? '';
  const amount = parseAmount(readDecimal('linesum', text('linesum'), 2));
  const number = text('accountnumber');
  const account = accountsByNumber(call.company.books.masterData.accounts).get(number);
  if (account === undefined) invalid(`Account ${quoted(number)} was not found`);
  if (account.active === false) invalid(`Account ${quoted(number)} is not active`);

  // Without a code the account's own applies, and no account in these books has one.
  const code = childOf(node, 'vatpercent')?.attributes.vatcode ?? 'NONE';
  const rate = readDecimal('vatpercent', text('vatpercent'), 12);
  checkVatRate(code, rate, call.variants);

  const description = childOf(node, 'description')?.text || undefined;
  return {
    line: compact({ account: number, amount, description, tax: code === 'NONE' ? undefined : { code, rate } }),
    sumType: childOf(node, 'linesum')?.attributes.type,
    dimensions: readDimensions(node, call, onlyExisting),
    accountDimension: readAccountDimension(childOf(node, 'accountdimension'), call),
  };
}
