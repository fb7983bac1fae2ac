import type { Journal, Line } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { monthOf } from '../stated-balances.js';
import { groupBy } from '../table/group-by.js';
import { compareText, type Mark } from './marks.js';
import { isBalanced } from './survey.js';

/** The lines that one card has of a voucher, on one day. */
export interface Piece {
  readonly account: string;
  readonly journal: Journal;
  readonly mark: Mark;
}

type Pieces = readonly Piece[];
type Key = (piece: Piece) => string | undefined;

const byDay: Key = ({ journal }) => journal.date;
const byMonth: Key = ({ journal }) => monthOf(journal.date);
const byReference: Key = ({ journal }) => journal.reference;
const byText: Key = ({ journal }) => journal.description;
const whole: Key = () => '';

const balances = (pieces: Pieces): boolean => isBalanced(pieces.flatMap(({ journal }) => journal.lines));
const splitBy = (pieces: Pieces, key: Key): Pieces[] => [...groupBy(pieces, key).values()];

/** A number may start again each month, and a bank statement is one voucher with many dates. The sums tell which. */
function split(pieces: Pieces): Pieces[] {
  const keys = pieces[0]?.mark.number === undefined ? [byReference, byText] : [byDay, byMonth, whole];
  const ways = keys.map((key) => splitBy(pieces, key)).filter((parts) => parts.every(balances));
  return ways.sort((a, b) => b.length - a.length)[0] ?? splitBy(pieces, byMonth);
}

function journalOf(pieces: Pieces): Journal[] {
  const journals = pieces.map(({ journal }) => journal);
  const [first] = journals;
  if (first === undefined) return [];
  const shared = (field: 'description' | 'reference'): string | undefined =>
    journals.every((journal) => journal[field] === first[field]) ? first[field] : undefined;
  const [description, reference] = [shared('description'), shared('reference')];
  const lines = journals.flatMap((journal) =>
    journal.lines.map(
      (line): Line =>
        compact({
          ...line,
          date: journal.date === first.date ? undefined : journal.date,
          description: line.description ?? (description ? undefined : journal.description),
          reference: line.reference ?? (reference ? undefined : journal.reference),
        }),
    ),
  );
  const marker = journals.find((journal) => journal.marker)?.marker;
  return [compact({ ...first, description, reference, marker, lines })];
}

/** Puts each voucher together, oldest first. Lines without a number go by their day. */
export function vouchersOf(pieces: Pieces): Journal[] {
  const inOrder = pieces.toSorted((a, b) => compareText(a.mark.date, b.mark.date) || compareText(a.account, b.account));
  const voucherKey: Key = ({ mark: { year, daybook, number, date } }) =>
    JSON.stringify(number === undefined ? [daybook, date] : [year, daybook, number]);
  return splitBy(inOrder, voucherKey)
    .flatMap(split)
    .flatMap(journalOf)
    .sort((a, b) => compareText(a.date, b.date));
}
