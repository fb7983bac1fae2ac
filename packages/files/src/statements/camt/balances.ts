import type { Amount, CalendarDate } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { DATE, type Fields } from '../../xml/fields.js';
import { type Entry, firstDayAfter, type Statement } from '../statement.js';
import { dayIn, signedAmount } from './money.js';

interface Stated {
  readonly amount: Amount;
  readonly date: CalendarDate | undefined;
}

const typeOf = (balance: XmlElement): string | undefined =>
  textOf(balance, 'Tp', 'CdOrPrtry', 'Cd') ??
  textOf(balance, 'Tp', 'CdOrPrtry', 'Prtry') ??
  textOf(balance, 'Tp', 'Cd');

function statedDays(statement: XmlElement, fields: Fields): Pick<Statement, 'from' | 'to'> {
  const range = child(statement, 'FrToDt');
  const [from, to] = [fields.optional(range, 'FrDtTm', DATE), fields.optional(range, 'ToDtTm', DATE)];
  return { from, to };
}

/** The booked balances and the days that they span. Available balances count pending entries, and are not used. */
export function balancesOf(
  statement: XmlElement,
  entries: readonly Entry[],
  fields: Fields,
): Pick<Statement, 'from' | 'to' | 'opening' | 'closing'> {
  const ofType = (type: string): Stated[] =>
    children(statement, 'Bal')
      .filter((balance) => typeOf(balance) === type)
      .map((balance) => ({ amount: signedAmount(balance, fields), date: dayIn(balance, 'Dt', fields) }))
      .sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));
  const interim = ofType('ITBD');
  const closing = ofType('CLBD').at(-1) ?? interim.pop();
  const opening = ofType('OPBD')[0] ?? ofType('PRCD')[0] ?? interim[0];
  const days = statedDays(statement, fields);
  const from = days.from ?? (opening?.date && firstDayAfter(opening.date, closing?.date, entries));
  // A range can end at the midnight that follows the closing balance.
  const endsAtMidnight = closing?.date !== undefined && days.to === addDays(closing.date, 1);
  const to = endsAtMidnight ? closing.date : (days.to ?? closing?.date);
  return { from, to, opening: opening?.amount, closing: closing?.amount };
}
