import type { DimensionRef, Journal, Line, PeriodRef } from '@crossledger/core';
import { addDays, compact } from '@crossledger/core/adapter';
import { childText } from '../../xml/parse.js';
import { setChild } from '../documents/echo.js';
import { isInvoice, NEUTRAL_TYPES, type WireDimension } from '../office/chart.js';
import type { Office } from '../office/office.js';
import { wireDate } from '../office/values.js';
import type { Saving } from './fields.js';
import { FREE_TEXTS, type Header } from './header.js';
import { LINE_EXTRAS, type NewLine } from './lines.js';
import { rateOf } from './money.js';
import { idOf, registerOf } from './register.js';
import { type LineDetails, vendorDetails } from './view.js';

function dimensionRefs(dimension: WireDimension | undefined): DimensionRef[] {
  const type = dimension && NEUTRAL_TYPES.get(dimension.type);
  return dimension && type ? [{ type, code: dimension.code }] : [];
}

function neutralLine(line: NewLine, { currency }: Header, office: Office): Line {
  const { dim1, dim2, dim3, fields, vatCode } = line;
  if (dim1 === undefined) throw new Error(`Line ${line.id} passed the checks without an account.`);
  const dimensions = [dim2, dim3].flatMap(dimensionRefs);
  return compact({
    account: dim1.code,
    amount: line.baseValue,
    description: fields.text('description'),
    reference: fields.text('invoicenumber'),
    date: line.date,
    dueDate: line.dueDate,
    party: dim2?.party && { role: dim2.party.role, code: dim2.code },
    dimensions: dimensions.length > 0 ? dimensions : undefined,
    tax: vatCode && compact({ code: vatCode.code, amount: line.vatBaseValue }),
    foreign: currency === office.currency ? undefined : { currency, amount: line.value },
  });
}

function lineDetails({ id, type, side, vatValue, exchange, fields }: NewLine, office: Office): LineDetails {
  const extras = fields.extras(...LINE_EXTRAS);
  if (type === 'vat') {
    // Read from the element, because a generated line has them too.
    for (const name of ['vatbaseturnover', 'vatturnover', 'baseline']) {
      const text = childText(fields.node, name);
      if (text) extras.set(name, text);
    }
  }
  return { id, type, side, vatValue, rate: rateOf(exchange, office), extras: extras.size > 0 ? extras : undefined };
}

/** An invoice without a due date gets one from its party's terms. */
function dueDateOf({ dueDate, date, daybook }: Header, lines: readonly NewLine[]): string | undefined {
  if (dueDate !== undefined || !isInvoice(daybook.category)) return dueDate;
  return addDays(date, lines.find(({ type }) => type === 'total')?.dim2?.party?.paymentTermDays ?? 0);
}

/** Stores a transaction that has passed every check, and puts its number in the answer. */
export function book(header: Header, period: PeriodRef, lines: readonly NewLine[], { root, office }: Saving): void {
  const { fields, daybook } = header;
  const register = registerOf(office);
  const key = register.nextKey(daybook.code, period.year, office.books);
  const stored = new Map(lines.map((line) => [neutralLine(line, header, office), lineDetails(line, office)]));
  const journal = compact<Journal>({
    id: idOf(key),
    ...key,
    kind: daybook.kind ?? 'general',
    status: root.attributes.destiny === 'final' ? 'final' : 'provisional',
    date: header.date,
    period: { year: period.year, number: period.number },
    currency: office.currency,
    reference: fields.text('invoicenumber'),
    dueDate: dueDateOf(header, lines),
    lines: [...stored.keys()],
  });
  const freeTexts = FREE_TEXTS.map((name) => fields.text(name));
  const entry = office.books.add(journal, freeTexts);
  register.record(entry, key);
  const extras = fields.extras('paymentreference', 'statementnumber', 'startvalue', 'closevalue');
  vendorDetails.set(entry, { regime: header.regime, extras, lines: stored });

  setChild(fields.node, 'regime', header.regime.toLowerCase());
  if (journal.dueDate) setChild(fields.node, 'duedate', wireDate(journal.dueDate));
  setChild(fields.node, 'number', key.number);
}
