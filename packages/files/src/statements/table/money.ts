import { type Amount, absAmount, addAmounts, negateAmount } from '@crossledger/core';
import { quoted } from '../../refusals.js';
import { markedIn } from '../../table/numbers.js';
import type { Row } from '../../table/rows.js';
import { bookedSide, sideOf } from '../../table/side-words.js';
import type { Cells } from './cells.js';
import type { BankRole } from './vocabulary.js';

/** How a table gives its amounts. */
export interface Money {
  /** The cells say which way the money went, and do not leave it to the meaning of a plus. */
  readonly isDirected: boolean;
  /** Money in is positive. Nothing for a row without an amount. */
  of(row: Row): Amount | undefined;
}

const MINUS = /[-−–(]/;

function twoColumns(cells: Cells, rows: readonly Row[]): Money {
  const { at, hasChosenSides } = cells.columns;
  const into: BankRole = at.moneyIn === undefined ? 'credit' : 'moneyIn';
  const out: BankRole = at.moneyOut === undefined ? 'debit' : 'moneyOut';
  const paid = rows.map((row) => cells.text(row, out)).filter((text) => /[1-9]/.test(text));
  // Some banks repeat the direction as a minus. Among plain amounts, a minus is a reversal.
  const isSigned = paid.filter((text) => MINUS.test(text) || markedIn(text)).length * 2 > paid.length;
  return {
    isDirected: !hasChosenSides,
    of(row) {
      const [received, spent] = [cells.amount(row, into), cells.amount(row, out)];
      if (spent === undefined) return received;
      return addAmounts(received ?? '0.00', isSigned ? spent : negateAmount(spent));
    },
  };
}

function amountAndSide(cells: Cells): Money {
  return {
    isDirected: true,
    of(row) {
      const [amount, word] = [cells.amount(row, 'amount'), cells.text(row, 'side')];
      if (amount === undefined || amount === '0.00') return amount;
      const side = bookedSide(word);
      if (side === undefined) throw cells.fault(row, `${quoted(word)} is neither money in nor money out`);
      // The bank's credit is the holder's debit.
      const isIn = sideOf(word) ? side === 'credit' : side === 'debit';
      return isIn ? amount : negateAmount(amount);
    },
  };
}

export function moneyOf(cells: Cells, rows: readonly Row[]): Money {
  const { at } = cells.columns;
  if (at.amount === undefined) return twoColumns(cells, rows);
  const texts = rows.map((row) => cells.text(row, 'amount'));
  const hasMinus = texts.some((text) => MINUS.test(text) && /[1-9]/.test(text));
  if (at.side !== undefined && !hasMinus) return amountAndSide(cells);
  const marks = texts.flatMap((text) => markedIn(text)?.word ?? []);
  // On a card statement only what comes in is marked, with CR.
  const isPlainOut = !hasMinus && marks.length > 0 && marks.every((word) => sideOf(word) === 'credit');
  return {
    isDirected: marks.length > 0,
    of(row) {
      const amount = cells.amount(row, 'amount');
      return amount && isPlainOut && !markedIn(cells.text(row, 'amount')) ? negateAmount(absAmount(amount)) : amount;
    },
  };
}
