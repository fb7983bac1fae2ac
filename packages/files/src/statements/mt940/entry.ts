import { type Amount, type CalendarDate, negateAmount, parseAmount } from '@crossledger/core';
import { daysBetween, endOfMonth, isCalendarDate } from '@crossledger/core/adapter';
import type { Entry, Payment } from '../statement.js';
import { accountCode, isIban, joinTexts, meaningful, tidy } from '../texts.js';
import { detailsOf } from './details.js';

/** Value date, entry date, mark, the currency's last letter, amount, type, and the references. */
const ENTRY = /^(\d{6})(\d{4}| {4})?(R?[CD])[A-Z]? ?(\d{1,15}(?:[,.]\d{0,4})?) ?[NFS][A-Z\d ]{0,3}(.*)$/;
/** Says where the reference is, in place of giving it. */
const POINTER = /^(EREF|MARF|PREF|KREF|MREF)\+?$/;
/** Older Dutch statements have the other account and its holder here. */
const ACCOUNT_AND_NAME = /^(P?\d{7,10}|NONREF) {5,}(\S.*)$/;
const ORIGINAL_AMOUNT = /\/OCMT\/([A-Z]{3}) ?(\d{1,15},\d{0,4})/;
const FIRST_YEAR_OF_LAST_CENTURY = 80;

export function amountOf(text: string, isNegative: boolean): Amount {
  const [whole, fraction] = text.split(/[,.]/);
  const amount = parseAmount(`${BigInt(whole ?? '')}.${fraction || '0'}`);
  return isNegative ? negateAmount(amount) : amount;
}

function dayOf(year: number, monthAndDay: string): CalendarDate | undefined {
  const date = `${year}-${monthAndDay.slice(0, 2)}-${monthAndDay.slice(2)}`;
  // Interest is reckoned in months of 30 days, so German banks write 30 February.
  if (/^02(29|30)$/.test(monthAndDay)) return endOfMonth(`${year}-02-01`);
  return isCalendarDate(date) ? date : undefined;
}

export function dateOf(digits: string): CalendarDate | undefined {
  const year = Number(digits.slice(0, 2));
  return dayOf(year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900), digits.slice(2));
}

/** The entry date has no year, and around New Year not that of the value date. */
function nearest(monthAndDay: string, valueDate: CalendarDate): CalendarDate | undefined {
  const year = Number(valueDate.slice(0, 4));
  const distance = (date: CalendarDate): number => Math.abs(daysBetween(valueDate, date));
  const dates = [year, year - 1, year + 1].flatMap((one) => dayOf(one, monthAndDay) ?? []);
  return dates.sort((a, b) => distance(a) - distance(b))[0];
}

function foreignIn(text: string, isOut: boolean, own: string | undefined): Payment['foreign'] {
  const [, currency, amount] = ORIGINAL_AMOUNT.exec(text) ?? [];
  return currency && amount && currency !== own ? { currency, amount: amountOf(amount, isOut) } : undefined;
}

/** An entry from the lines of its `:61:` and its `:86:`. Nothing when the first cannot be read. */
export function entryOf(
  [first = '', ...more]: readonly string[],
  information: readonly string[],
  currency: string | undefined,
): Entry | undefined {
  const [, valueDigits = '', entryDigits, mark, size, references = ''] = ENTRY.exec(first.trim()) ?? [];
  const valueDate = size && dateOf(valueDigits);
  const date = valueDate && (meaningful(entryDigits) ? nearest(entryDigits ?? '', valueDate) : valueDate);
  if (!size || !date) return undefined;
  // The reversal of a credit takes money out.
  const isOut = mark === 'D' || mark === 'RC';
  const amount = amountOf(size, isOut);
  const [own = '', ofBank] = references.split('//');
  const [, account, name] = ACCOUNT_AND_NAME.exec(own) ?? [];
  const supplement = tidy(more.join(' '));
  const supplementIsAccount = supplement !== undefined && isIban(supplement);
  const note = supplementIsAccount || supplement?.startsWith('/') ? undefined : supplement;
  const details = detailsOf(information);
  const payment: Payment = {
    ...details,
    amount,
    text: joinTexts([details.text, note]),
    otherReference: details.otherReference ?? (name || POINTER.test(own.trim()) ? undefined : meaningful(own)),
    partyName: details.partyName ?? tidy(name),
    partyAccount: details.partyAccount ?? accountCode(supplementIsAccount ? supplement : account),
    foreign: foreignIn([...more, ...information].join(''), isOut, currency),
  };
  return { date, valueDate, amount, bankReference: meaningful(ofBank), payments: [payment] };
}
