import { type Amount, type Journal, type Line, negateAmount, parsePeriod } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, element, textOf, type XmlElement } from '@crossledger/wire';
import type { Books } from '../books.js';
import { request, type TwinfieldClient } from '../client/client.js';
import { isRefusal, refusalError } from '../client/messages.js';
import { optionalDate, readAmount, readDate, readVatCode, required } from '../client/values.js';
import { type DimensionField, partyAndDimensions } from '../dimensions/records.js';
import { describeLine, hoistReference, markerIn, type Open } from './assemble.js';
import { journalId, parseJournalId } from './ids.js';

/** An amount of a line, negated on the credit side. It can be negative by itself, as on a discount line. */
function signed(line: XmlElement, ...names: readonly string[]): Amount | undefined {
  const text = names.map((name) => textOf(line, name)).find(Boolean);
  const amount = text && readAmount(text, "a line's amount");
  const side = required(textOf(line, 'debitcredit'), "a line's side");
  return amount && side === 'credit' ? negateAmount(amount) : amount;
}

function dimensionField(line: XmlElement, name: string): DimensionField {
  // A read and a save name this attribute differently.
  const attributes = child(line, name)?.attributes;
  return { code: textOf(line, name), type: attributes?.dimensiontype || attributes?.type || undefined };
}

function toLine(line: XmlElement, foreignCurrency: string | undefined): Open<Line> {
  const code = readVatCode(textOf(line, 'vatcode'));
  const tax = line.attributes.type === 'vat' ? undefined : signed(line, 'vatbasevalue', 'vatvalue');
  const value = required(signed(line, 'value'), "a line's amount");
  return compact({
    id: line.attributes.id,
    account: required(textOf(line, 'dim1'), "a line's account"),
    amount: signed(line, 'basevalue') ?? value,
    reference: textOf(line, 'invoicenumber'),
    dueDate: optionalDate(textOf(line, 'duedate'), "a line's due date"),
    ...partyAndDimensions(dimensionField(line, 'dim2'), dimensionField(line, 'dim3')),
    tax: code ? compact({ code, amount: tax === '0.00' ? undefined : tax }) : undefined,
    foreign: foreignCurrency ? { currency: foreignCurrency, amount: value } : undefined,
  });
}

/** A transaction as a read or a save gives it. A deleted one reads as a success without lines, and is void. */
export function transactionToJournal(transaction: XmlElement, currency: string | undefined): Journal {
  const header = child(transaction, 'header');
  const daybook = required(textOf(header, 'code'), "a transaction's daybook");
  const number = required(textOf(header, 'number'), "a transaction's number");
  const { location } = transaction.attributes;
  const journal: Open<Journal> = compact({
    id: journalId(daybook, number),
    daybook,
    number,
    status: location === 'deleted' ? 'void' : location === 'final' ? 'final' : 'provisional',
    date: readDate(textOf(header, 'date'), "a transaction's date"),
    period: parsePeriod(textOf(header, 'period') ?? ''),
    currency,
    reference: textOf(header, 'invoicenumber'),
    dueDate: optionalDate(textOf(header, 'duedate'), "a transaction's due date"),
    marker: markerIn(...['freetext1', 'freetext2', 'freetext3'].map((name) => textOf(header, name))),
    lines: [],
  });
  // Match sets have lines of their own further down, so only direct children count.
  const written = children(child(transaction, 'lines'), 'line');
  const own = textOf(header, 'currency');
  const converted = written.some((line) => signed(line, 'basevalue', 'value') !== signed(line, 'value'));
  const foreignCurrency = (currency ? own !== currency : converted) ? own : undefined;
  const lines = written.map((one) => {
    const line = toLine(one, foreignCurrency);
    describeLine(journal, line, textOf(one, 'description'));
    return line;
  });
  hoistReference(journal, lines);
  journal.lines = lines;
  return journal;
}

export async function readTransaction({ client }: Books, id: string, signal?: AbortSignal): Promise<XmlElement> {
  const document = request('read', { type: 'transaction', office: client.company, ...parseJournalId(id) });
  const answer = await client.process(document, signal);
  if (!isRefusal(answer)) return answer;
  const missing = answer.name === 'transaction' && answer.children.length === 0;
  throw refusalError(answer, `to read ${id}`, missing ? 'not-found' : 'refused', 'Check the daybook and the number.');
}

export async function readJournal(books: Books, id: string, signal?: AbortSignal): Promise<Journal> {
  const transaction = await readTransaction(books, id, signal);
  return transactionToJournal(transaction, (await books.directory.company(signal)).currency);
}

async function act(
  client: TwinfieldClient,
  id: string,
  attributes: Readonly<Record<string, string>>,
  what: string,
  signal?: AbortSignal,
): Promise<void> {
  const { children: key } = request('read', { office: client.company, ...parseJournalId(id) });
  const answer = await client.process(element('transaction', key, attributes), signal);
  const hint = 'Only a provisional transaction can be made final or deleted. A final one is undone with reverse.';
  if (isRefusal(answer)) throw refusalError(answer, what, 'refused', hint);
}

export function makeFinal(client: TwinfieldClient, id: string, signal?: AbortSignal): Promise<void> {
  return act(client, id, { action: 'post' }, `to make ${id} final`, signal);
}

export function deleteJournal(
  client: TwinfieldClient,
  id: string,
  reason: string,
  signal?: AbortSignal,
): Promise<void> {
  return act(client, id, { action: 'delete', reason }, `to delete ${id}`, signal);
}
