import { type Amount, negateAmount } from '@crossledger/core';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import { AMOUNT, DATE, type Fields, type ValueType } from '../../xml/fields.js';

/** As the bank sees it: a credit is money in. On a reversal too, it is the side that the entry itself is booked on. */
export const DIRECTION: ValueType<'in' | 'out'> = {
  expected: 'CRDT or DBIT',
  parse: (text) => (text === 'CRDT' ? 'in' : text === 'DBIT' ? 'out' : undefined),
};

export const UNSIGNED: ValueType<Amount> = {
  expected: 'an amount like 1234.50, without a sign',
  parse: (text) => (text.startsWith('-') ? undefined : AMOUNT.parse(text)),
};

export const directed = (amount: Amount, direction: 'in' | 'out'): Amount =>
  direction === 'in' ? amount : negateAmount(amount);

export const currencyOf = (amount: XmlElement | undefined): string | undefined =>
  amount?.attributes.Ccy?.trim().toUpperCase() || undefined;

/** The amount of an entry or a balance. Some banks repeat `DBIT` as a minus. */
export function signedAmount(parent: XmlElement, fields: Fields): Amount {
  const direction = fields.required(parent, 'CdtDbtInd', DIRECTION);
  if (direction === 'out' && textOf(parent, 'Amt')?.startsWith('-')) return fields.required(parent, 'Amt', AMOUNT);
  return directed(fields.required(parent, 'Amt', UNSIGNED), direction);
}

/** The day in an element that has either a date or a time. */
export function dayIn(parent: XmlElement, name: string, fields: Fields): string | undefined {
  const choice = child(parent, name);
  const chosen = ['Dt', 'DtTm'].find((one) => textOf(choice, one));
  if (choice && chosen) return fields.required(choice, chosen, DATE);
  return textOf(choice) && fields.required(parent, name, DATE);
}
