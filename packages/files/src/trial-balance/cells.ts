import type { Amount } from '@crossledger/core';
import { badFile, option, quoted } from '../refusals.js';
import { type DecimalMark, isDash, markedIn, markOf, numberOf } from '../table/numbers.js';
import { type Cell, cellText, type Row } from '../table/rows.js';
import { markedSide, type Side } from './words.js';

/** An amount as it is written, and the side that its cell gives it. */
export interface Written {
  readonly amount: Amount;
  readonly side?: Side;
}

const SUFFIX = /^(.*[\d)])\s*([a-z]{1,6})\.?$/is;
const PREFIX = /^([a-z]{1,2})\.?\s+([\d(].*)$/is;
/** Kronor, although a side column would mean credit by it. */
const KRONOR = /^kr$/i;

function withoutSide(cell: Cell): { readonly figure: Cell; readonly side?: Side } {
  const text = cellText(cell);
  const [suffix, prefix] = [SUFFIX.exec(text), PREFIX.exec(text)];
  const figure = suffix?.[1] ?? prefix?.[2];
  const mark = suffix?.[2] ?? prefix?.[1] ?? '';
  const side = KRONOR.test(mark) ? undefined : markedSide(mark);
  return figure && side ? { figure, side } : (markedIn(text) ?? { figure: cell });
}

export function writtenIn(cell: Cell | undefined, mark: DecimalMark): Written | undefined {
  const text = cellText(cell);
  if (cell === undefined || text === '') return undefined;
  if (isDash(text)) return { amount: '0.00' };
  const { figure, side } = withoutSide(cell);
  const amount = numberOf(figure, mark);
  return amount === undefined ? undefined : { amount, side };
}

export const isAmount = (cell: Cell | undefined): boolean => Boolean(writtenIn(cell, '.') ?? writtenIn(cell, ','));

/** The decimal mark that the amounts in these columns show. */
export function decimalMark(name: string, rows: readonly Row[], positions: readonly number[]): DecimalMark | undefined {
  const examples = new Map<ReturnType<typeof markOf>, string>();
  for (const { cells, line } of rows) {
    for (const at of positions) {
      const mark = markOf(withoutSide(cells[at] ?? '').figure);
      if (!examples.has(mark)) examples.set(mark, `${quoted(cellText(cells[at]))} on line ${line}`);
    }
  }
  const [point, comma, either] = [examples.get('.'), examples.get(','), examples.get('either')];
  if (point && comma) {
    throw badFile(`${name} mixes decimal marks: ${point}, but ${comma}.`, 'Write all amounts the same way.');
  }
  if (point) return '.';
  if (comma) return ',';
  if (either === undefined) return undefined;
  throw badFile(
    `${name} is ambiguous: in ${either} the mark can be a decimal mark or stand between thousands, and no other amount tells.`,
    `Name the decimal mark with ${option('decimal', ',')} or ${option('decimal', '.')}`,
  );
}
