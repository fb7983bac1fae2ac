import { type Amount, negateAmount } from '../../amounts/amount.js';
import type { PostEntry, ReverseOptions } from '../../ledger.js';
import type { Journal, Line } from '../../model/journal.js';
import { compact } from '../compact.js';

function flip<T extends { readonly amount?: Amount }>(value: T): T {
  return value.amount === undefined ? value : { ...value, amount: negateAmount(value.amount) };
}

export function oppositeLine(line: Line): Line {
  const { tax, foreign, dimensions } = line;
  return compact({
    ...flip(line),
    tax: tax && flip(tax),
    foreign: foreign && flip(foreign),
    dimensions: dimensions?.map(flip),
  });
}

/** The entry that undoes a journal. Posted like any other, it carries a marker and is booked once. */
export function reversalEntry(journal: Journal, { key, date, period }: ReverseOptions = {}): PostEntry {
  const { daybook, kind, status, currency, reference, description } = journal;
  return {
    key: key ?? `reverse:${journal.id}`,
    draft: compact({
      daybook,
      kind,
      status,
      currency,
      reference,
      description,
      date: date ?? journal.date,
      period: period ?? (date === undefined ? journal.period : undefined),
      lines: journal.lines.map(oppositeLine),
    }),
  };
}
