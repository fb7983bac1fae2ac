import type { Amount } from '@crossledger/core';
import type { XmlElement } from '@crossledger/wire';
import type { ControlTotals, TotalNames } from '../xml/control-totals.js';
import { AMOUNT, type Fields, SIDE } from '../xml/fields.js';

export const XAF_TOTALS: TotalNames = { count: 'linesCount', of: 'lines', debit: 'totalDebit', credit: 'totalCredit' };

/** Counts a line, and gives its amount with debit positive. Sign and side multiply: -100 C is a debit. */
export function takeAmount(line: XmlElement, fields: Fields, totals: ControlTotals): Amount {
  const amount = fields.required(line, 'amnt', AMOUNT);
  if (amount === '0.00' || fields.required(line, 'amntTp', SIDE) === 'D') return totals.addLine(amount);
  return totals.addLine('0.00', amount);
}
