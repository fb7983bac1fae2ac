import { type Amount, absAmount, type CalendarDate, sumAmounts } from '@crossledger/core';
import type { Findings } from '../../findings.js';
import { quoted } from '../../refusals.js';
import { cellText, type Row } from '../../table/rows.js';
import { figureLabel } from '../../table/total-rows.js';
import type { Cells } from './cells.js';
import type { Money } from './money.js';
import { type BankRole, CLOSING, NOT_BOOKED, OPENING, SOME_BALANCE } from './vocabulary.js';

/** A row that is booked, with its figures as they are written. */
export interface Booked {
  readonly row: Row;
  readonly date: CalendarDate;
  readonly amount: Amount;
  readonly fee: Amount;
  readonly balance: Amount | undefined;
}

export interface Body {
  readonly booked: readonly Booked[];
  /** The rows that are no entries, and may state a balance. */
  readonly notes: readonly Row[];
  readonly unbooked: number;
}

const MONEY_ROLES: readonly BankRole[] = ['amount', 'moneyIn', 'moneyOut', 'debit', 'credit'];

/** On a dated row, this is the shoe shop. */
const SHOP = /^new balance/i;

function checkWhole(row: Row, before: Row | undefined, cells: Cells): void {
  const { headers, at } = cells.columns;
  const width = row.cells.findLastIndex((cell) => cellText(cell) !== '') + 1;
  const figures = [...MONEY_ROLES, 'balance' as const].flatMap((role) => at[role] ?? []);
  const isShifted = /^\d+$/.test(cellText(row.cells[width - 1])) || Math.max(...figures) === headers.length - 1;
  if (width > headers.length && isShifted)
    throw cells.fault(row, `it has ${width} cells, and the header ${headers.length}`);
  if (!row.unterminated || before === undefined) return;
  if (row.cells.length < Math.min(before.cells.length, headers.length)) throw cells.fault(row, 'it has too few cells');
}

/** Where the file ends in a figure that lacks the cents which all others have, digits may be lost. */
function checkLastFigure(booked: readonly Booked[], cells: Cells): void {
  const last = booked.at(-1)?.row;
  const role = MONEY_ROLES.find((one) => last && cells.columns.at[one] === last.cells.length - 1);
  if (!last?.unterminated || role === undefined || booked.length < 2) return;
  const hasCents = ({ row }: Booked): boolean => /^$|[.,]\d\d\D*$/.test(cells.text(row, role));
  if (booked.findIndex((one) => !hasCents(one)) === booked.length - 1)
    throw cells.fault(last, `${quoted(cells.text(last, role))} lacks its cents`);
}

function checkTotal(total: Row, booked: readonly Booked[], cells: Cells, findings: Findings): void {
  for (const role of MONEY_ROLES) {
    const declared = cells.figureIn(cells.text(total, role));
    if (declared === undefined) continue;
    const amounts = booked.flatMap(({ row }) => cells.amount(row, role) ?? []);
    const [negative, positive] = [true, false].map((is) => amounts.filter((one) => one.startsWith('-') === is));
    const sums = [amounts, negative ?? [], positive ?? []].map((some) => absAmount(sumAmounts(some)));
    if (cells.columns.at.side !== undefined || sums.includes(absAmount(declared))) continue;
    const message = `The total on line ${total.line} of ${cells.name} is ${declared}, but the rows give ${sumAmounts(amounts)}.`;
    findings.add({ code: 'control-total', message });
  }
}

/** Sorts the rows under the header. A row with money that is neither an entry nor a known figure is an error. */
export function readBody(rows: readonly Row[], cells: Cells, money: Money, findings: Findings): Body {
  const { headers, at } = cells.columns;
  const [booked, notes, totals]: [Booked[], Row[], Row[]] = [[], [], []];
  let unbooked = 0;
  for (const row of rows) {
    const texts = row.cells.map(cellText);
    if (headers.every((header, position) => header === (texts[position] ?? '')) && headers.some(Boolean)) continue;
    const written = cells.text(row, 'date');
    const date = cells.dateIn(written);
    const hasMoney = MONEY_ROLES.some((role) => /\d/.test(cells.text(row, role)));
    const awaitsDate =
      written === '' && at.transactionDate !== undefined && cells.dateIn(cells.text(row, 'transactionDate'));
    const isBalance = (text: string): boolean =>
      (OPENING.test(text) || CLOSING.test(text)) && !(date && SHOP.test(text));
    if (NOT_BOOKED.test(cells.text(row, 'status')) || NOT_BOOKED.test(written) || awaitsDate) unbooked++;
    else if (texts.some(isBalance) || (!date && texts.some((text) => SOME_BALANCE.test(text)))) notes.push(row);
    else if (!date && figureLabel(texts) === 'total') totals.push(row);
    else if (!date && (hasMoney || (row.unterminated && /^\d/.test(written))))
      throw cells.fault(row, written ? `${quoted(written)} is not a date` : 'it has an amount and no date');
    else if (!date) notes.push(row);
    else {
      checkWhole(row, booked.at(-1)?.row, cells);
      const [amount, balance] = [money.of(row), cells.amount(row, 'balance')];
      if (amount === undefined && row.unterminated && balance === undefined) throw cells.fault(row, 'it has no amount');
      if (amount === undefined) {
        const message = `Line ${row.line} of ${cells.name} has a date and no amount, and is no entry.`;
        findings.add({ code: 'value-left-out', message, blocking: balance === undefined });
      }
      booked.push({ row, date, amount: amount ?? '0.00', fee: cells.amount(row, 'fee') ?? '0.00', balance });
    }
  }
  checkLastFigure(booked, cells);
  // Several totals are those of days or pages.
  if (totals[0] && totals.length === 1) checkTotal(totals[0], booked, cells, findings);
  return { booked, notes, unbooked };
}
