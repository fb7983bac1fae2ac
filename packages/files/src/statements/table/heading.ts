import type { Amount, CalendarDate } from '@crossledger/core';
import { currencyIn } from '../../table/currency-marks.js';
import { writtenDate } from '../../table/dates.js';
import { type Cell, cellAt, cellText, type Row } from '../../table/rows.js';
import { accountCode } from '../texts.js';
import type { Cells } from './cells.js';
import { CLOSING, OPENING } from './vocabulary.js';

/** What the rows around the entries say. */
export interface Heading {
  readonly account?: string;
  readonly currency?: string;
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  readonly opening?: Amount;
  readonly closing?: Amount;
}

const IBAN = /\b[A-Z]{2}\d\d(?:[A-Z\d]{10,30}|(?: [A-Z\d]{4}){2,7}(?: \d{1,3})?)\b/;
const ACCOUNT = /^(?:account|rekening|tili|konto|compte|numéro de compte)\D{0,20}(\d[\d .-]{5,30}\d)/i;
const CURRENCY = /^(?:currency|valuta|valuutta|munt|währung|devise)\W+([A-Z]{3})$/i;
const PERIOD = /period|zeitraum|aikaväli|ajalta|kausi|période|date range|^(from|van|von|från|fra|du)\b/i;
const DATE = /\d{1,4}[-./]\d{1,2}[-./]\d{2,4}/g;

/** A label and its figure can share a cell, as in `Opening balance: 100.00`. */
function balanceIn(row: Row, label: RegExp, cells: Cells): Amount | undefined {
  const parts = row.cells.flatMap((cell): Cell[] =>
    typeof cell === 'string' ? cell.split(/:\s+/).map(cellText) : [cell],
  );
  const at = parts.findIndex((part) => label.test(cellText(part)));
  if (at < 0) return undefined;
  const running = row.line > cells.columns.line ? cells.figureIn(cellAt(row, cells.columns.at.balance)) : undefined;
  const figures = parts.slice(at + 1).filter((part) => !writtenDate(cellText(part), false));
  return running ?? figures.map((part) => cells.figureIn(part)).find((figure) => figure !== undefined);
}

/** `rows` are those above the header, and those below it that are no entries. */
export function headingOf(rows: readonly Row[], cells: Cells): Heading {
  const { line, headers, at } = cells.columns;
  const titles = rows.filter((row) => row.line < line).map((row) => row.cells.map(cellText).filter(Boolean).join(' '));
  const first = (pattern: RegExp, group: number): string | undefined =>
    titles.map((title) => pattern.exec(title)?.[group]).find(Boolean);
  const days = titles
    .filter((title) => PERIOD.test(title))
    .flatMap((title) => title.match(DATE) ?? [])
    .map((text) => cells.dateIn(text));
  const [from, to] = days.length === 2 ? days : [];
  const balances = (label: RegExp): Amount[] => rows.flatMap((row) => balanceIn(row, label, cells) ?? []);
  const moneyHeaders = [at.amount, at.moneyIn, at.credit, at.balance].map((position) => headers[position ?? -1] ?? '');
  return {
    account: accountCode(first(IBAN, 0) ?? first(ACCOUNT, 1)),
    currency: moneyHeaders.map(currencyIn).find(Boolean) ?? first(CURRENCY, 1)?.toUpperCase(),
    from,
    to,
    opening: balances(OPENING)[0],
    closing: balances(CLOSING).at(-1),
  };
}
