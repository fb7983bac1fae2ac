import { type Amount, absAmount, type CalendarDate, type Line, negateAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { dayOf, type NamedRow } from '../named-row.js';
import { type BatchHeader, inFiscalYear } from './header.js';
import { keyOf } from './keys.js';
import { withTax } from './tax.js';

/** Personal accounts from this digit on are suppliers. */
const FIRST_SUPPLIER = '7';

/** Reads `31032026`, also where a spreadsheet has dropped its first zero, and `31.03.2026`. */
function fullDate(text: string): CalendarDate | undefined {
  return dayOf(text.padStart(8, '0').replace(/^(\d\d)(\d\d)(\d{4})$/, '$1.$2.$3'));
}

/** A date is day and month, and lies in the fiscal year. Some exporters add the year. */
export function dateOf(row: NamedRow, { yearStart }: BatchHeader): CalendarDate {
  const text = row.required('Belegdatum').padStart(4, '0');
  const date = text.length === 4 ? inFiscalYear(yearStart, `${text.slice(2)}-${text.slice(0, 2)}`) : fullDate(text);
  if (date === undefined) throw row.fault('Belegdatum', 'a day and month like 3103');
  return date;
}

/** Whether `Konto` is written on the debit side. */
export function isDebit(row: NamedRow): boolean {
  const side = row.required('SollHabenKennzeichen').toUpperCase();
  if (side !== 'S' && side !== 'H') throw row.fault('SollHabenKennzeichen', 'S or H');
  return side === 'S';
}

/** The amount in the batch's currency, and in the row's own where that is another. */
function sizeOf(row: NamedRow, { currency }: BatchHeader): { size: Amount; foreign?: Line['foreign'] } {
  const own = row.text('WKZUmsatz')?.toUpperCase() ?? currency;
  const base = row.text('WKZBasisumsatz')?.toUpperCase() ?? currency;
  if (own !== currency && base !== currency) throw row.fault('WKZBasisumsatz', `the batch's currency ${currency}`);
  const column = own === currency ? 'Umsatz' : 'Basisumsatz';
  const size = row.amount(column);
  if (size === undefined) throw row.fault(column, `an amount in ${currency}`);
  const foreign = own === currency ? undefined : row.amount('Umsatz');
  return foreign === undefined ? { size } : { size, foreign: { currency: own, amount: absAmount(foreign) } };
}

/** The account's line and the counter account's. */
export function linesOf(row: NamedRow, header: BatchHeader, swapsSides: boolean): Line[] {
  const { size, foreign } = sizeOf(row, header);
  const amount = isDebit(row) === swapsSides ? negateAmount(size) : size;
  const dimensions = Object.entries({ 'cost-centre': row.text('KOST1'), KOST2: row.text('KOST2') }).flatMap(
    ([type, code]) => (code === undefined ? [] : { type, code }),
  );

  function line(account: string, value: Amount): Line {
    const digits = account.replace(/^0+/, '');
    const role = digits < FIRST_SUPPLIER ? 'customer' : 'supplier';
    return compact({
      account,
      amount: value,
      party: digits.length > header.accountLength ? ({ role, code: account } as const) : undefined,
      dimensions: dimensions.length > 0 ? dimensions : undefined,
      foreign: foreign && value.startsWith('-') ? { ...foreign, amount: negateAmount(foreign.amount) } : foreign,
    });
  }
  const lines = [line(row.required('Konto'), amount), line(row.required('Gegenkonto'), negateAmount(amount))];
  const supplied = fullDate(row.text('Leistungsdatum') ?? '') ?? dateOf(row, header);
  return withTax(lines, keyOf(row).key, header, supplied);
}
