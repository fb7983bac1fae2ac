import type { CalendarDate } from '@crossledger/core';
import { accountIn, type Coded, deepestAccount } from './codes.js';
import { writtenDate } from './dates.js';
import { knownHeader } from './roles.js';
import { cellText, hasDigit, type Row } from './rows.js';
import { figureLabel } from './total-rows.js';
import type { Values } from './values.js';

/** What a row says itself, without what it takes from the rows above. */
export interface Own {
  readonly date?: CalendarDate;
  readonly number?: string;
  readonly account?: string;
  readonly name?: string;
  readonly text?: string;
}

const LONGEST_HEADING = 200;
/** What stands before an account in a heading, besides the known headers. A bank's statement has none of these. */
const LEDGER_LABEL =
  /^(?:n\/c|nominal(?: code| account)?|g\/?l (?:code|acct|account no)|sachkonto|finanskonto|hovedbokskonto|compte général|cuenta contable)\.?$/i;
/** These also stand before the number of a bank account, which has no name after it. */
const ROMANCE_LABEL = /^(?:compte|conto|cuenta|conta)(?: n[o°º]\.?)?$/i;

export const wordsOf = ({ cells }: Row): string[] => cells.map(cellText).filter(Boolean);
export const textOf = (row: Row): string => wordsOf(row).join(' ');
export const isPageCounter = (text: string): boolean =>
  /^(?:(?:page|pagina|blad|sivu|sida)\s*\d+|\d+\s*(?:\/|of|van|av)\s*\d+$)/i.test(text);

/** A journal number without the `#` before it, or the `.0` that a spreadsheet adds. */
export function plainNumber(text: string): string {
  return text.startsWith('#') || text.endsWith('0') ? text.replace(/^#(?=\d)|(?<=^\d+)[.,]0$/g, '') : text;
}

export function readOwn(values: Values, hasTwoAccounts: boolean): Own {
  const dated = values.dateIn(values.text('date'), true);
  const number = plainNumber(values.text('number'));
  const written = hasTwoAccounts ? values.text('debit') || values.text('credit') : values.text('account');
  // An account can be called "Transport" or "Opening Balance Equity", and then its row has a date.
  const isLabel = !dated && !/^\d/.test(written) && figureLabel([written]) !== undefined;
  const account = isLabel ? undefined : values.account(written);
  const isNoNumber = number === '' || (!dated && (number.endsWith(':') || figureLabel([number]) !== undefined));
  // Fortnox has one column for the name in an account's heading and for the numbers below it.
  const isName =
    !dated &&
    !isNoNumber &&
    hasDigit(written) &&
    /^\p{L}{2}\p{Ll}/u.test(number) &&
    !values.amountTexts().some(Boolean);
  const own = {
    date: dated?.date,
    number: isNoNumber || isName ? undefined : number,
    account: account?.code,
    name: values.text('accountName') || (isName ? number : account?.name),
    text: values.text('description') || dated?.rest || undefined,
  };
  const mixed = values.text('dateOrAccount');
  if (mixed === '') return own;
  const mixedDate = values.dateIn(mixed, false);
  if (mixedDate) return { ...own, date: mixedDate.date, text: mixedDate.rest || own.text };
  const [, code, name, text] = /^(\d\S*)(?:\s+(.*?))?(?:: (.*))?$/s.exec(mixed) ?? [];
  if (!code) return own;
  const deepest = deepestAccount({ code, name });
  return { ...own, account: deepest.code, name: deepest.name, text: text ?? own.text };
}

/** The account after a label, as in `Konto 1910 Kassa`, or `Grootboekrekening` beside `1300`. */
export function labelledAccount(row: Row): Coded | undefined {
  const words = wordsOf(row);
  for (const at of words.keys()) {
    const [, label = '', rest = ''] = /^([^\d:]{1,40}?)[:\s]*(\d.*)$/s.exec(words.slice(at, at + 3).join(' ')) ?? [];
    if (knownHeader(label)?.role === 'account' || LEDGER_LABEL.test(label)) return accountIn(rest);
    if (ROMANCE_LABEL.test(label) && accountIn(rest).name !== undefined) return accountIn(rest);
  }
  return undefined;
}

/** The account in a heading such as `1300 - Debiteuren` or `Rent (469)`. */
export function headingAccount(text: string): Coded | undefined {
  const [, name, code] =
    /^(\p{L}.*?)\s*[([]([A-Z]{0,4}-?\d[\w./-]*)[)\]]$/su.exec(text.slice(0, LONGEST_HEADING)) ?? [];
  if (name === undefined || code === undefined || isPageCounter(text)) return leadingAccount(text);
  return figureLabel([name]) === 'total' ? undefined : { code, name };
}

/** The account in a text that starts with its code, as `1300 - Debiteuren` and `DIFF Differences` do. */
export function leadingAccount(text: string): Coded | undefined {
  if (isPageCounter(text) || writtenDate(text, false)) return undefined;
  const [, code, name] =
    /^(\d[\w.-]*|[A-Z]{2,}\d*(?=\s+(?:[-–]\s+)?\p{Lu}\p{Ll}))(?::?\s+(?:[-–—:]\s+)?(.*))?$/su.exec(text) ?? [];
  return code === undefined ? undefined : deepestAccount({ code: accountIn(code).code, name });
}

/** The parts of what may be a heading per voucher, such as `Tosite 12 5.1.2026 Rent`. */
export function inlineHeading(row: Row): { readonly number: string; readonly after: string } | undefined {
  const [, label = '', number, after = ''] = /^([^\d:]{0,40}?)[:\s]*#?(\S*\d\S*?),?\s+(.+)$/s.exec(textOf(row)) ?? [];
  return number !== undefined && (label === '' || knownHeader(label)?.role === 'number')
    ? { number, after }
    : undefined;
}

export function inlineVoucher(values: Values): Own | undefined {
  const heading = inlineHeading(values.row);
  const dated = heading && values.dateIn(heading.after, false);
  return dated && { number: heading.number, date: dated.date, text: dated.rest || undefined };
}
