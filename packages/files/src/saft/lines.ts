import type { Amount, CalendarDate, DimensionRef, Line, PartyRef, TaxLabel } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { signedLike } from '../xaf/line-labels.js';
import { elementsAt, unwrapped } from '../xml/by-code.js';
import type { ControlTotals } from '../xml/control-totals.js';
import { AMOUNT, CODE, CURRENCY, DATE, DECIMAL, type Fields } from '../xml/fields.js';
import { isNoParty, isNoTax } from './romania.js';

/** `TransactionLine` is Romanian, and the last two are Portuguese. */
const LINE_NAMES = ['Line', 'TransactionLine', 'DebitLine', 'CreditLine'];

export const isLine = ({ name }: XmlElement): boolean => LINE_NAMES.includes(name);

/** A transaction's elements, with those that Portugal and Lithuania wrap in `Lines`. */
export function partsOf(transaction: XmlElement): XmlElement[] {
  return unwrapped(transaction, ['Lines']);
}

export interface LineSetting {
  readonly date: CalendarDate;
  readonly currency: string | undefined;
  readonly companyCode: string | undefined;
  readonly types: ReadonlyMap<string, string>;
  readonly totals: ControlTotals;
}

/** Elements that repeat. Lithuania puts them in a list. */
function repeated(line: XmlElement, name: string, list: string): readonly XmlElement[] {
  return child(line, list) ? elementsAt(line, list, name) : children(line, name);
}

/** Schema 1.10 has one element for such an amount, and 1.30 has one for each side. */
function partOf(parent: XmlElement, name: string, lineAmount: Amount, fields: Fields): Amount | undefined {
  const credit = child(parent, `Credit${name}`);
  const amount = fields.optional(child(parent, name) ?? child(parent, `Debit${name}`) ?? credit, 'Amount', AMOUNT);
  return amount && signedLike(lineAmount, amount, credit && 'C');
}

function dimensionsOf(
  line: XmlElement,
  amount: Amount,
  fields: Fields,
  { types }: LineSetting,
): DimensionRef[] | undefined {
  const all = repeated(line, 'Analysis', 'Analyses').flatMap((analysis) => {
    const [type, code] = [textOf(analysis, 'AnalysisType'), textOf(analysis, 'AnalysisID')];
    if (type === undefined || code === undefined) return [];
    return compact({ type: types.get(type) ?? type, code, amount: partOf(analysis, 'AnalysisAmount', amount, fields) });
  });
  if (all.length === 0) return undefined;
  return all.map((one) => (one.amount === amount ? { type: one.type, code: one.code } : one));
}

function taxOf(line: XmlElement, amount: Amount, fields: Fields): TaxLabel | undefined {
  const [tax, second] = repeated(line, 'TaxInformation', 'TaxInformations').filter((one) => !isNoTax(line, one));
  if (tax === undefined) return undefined;
  if (second !== undefined) fields.leftOut('TaxInformation', 'comes a second time');
  const label = compact({
    code: textOf(tax, 'TaxCode'),
    rate: fields.optional(tax, 'TaxPercentage', DECIMAL),
    amount: partOf(tax, 'TaxAmount', amount, fields),
  });
  return Object.keys(label).length > 0 ? label : undefined;
}

function partyOf(line: XmlElement, { companyCode }: LineSetting): PartyRef | undefined {
  const [customer, supplier] = ['CustomerID', 'SupplierID']
    .map((name) => textOf(line, name))
    .map((code) => (isNoParty(line, code, companyCode) ? undefined : code));
  if (customer !== undefined) return { role: 'customer', code: customer };
  return supplier === undefined ? undefined : { role: 'supplier', code: supplier };
}

/** Portugal writes the amount as the side's own text. */
function amountOf(line: XmlElement, side: XmlElement, fields: Fields): Amount {
  return textOf(side) === undefined
    ? fields.required(side, 'Amount', AMOUNT)
    : fields.required(line, side.name, AMOUNT);
}

export function toLine(line: XmlElement, fields: Fields, setting: LineSetting): Line {
  const [debit, credit] = [child(line, 'DebitAmount'), child(line, 'CreditAmount')];
  if (!debit && !credit) fields.required(line, 'DebitAmount', AMOUNT);
  const amount = setting.totals.addLine(
    debit && amountOf(line, debit, fields),
    credit && amountOf(line, credit, fields),
  );
  const written = textOf(debit, 'CurrencyCode') ? debit : credit;
  const currency = fields.optional(written, 'CurrencyCode', CURRENCY);
  const foreign = currency === setting.currency ? undefined : fields.optional(written, 'CurrencyAmount', AMOUNT);
  const date = fields.optional(line, 'ValueDate', DATE);
  return compact({
    account: fields.required(line, 'AccountID', CODE),
    amount,
    id: textOf(line, 'RecordID'),
    description: textOf(line, 'Description'),
    reference: textOf(line, 'ReferenceNumber'),
    date: date === setting.date ? undefined : date,
    dueDate: fields.optional(line, 'DueDate', DATE),
    party: partyOf(line, setting),
    dimensions: dimensionsOf(line, amount, fields, setting),
    tax: taxOf(line, amount, fields),
    foreign: currency && foreign ? { currency, amount: signedLike(amount, foreign, credit && 'C') } : undefined,
    quantity: fields.optional(line, 'Quantity', DECIMAL),
  });
}
