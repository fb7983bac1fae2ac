import { subtractAmounts } from '@crossledger/core';
import { wordsOf } from '../row-reading.js';
import { figureLabel, isBareBalance, type RunningSums } from '../total-rows.js';
import type { Values } from '../values.js';
import type { Statement } from './entries.js';

/** A balance in a title above the header, as an account card or a bank statement has. */
export function titleStatement(values: Values): Statement | undefined {
  const { line, cells } = values.row;
  const words = wordsOf(values.row);
  const kind = figureLabel(words);
  if (kind === undefined || kind === 'total' || words.some(isBareBalance)) return undefined;
  const [balance, another] = cells.flatMap((cell) => values.figureIn(cell) ?? []);
  return balance === undefined || another !== undefined ? undefined : { kind, line, balance };
}

export function openingStatement(values: Values): Statement {
  const { line } = values.row;
  const { debit, credit } = values.sides();
  const amount = subtractAmounts(debit, credit);
  return amount === '0.00'
    ? { kind: 'opening', line, balance: values.label('balance') }
    : { kind: 'opening', line, amount };
}

/** Nothing for a row without a figure, or one that only totals the two sides. */
export function closingStatement(values: Values, sums: RunningSums): Statement | undefined {
  const written = values.amountTexts();
  // A formula without its result states nothing.
  if (written.some((text) => text.startsWith('='))) return undefined;
  const hasAmount = written.some((text) => /\d/.test(text));
  const sides = hasAmount ? values.sides() : undefined;
  const isTotal = sides !== undefined && sides.debit !== '0.00' && sides.credit !== '0.00' && sums.fits(sides);
  const amount = sides && !isTotal ? subtractAmounts(sides.debit, sides.credit) : undefined;
  const balance = values.balance();
  if ((balance ?? amount) === undefined) return undefined;
  return { kind: 'closing', line: values.row.line, amount, balance, mayBeNet: wordsOf(values.row).some(isBareBalance) };
}
