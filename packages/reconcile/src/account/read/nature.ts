import type { Account, Journal } from '@crossledger/core';
import { MONEY_NAME, RESULT_NAME } from '../../align/account-kinds.js';

/** A `charge` is booked against a cost or an income without being called an invoice, as a cost paid for a sister is. */
export type Nature = 'invoice' | 'charge' | 'payment';

const PAYMENT_TEXT =
  /payment|\bpaid\b|receipt|received|remittance|betal|ontvangst|maksu\b|suoritus|zahlung|paiement|règlement/i;
const INVOICE_TEXT = /invoice|credit note|\bbill\b|factu|faktur|creditnota|kreditnota|lasku|rechnung|gutschrift/i;

const isResult = ({ type, name = '' }: Account): boolean =>
  type ? type === 'profit-and-loss' : RESULT_NAME.test(name);

export const isMoney = (account: Account | undefined): boolean =>
  account !== undefined && !isResult(account) && MONEY_NAME.test(account.name ?? '');

/** By the journal's kind, or else by its contra accounts and its text. */
export function natureOf({ kind }: Journal, contra: readonly Account[], text: string): Nature | undefined {
  if (kind === 'bank' || kind === 'cash' || contra.some(isMoney)) return 'payment';
  if (kind === 'sales' || kind === 'purchase') return 'invoice';
  const isCalledPayment = PAYMENT_TEXT.test(text);
  if (INVOICE_TEXT.test(text) && !isCalledPayment) return 'invoice';
  if (contra.some(isResult)) return 'charge';
  return isCalledPayment ? 'payment' : undefined;
}
