import { type Amount, absAmount, divideAmount, multiplyAmount, negateAmount } from '@crossledger/core';
import { parseDecimal } from '@crossledger/core/adapter';
import { unitsPerEuro } from '../office/currencies.js';
import type { Office } from '../office/office.js';
import type { Side } from './view.js';

/** Turns a wire value into a signed amount, and a signed amount back into a wire value. */
export function onSide(side: Side, amount: Amount): Amount {
  return side === 'credit' ? negateAmount(amount) : amount;
}

/** So many units of the transaction's currency are worth so many of the company's. Neither is zero. */
export interface Exchange {
  readonly foreign: string;
  readonly base: string;
}

export const AT_PAR: Exchange = { foreign: '1', base: '1' };

export function toBase(value: Amount, { foreign, base }: Exchange): Amount {
  return divideAmount(multiplyAmount(value, base), foreign);
}

export function exchangeAtRate(rate: string, { variants }: Office): Exchange {
  return variants.rateDirection === 'foreign-per-base' ? { foreign: rate, base: '1' } : { foreign: '1', base: rate };
}

export function exchangeBetween(value: Amount, baseValue: Amount): Exchange | undefined {
  return value === '0.00' || baseValue === '0.00'
    ? undefined
    : { foreign: absAmount(value), base: absAmount(baseValue) };
}

export function exchangeInTable(currency: string, office: Office): Exchange | undefined {
  if (currency === office.currency) return AT_PAR;
  const [foreign, base] = [unitsPerEuro(currency), unitsPerEuro(office.currency)];
  return foreign && base ? { foreign, base } : undefined;
}

export function rateOf({ foreign, base }: Exchange, { variants }: Office): string {
  const perBase = variants.rateDirection === 'foreign-per-base';
  return parseDecimal(perBase ? divideAmount(foreign, base, 9) : divideAmount(base, foreign, 9));
}
