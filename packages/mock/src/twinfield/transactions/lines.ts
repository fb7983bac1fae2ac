import { type Amount, type CalendarDate, signOfAmount } from '@crossledger/core';
import { childOf, type XmlNode } from '../../xml/parse.js';
import { NO_SUCH_OFFICE } from '../documents/echo.js';
import { isInvoice, type WireVatCode } from '../office/chart.js';
import { Fields, type Saving } from './fields.js';
import type { Header } from './header.js';
import { type LineDimensions, readDimensions } from './line-dimensions.js';
import { lineFields, PERFORMANCE } from './line-fields.js';
import { AT_PAR, type Exchange, exchangeAtRate, exchangeBetween, exchangeInTable, onSide, toBase } from './money.js';
import type { LineType, Side } from './view.js';

/** A line on its way into the books. All its amounts are signed, debit positive. */
export interface NewLine extends LineDimensions {
  readonly fields: Fields;
  readonly id: string;
  readonly type: LineType;
  readonly side: Side;
  readonly value: Amount;
  readonly baseValue: Amount;
  readonly exchange: Exchange;
  readonly vatCode?: WireVatCode;
  readonly vatValue?: Amount;
  readonly vatBaseValue?: Amount;
  readonly date?: CalendarDate;
  readonly dueDate?: CalendarDate;
}

export const LINE_EXTRAS = ['comment', 'freechar', ...PERFORMANCE];

function readVatCode(fields: Fields, { daybook: { category } }: Header, { office }: Saving): WireVatCode | undefined {
  const code = fields.code('vatcode');
  if (code === undefined || code === '#') {
    for (const name of ['vatvalue', 'vatbasevalue']) {
      if ((fields.amount(name) ?? '0.00') !== '0.00') fields.refuse(name, 'Een btw-bedrag vereist een btw-code.');
    }
    return undefined;
  }
  const vatCode = office.chart.vatCodes.get(code);
  if (!vatCode) return fields.refuse('vatcode', `Btw ${code} bestaat niet of is (nog) niet actief.`);
  if (isInvoice(category) && (vatCode.kind ?? category) !== category) {
    return fields.refuse('vatcode', `Btw ${code} is niet toegestaan in dit dagboek.`);
  }
  return vatCode;
}

type Conversion = Pick<NewLine, 'baseValue' | 'exchange'>;

function convert(fields: Fields, value: Amount, { currency }: Header, { office }: Saving): Conversion | undefined {
  const given = fields.amount('basevalue');
  const rate = fields.matching('rate', /^(?=.*[1-9])\d{1,9}(\.\d{1,9})?$/);
  if (currency === office.currency) {
    if ((given ?? value) === value) return { baseValue: value, exchange: AT_PAR };
    return fields.refuse('basevalue', 'In de basisvaluta moet basevalue gelijk zijn aan value.');
  }
  const quoted = rate === undefined ? undefined : exchangeAtRate(rate, office);
  const listed = exchangeInTable(currency, office);
  if (given !== undefined && (quoted === undefined || office.variants.rateConflict === 'basevalue')) {
    if (signOfAmount(given) * signOfAmount(value) < 0) {
      return fields.refuse('basevalue', 'De tekens van basevalue en value verschillen.');
    }
    return { baseValue: given, exchange: exchangeBetween(value, given) ?? quoted ?? listed ?? AT_PAR };
  }
  const exchange = quoted ?? listed;
  if (exchange === undefined) return fields.refuse('rate', `Valuta ${currency} heeft geen koers.`);
  return { baseValue: toBase(value, exchange), exchange };
}

function readLine(node: XmlNode, header: Header, saving: Saving): NewLine | undefined {
  const { office, echo } = saving;
  const { category } = header.daybook;
  const { type, id = '' } = node.attributes;
  if (node.name !== 'line') return echo.refuse(node, `Element ${node.name} is hier niet toegestaan.`);
  if (type !== 'detail' && type !== 'vat' && (type !== 'total' || category === 'journal')) {
    return echo.refuse(node, `Regeltype ${type ?? '(leeg)'} is niet toegestaan in dit dagboek.`);
  }
  if (!/^[1-9]\d{0,8}$/.test(id)) echo.refuse(node, 'Attribuut id moet een positief geheel getal zijn.');

  const fields = new Fields(node, lineFields(type, category), saving);
  fields.require('debitcredit', 'value', ...(type === 'vat' ? ['vatcode'] : []));
  const dimensions = readDimensions(fields, type, category, office);
  const vatCode = readVatCode(fields, header, saving);
  const dates = { date: fields.date('currencydate'), dueDate: fields.date('duedate') };
  if (dates.date && !office.variants.lineDates) fields.refuse('currencydate', 'Dit dagboek kent geen datum per regel.');
  if ((fields.code('destoffice') ?? office.code) !== office.code) fields.refuse('destoffice', NO_SUCH_OFFICE);
  fields.matching('performancetype', /^(goods|services)$/);
  fields.date('performancedate');

  const side = fields.parsed('debitcredit', (text) => (text === 'debit' || text === 'credit' ? text : undefined));
  const value = fields.amount('value');
  const conversion = value === undefined ? undefined : convert(fields, value, header, saving);
  if (side === undefined || value === undefined || conversion === undefined) return undefined;
  const vat = (name: string): Amount | undefined => {
    const amount = vatCode && fields.amount(name);
    return amount && onSide(side, amount);
  };
  return {
    fields,
    id,
    type,
    side,
    ...dimensions,
    ...dates,
    value: onSide(side, value),
    baseValue: onSide(side, conversion.baseValue),
    exchange: conversion.exchange,
    vatCode,
    vatValue: vat('vatvalue'),
    vatBaseValue: vat('vatbasevalue'),
  };
}

/** Checks the lines one by one and as a set. Nothing comes back when their sums cannot be judged. */
export function readLines(header: Header, saving: Saving): NewLine[] | undefined {
  const { root, echo } = saving;
  const list = childOf(root, 'lines');
  if (list === undefined || list.children.length < 2)
    return echo.refuse(root, 'Een boeking heeft minstens twee regels.');
  const ids = new Set<string | undefined>();
  for (const node of list.children) {
    const { id } = node.attributes;
    if (id !== undefined && ids.has(id)) echo.refuse(node, `Regel ${id} komt meer dan eens voor.`);
    ids.add(id);
  }
  const totals = list.children.filter(({ attributes }) => attributes.type === 'total');
  if (header.daybook.category !== 'journal' && totals.length !== 1) {
    echo.refuse(list, 'Een boeking in dit dagboek heeft precies één totaalregel.');
  }
  const lines = list.children.flatMap((node) => readLine(node, header, saving) ?? []);
  const vatIsKnown = lines.every(({ fields, vatCode }) => vatCode || (fields.code('vatcode') ?? '#') === '#');
  return vatIsKnown && lines.length === list.children.length ? lines : undefined;
}
