import { type Amount, absAmount, addAmounts, negateAmount } from '@crossledger/core';
import { cellText, type Row } from '../../table/rows.js';
import { freeDetails } from '../mt940/details.js';
import type { Entry, Payment } from '../statement.js';
import { accountCode, joinTexts, meaningful, tidy } from '../texts.js';
import type { Booked } from './body.js';
import type { Cells } from './cells.js';
import { type Reading, times } from './proof.js';
import type { BankRole } from './vocabulary.js';

/** Finnish banks put an apostrophe or `ref=` before digits, to keep them from a spreadsheet. */
const unguarded = (text: string): string => text.replace(/^'|^ref=|'$/g, '');

function foreignOf(row: Row, amount: Amount, cells: Cells, own: string | undefined): Payment['foreign'] {
  const [size, currency] = [cells.figureIn(cells.text(row, 'foreignAmount')), cells.text(row, 'foreignCurrency')];
  if (size === undefined || !/^[A-Z]{3}$/.test(currency) || currency === own) return undefined;
  return { currency, amount: amount.startsWith('-') ? negateAmount(absAmount(size)) : absAmount(size) };
}

function paymentOf(row: Row, amount: Amount, cells: Cells, currency: string | undefined): Payment {
  const value = (role: BankRole): string | undefined => meaningful(unguarded(cells.text(row, role)));
  const isOut = amount.startsWith('-');
  const text = joinTexts(cells.columns.texts.map((position) => unguarded(cellText(row.cells[position]))));
  const found = freeDetails(text);
  const partyName = tidy(value('party') ?? value(isOut ? 'payee' : 'payer'));
  // A column of payees' accounts has the holder's own on what comes in.
  const hasOwnAccount = !isOut && cells.columns.at.payee !== undefined && cells.columns.language !== 'de';
  return {
    amount,
    reference: value('reference') ?? found.reference,
    endToEndId: value('endToEndId'),
    text: text ?? partyName,
    partyName: partyName ?? found.partyName,
    partyAccount: hasOwnAccount ? undefined : accountCode(value('partyAccount')),
    foreign: foreignOf(row, amount, cells, currency),
  };
}

/** A row that moves no money, such as a notice, is no entry. */
export function entriesOf(reading: Reading, cells: Cells, currency: string | undefined): Entry[] {
  return reading.rows.flatMap(({ row, date, ...written }: Booked) => {
    const [amount, fee] = [times(written.amount, reading.amounts), times(written.fee, reading.fees)];
    if (amount === '0.00' && fee === '0.00') return [];
    const payment = paymentOf(row, amount, cells, currency);
    return {
      date,
      valueDate: cells.dateIn(cells.text(row, 'valueDate')) ?? cells.dateIn(cells.text(row, 'transactionDate')),
      amount: addAmounts(amount, fee),
      bankReference: meaningful(cells.text(row, 'bankReference')),
      text: payment.text,
      payments: [payment, { amount: fee, text: 'Charges' }].filter((one) => one.amount !== '0.00'),
    };
  });
}
