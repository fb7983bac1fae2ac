import { type Amount, absAmount, type DimensionRef, type Line, negateAmount, type TaxLabel } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { AMOUNT, CURRENCY, DECIMAL, type Fields } from '../xml/fields.js';
import { DIMENSIONS } from './master-data.js';

/** Exporters disagree on whether these carry a sign. Only on a line of zero does their own sign and side count. */
export function signedLike(lineAmount: Amount, amount: Amount, side: string | undefined): Amount {
  if (lineAmount !== '0.00') return lineAmount.startsWith('-') ? negateAmount(absAmount(amount)) : absAmount(amount);
  return side?.toUpperCase() === 'C' ? negateAmount(absAmount(amount)) : amount;
}

export function taxOf(line: XmlElement, lineAmount: Amount, fields: Fields): TaxLabel | undefined {
  const [vat, second] = children(line, 'vat');
  if (vat === undefined) return undefined;
  if (second !== undefined) fields.leftOut('vat', 'comes a second time');
  const code = textOf(vat, 'vatID');
  const rate = fields.optional(vat, 'vatPerc', DECIMAL);
  const amount = fields.optional(vat, 'vatAmnt', AMOUNT);
  if ((code ?? rate ?? amount) === undefined) return undefined;
  return compact({ code, rate, amount: amount && signedLike(lineAmount, amount, textOf(vat, 'vatAmntTp')) });
}

export function foreignOf(
  line: XmlElement,
  lineAmount: Amount,
  own: string | undefined,
  fields: Fields,
): Line['foreign'] {
  const element = child(line, 'currency');
  const currency = fields.optional(element, 'curCode', CURRENCY);
  const amount = fields.optional(element, 'curAmnt', AMOUNT);
  if (currency === undefined && amount !== undefined && amount !== '0.00') fields.leftOut('curAmnt', 'has no currency');
  if (currency === undefined || currency === own || amount === undefined) return undefined;
  return { currency, amount: signedLike(lineAmount, amount, textOf(line, 'amntTp')) };
}

export function dimensionsOf(line: XmlElement): DimensionRef[] | undefined {
  const found: DimensionRef[] = [];
  for (const { type, inVersion3, inVersion4 } of DIMENSIONS) {
    const code = textOf(line, inVersion3) ?? textOf(line, inVersion4);
    if (code !== undefined) found.push({ type, code });
  }
  return found.length > 0 ? found : undefined;
}
