import type { Amount, CalendarDate } from '@crossledger/core';
import type { Pass } from '../../format.js';
import { badFile, EXPORT_AGAIN, quoted } from '../../refusals.js';
import { checkEntryCount, type Entry, firstDayAfter, type Statement, wholeText } from '../statement.js';
import { accountCode, tidy } from '../texts.js';
import { amountOf, dateOf, entryOf } from './entry.js';
import { type Field, fieldsOf } from './fields.js';

interface Stated {
  readonly amount: Amount;
  readonly date: CalendarDate | undefined;
  readonly currency: string | undefined;
}

const BALANCE = /^([CD])(\d{6})([A-Z]{3})? ?(\d{1,15}(?:[,.]\d{0,4})?)$/;
/** German banks write this on the first statement of an account. */
const NO_DATE = '000000';

function unreadable(name: string, { tag, lines, line }: Field, what: string): Error {
  return badFile(`${name}, line ${line}: :${tag}: is ${quoted(lines[0] ?? '')}, which is not ${what}.`, EXPORT_AGAIN);
}

function balanceOf(name: string, field: Field): Stated {
  const [, mark, digits = '', currency, size] = BALANCE.exec(field.lines[0]?.trim() ?? '') ?? [];
  const date = size && dateOf(digits);
  if (!size || (!date && digits !== NO_DATE)) throw unreadable(name, field, 'a balance like C260331EUR1234,50');
  return { amount: amountOf(size, mark === 'D'), date, currency };
}

function entriesOf(name: string, fields: readonly Field[], currency: string | undefined): Entry[] {
  const found: { field: Field; information: string[] }[] = [];
  for (const field of fields) {
    if (field.tag === '61') found.push({ field, information: [] });
    else if (field.tag === '86') for (const line of field.lines) found.at(-1)?.information.push(line);
  }
  checkEntryCount(name, found.length);
  return found.map(({ field, information }) => {
    const entry = entryOf(field.lines, information, currency);
    if (entry === undefined) throw unreadable(name, field, 'an entry like 2603310331D12,50NTRF');
    return entry;
  });
}

/** A message starts at `:20:`, or at an opening balance where a bank leaves the heading out of a later page. */
function messagesOf(fields: readonly Field[]): Field[][] {
  const messages: Field[][] = [];
  let isClosed = false;
  for (const field of fields) {
    if (field.tag === '20' || messages.length === 0 || (isClosed && /^(25|28|60)/.test(field.tag))) {
      messages.push([]);
      isClosed = false;
    }
    messages.at(-1)?.push(field);
    isClosed ||= field.tag.startsWith('62');
  }
  return messages;
}

function toStatement(name: string, fields: readonly Field[], before: Statement | undefined): Statement {
  const tagged = (start: string): Field[] => fields.filter(({ tag }) => tag.startsWith(start));
  const textOf = (start: string): string | undefined => tidy(tagged(start)[0]?.lines[0]);
  const number = textOf('28');
  const label = `statement ${number === undefined ? '' : `${number} `}on line ${fields[0]?.line}`;
  const [[opened, reopened], [closed, reclosed]] = [tagged('60'), tagged('62')];
  if (!opened && tagged('34').length > 0)
    throw badFile(`${name} is an MT942 interim report, which has no balances.`, 'Download the MT940 statement.');
  if (!opened || !closed || reopened || reclosed) {
    const lacking = !opened || reclosed ? 'opening balance (:60F:)' : 'closing balance (:62F:)';
    throw badFile(`${name} is cut off or damaged: ${label} has no ${lacking}.`, EXPORT_AGAIN);
  }
  const stray = tagged('61').find(({ line }) => line < opened.line || line > closed.line);
  if (stray) throw badFile(`${name}, line ${stray.line}: an entry stands outside the balances.`, EXPORT_AGAIN);

  const [opening, closing] = [balanceOf(name, opened), balanceOf(name, closed)];
  const currency = opening.currency ?? closing.currency;
  if ((closing.currency ?? currency) !== currency)
    throw badFile(`${name}: ${label} opens in ${currency} and closes in ${closing.currency}.`, EXPORT_AGAIN);
  const entries = entriesOf(name, fields.slice(0, fields.indexOf(closed)), currency);
  // Dutch banks add the currency to the account.
  const account = textOf('25')?.replace(new RegExp(`(?<=\\d)[ /]?${currency}$`), '');
  // ABN AMRO has marked whole statements as intermediate pages, which a first page cannot be.
  const isMismarked = opened.tag === '60M' && /\/0*1$/.test(number ?? '') && !before?.hasLaterPage;
  const hasEarlierPage = opened.tag === '60M' && !isMismarked;
  const from = opening.date && firstDayAfter(opening.date, closing.date, entries);
  return {
    place: `${label} of ${name}`,
    number,
    account: account === undefined ? before?.account : accountCode(account),
    currency,
    from: hasEarlierPage && before?.hasLaterPage ? before.from : from,
    to: closing.date,
    opening: opening.amount,
    closing: closing.amount,
    hasEarlierPage,
    hasLaterPage: closed.tag === '62M' && !isMismarked,
    entries,
  };
}

export async function readMt940({ name, text }: Pass): Promise<Statement[]> {
  const whole = await wholeText(name, text());
  const fields = fieldsOf(name, whole);
  const statements: Statement[] = [];
  for (const message of messagesOf(fields)) statements.push(toStatement(name, message, statements.at(-1)));
  const lastLine = whole.slice(Math.max(whole.lastIndexOf('\n'), whole.lastIndexOf('\r')) + 1);
  if (/^:(\w{0,3}|62[FM]:[^,.]*)$/.test(lastLine))
    throw badFile(`${name} is cut off: it ends in ${quoted(lastLine)}.`, EXPORT_AGAIN);
  return statements;
}
