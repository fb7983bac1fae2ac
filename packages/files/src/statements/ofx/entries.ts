import {
  type Amount,
  type CalendarDate,
  multiplyAmount,
  negateAmount,
  roundAmount,
  signOfAmount,
} from '@crossledger/core';
import { isCalendarDate } from '@crossledger/core/adapter';
import { child, textOf } from '@crossledger/wire';
import type { Pass } from '../../format.js';
import type { LedgerFileOptions } from '../../options.js';
import { badFile, EXPORT_AGAIN, option } from '../../refusals.js';
import { AMOUNT, CURRENCY, DECIMAL, Fields, type ValueType } from '../../xml/fields.js';
import type { Entry, Payment } from '../statement.js';
import { accountCode, joinTexts, meaningful, referenceIn, tidy } from '../texts.js';
import type { OfxElement } from './tree.js';

/** The day as the bank wrote it, whatever time and zone follow. */
export const DAY: ValueType<CalendarDate> = {
  expected: 'a date like 20260331',
  parse(text) {
    const date = /^(\d{4})-?(\d\d)-?(\d\d)/.exec(text)?.slice(1).join('-');
    return date !== undefined && isCalendarDate(date) ? date : undefined;
  },
};

export const OFX_AMOUNT: ValueType<Amount> = {
  expected: AMOUNT.expected,
  // Some banks group thousands, which is clear only beside a decimal mark.
  parse: (text) =>
    AMOUNT.parse(
      /^[+-]?\d{1,3}([., ])\d{3}(\1\d{3})*(?!\1)[.,]\d+$/.test(text) ? text.replace(/[., ](?=.*[.,])/g, '') : text,
    ),
};

const fieldsOf = (pass: Pass, { line }: OfxElement): Fields => new Fields(pass, `the entry on line ${line}`);

/** OFX signs every amount from the holder's side. A list in which no DEBIT is negative does not keep to that. */
function checkSigns(elements: readonly OfxElement[], pass: Pass): void {
  const debits = elements.filter((element) => textOf(element, 'TRNTYPE') === 'DEBIT');
  const signs = new Set(debits.map((one) => signOfAmount(fieldsOf(pass, one).required(one, 'TRNAMT', OFX_AMOUNT))));
  if (!signs.has(1) || signs.has(-1)) return;
  throw badFile(
    `${pass.name} has only positive amounts in entries of type DEBIT, first on line ${debits[0]?.line}.`,
    `Use ${option('plus', 'credit')} if they are money out, or --plus debit if they are money in.`,
  );
}

/** Inside <CURRENCY> the amount is in that currency, and its rate gives the account's. */
function moneyOf(
  element: OfxElement,
  written: Amount,
  own: string | undefined,
  fields: Fields,
): Pick<Payment, 'amount' | 'foreign'> {
  const other = child(element, 'CURRENCY');
  const currency = fields.optional(other, 'CURSYM', CURRENCY);
  if (other === undefined || currency === undefined || currency === own) return { amount: written };
  const amount = roundAmount(multiplyAmount(written, fields.required(other, 'CURRATE', DECIMAL)));
  return { amount, foreign: { currency, amount: written } };
}

function entryOf(element: OfxElement, written: Amount, currency: string | undefined, fields: Fields): Entry {
  const partyName = tidy(textOf(element, 'NAME') ?? textOf(element, 'PAYEE', 'NAME'));
  const text = joinTexts([textOf(element, 'EXTDNAME') ?? partyName, textOf(element, 'MEMO')]);
  const payment: Payment = {
    ...moneyOf(element, written, currency, fields),
    reference: referenceIn(text),
    otherReference: meaningful(textOf(element, 'CHECKNUM')) ?? meaningful(textOf(element, 'REFNUM')),
    text,
    partyName,
    partyAccount: accountCode(textOf(element, 'BANKACCTTO', 'ACCTID') ?? textOf(element, 'CCACCTTO', 'ACCTID')),
  };
  return {
    date: fields.required(element, 'DTPOSTED', DAY),
    valueDate: fields.optional(element, 'DTAVAIL', DAY),
    amount: payment.amount,
    bankReference: meaningful(textOf(element, 'FITID')),
    payments: [payment],
  };
}

/** A correction replaces or deletes an earlier entry. */
function corrected(elements: readonly OfxElement[], { name }: Pass): OfxElement[] {
  const ids = new Set(elements.map((element) => textOf(element, 'FITID')));
  const withdrawn = new Set<string | undefined>();
  for (const element of elements) {
    const id = textOf(element, 'CORRECTFITID');
    if (id === undefined) continue;
    if (!ids.has(id))
      throw badFile(
        `${name}, line ${element.line}: it corrects entry ${id}, which is not in the list.`,
        'Download a range that has both.',
      );
    withdrawn.add(id);
  }
  return elements.filter((element) =>
    textOf(element, 'CORRECTFITID')
      ? textOf(element, 'CORRECTACTION') !== 'DELETE'
      : !withdrawn.has(textOf(element, 'FITID')),
  );
}

export function entriesOf(
  elements: readonly OfxElement[],
  currency: string | undefined,
  pass: Pass,
  { plus }: LedgerFileOptions,
): Entry[] {
  if (plus === undefined) checkSigns(elements, pass);
  const hasSigns = elements.some((element) => textOf(element, 'TRNAMT')?.startsWith('-'));
  const entries = corrected(elements, pass).map((element) => {
    if (element.children.filter(({ name }) => name === 'TRNAMT').length > 1)
      throw badFile(`${pass.name} is damaged: the entry on line ${element.line} has two amounts.`, EXPORT_AGAIN);
    const fields = fieldsOf(pass, element);
    const written = fields.required(element, 'TRNAMT', OFX_AMOUNT);
    const isMoneyIn = !hasSigns && /^(CREDIT|DEP|DIRECTDEP|DIV|INT)$/.test(textOf(element, 'TRNTYPE') ?? '');
    return entryOf(element, plus === 'credit' && !isMoneyIn ? negateAmount(written) : written, currency, fields);
  });
  return entries.sort((a, b) => a.date.localeCompare(b.date));
}
