import {
  type Amount,
  absAmount,
  addAmounts,
  type CalendarDate,
  divideAmount,
  type Line,
  multiplyAmount,
  negateAmount,
} from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { dayOf, type NamedRow } from '../named-row.js';

/** What the first line of a batch says. */
export interface BatchHeader {
  readonly yearStart: CalendarDate;
  readonly accountLength: number;
  readonly currency: string;
}

/** The standard keys for output and input tax, by rate. */
const RATES = new Map(Object.entries({ 2: '7', 3: '19', 8: '7', 9: '19', 101: '19', 102: '7', 401: '19', 402: '7' }));

/** A date is day and month, and lies in the twelve months from the start of the fiscal year. */
export function dateOf(row: NamedRow, { yearStart }: BatchHeader): CalendarDate {
  const [, day, month] = /^(\d\d)(\d\d)$/.exec(row.required('Belegdatum').padStart(4, '0')) ?? [];
  const year = Number(yearStart.slice(0, 4)) + (`${month}-${day}` < yearStart.slice(5) ? 1 : 0);
  const date = dayOf(`${year}${month}${day}`);
  if (date === undefined) throw row.fault('Belegdatum', 'a day and month like 3103');
  return date;
}

function taxOf(row: NamedRow, amount: Amount, date: CalendarDate): Line['tax'] {
  const code = row.text('BUSchlussel');
  if (code === undefined) return undefined;
  // The same keys stood for lower rates in the second half of 2020.
  const rate = date >= '2020-07-01' && date <= '2020-12-31' ? undefined : RATES.get(code);
  if (rate === undefined) return { code };
  return { code, rate, amount: divideAmount(multiplyAmount(amount, rate), addAmounts('100', rate)) };
}

/** The account's line and the counter account's. */
export function linesOf(row: NamedRow, { accountLength, currency }: BatchHeader, date: CalendarDate): Line[] {
  const side = row.required('SollHabenKennzeichen').toUpperCase();
  if (side !== 'S' && side !== 'H') throw row.fault('SollHabenKennzeichen', 'S or H');
  // A key of two digits that starts with 2 is the older way to write a reversal.
  const isReversal = /^[1G]$/i.test(row.text('Generalumkehr') ?? '') || /^2\d$/.test(row.text('BUSchlussel') ?? '');
  const written = row.text('WKZUmsatz')?.toUpperCase() ?? currency;
  const column = written === currency ? 'Umsatz' : 'Basisumsatz';
  const size = row.amount(column);
  if (size === undefined) throw row.fault(column, `an amount in ${currency}`);
  const amount = (side === 'S') === isReversal ? negateAmount(size) : size;
  const foreignSize = written === currency ? undefined : row.amount('Umsatz');
  const dimensions = Object.entries({ 'cost-centre': row.text('KOST1'), KOST2: row.text('KOST2') }).flatMap(
    ([type, code]) => (code === undefined ? [] : { type, code }),
  );

  function line(account: string, value: Amount): Line {
    const role = account < '7' ? 'customer' : 'supplier';
    const foreign =
      foreignSize && (value.startsWith('-') ? negateAmount(absAmount(foreignSize)) : absAmount(foreignSize));
    return compact({
      account,
      amount: value,
      party: account.replace(/^0+/, '').length > accountLength ? ({ role, code: account } as const) : undefined,
      dimensions: dimensions.length > 0 ? dimensions : undefined,
      foreign: foreign === undefined ? undefined : { currency: written, amount: foreign },
    });
  }
  const lines = [line(row.required('Konto'), amount), line(row.required('Gegenkonto'), negateAmount(amount))];
  const taxed = lines.filter(({ party, account }) => !party && !isMoneyAccount(account, accountLength));
  const bearer = taxed.at(-1) ?? lines.at(-1);
  return lines.map((one) => (one === bearer ? compact({ ...one, tax: taxOf(row, one.amount, date) }) : one));
}

/** Both standard charts keep cash, banks and the other current accounts in class 1. */
const isMoneyAccount = (account: string, length: number): boolean => account.padStart(length, '0').startsWith('1');
