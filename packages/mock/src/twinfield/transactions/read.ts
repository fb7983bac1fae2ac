import { type Amount, negateAmount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { childText, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { NO_SUCH_OFFICE, refusedRequest, refusedRoot } from '../documents/echo.js';
import { isInvoice, type WireDimension } from '../office/chart.js';
import { currencyNamed } from '../office/currencies.js';
import type { Office } from '../office/office.js';
import { namedTag, USER, wireDate, wireTimestamp } from '../office/values.js';
import { AT_PAR, exchangeBetween, onSide, rateOf } from './money.js';
import { registerOf } from './register.js';
import { type Extras, linesOf, type Transaction, type TransactionLine, transactionOf } from './view.js';

function optional(name: string, text: string | undefined): Markup | undefined {
  return text === undefined ? undefined : tag(name, text);
}

function extraTags(extras: Extras | undefined): Markup[] {
  return [...(extras ?? [])].map(([name, text]) => tag(name, text));
}

function headerTag(transaction: Transaction): Markup {
  const { office, journal, category } = transaction;
  return tag('header', [
    namedTag('office', office),
    namedTag('code', transaction.daybook),
    tag('number', transaction.number),
    tag('period', office.spellPeriod(transaction.period)),
    namedTag('currency', currencyNamed(transaction.currency)),
    tag('regime', transaction.regime),
    tag('date', wireDate(journal.date)),
    tag('origin', transaction.origin),
    tag('originreference'),
    tag('modificationdate', wireTimestamp(transaction.modifiedAt)),
    namedTag('user', USER),
    tag('inputdate', wireTimestamp(transaction.createdAt)),
    ...(isInvoice(category)
      ? [optional('duedate', journal.dueDate && wireDate(journal.dueDate)), tag('invoicenumber', journal.reference)]
      : []),
    ...extraTags(transaction.details?.extras),
    ...transaction.freeTexts.map((text, i) => optional(`freetext${i + 1}`, text)),
  ]);
}

function dimensionTag(name: string, dimension: WireDimension | undefined): Markup | undefined {
  return dimension && namedTag(name, dimension, { dimensiontype: dimension.type });
}

function matching({ line, type }: TransactionLine, settled: Amount): (Markup | undefined)[] {
  // VAT lines read as available although they are no open invoices.
  if (!line.party && (type !== 'vat' || line.amount === '0.00')) return [tag('matchstatus', 'notmatchable')];
  const open = subtractAmounts(line.amount, settled);
  return [
    tag('matchstatus', open === '0.00' ? 'matched' : 'available'),
    tag('matchlevel', line.party ? 2 : 1),
    tag('relation', line.party ? 2 : 0),
    open === '0.00' ? undefined : tag('basevalueopen', open),
  ];
}

function vatTags(shown: TransactionLine, all: readonly TransactionLine[], office: Office): (Markup | undefined)[] {
  const { line, type, side } = shown;
  if (type === 'total') {
    const vatLines = all.filter((other) => other.type === 'vat');
    const total = (amounts: Amount[]): Amount => onSide(side, negateAmount(sumAmounts(amounts)));
    return [
      tag('vatbasetotal', total(vatLines.map((vat) => vat.line.amount))),
      tag('vattotal', total(vatLines.map((vat) => vat.value))),
    ];
  }
  const code = line.tax?.code;
  if (code === undefined) return [];
  const vatCode = office.chart.vatCodes.get(code);
  const amount = (value: Amount | undefined): Amount | undefined =>
    type === 'vat' ? '0.00' : value && onSide(side, value);
  return [
    namedTag('vatcode', vatCode ?? { code, name: '' }, { type: vatCode?.kind }),
    optional('vatbasevalue', amount(line.tax?.amount)),
    optional('vatvalue', amount(shown.vatValue)),
  ];
}

function lineTags(transaction: Transaction, settled: ReadonlyMap<number, Amount>): Markup[] {
  const { office, journal, category } = transaction;
  return linesOf(transaction).map((shown, i, all) => {
    const { line, side, value } = shown;
    const children = [
      dimensionTag('dim1', shown.dim1),
      dimensionTag('dim2', shown.dim2),
      dimensionTag('dim3', shown.dim3),
      tag('debitcredit', side),
      tag('basevalue', onSide(side, line.amount)),
      tag('rate', shown.rate ?? rateOf(exchangeBetween(value, line.amount) ?? AT_PAR, office)),
      tag('value', onSide(side, value)),
      isInvoice(category) ? undefined : tag('invoicenumber', line.reference ?? journal.reference),
      tag('description', line.description),
      isInvoice(category) ? undefined : optional('duedate', line.dueDate && wireDate(line.dueDate)),
      isInvoice(category) ? undefined : optional('currencydate', line.date && wireDate(line.date)),
      ...vatTags(shown, all, office),
      ...extraTags(shown.extras),
      ...matching(shown, settled.get(i) ?? '0.00'),
    ];
    return tag('line', children, { type: shown.type, id: shown.id });
  });
}

export function readTransaction(request: XmlNode, office: Office): Markup {
  if (childText(request, 'office') !== office.code) return refusedRequest(request, NO_SUCH_OFFICE, office.variants);
  const key = { daybook: childText(request, 'code') ?? '', number: childText(request, 'number') ?? '' };
  const entry = registerOf(office).find(key);
  if (entry === undefined || entry.journal.status === 'void') {
    return refusedRoot('transaction', 'De boeking bestaat niet.', office.variants);
  }
  const transaction = transactionOf(entry, key, office);
  // A deleted transaction reads as a success, without lines.
  const isDeleted = office.books.find(entry.journal.id) !== entry;
  const lines = tag('lines', isDeleted ? [] : lineTags(transaction, entry.settled));
  const location = isDeleted ? 'deleted' : transaction.status;
  return tag('transaction', [headerTag(transaction), lines], { location, result: 1 });
}
