import type { Finding } from '@crossledger/core';
import type { Aligned } from '../align/align.js';
import { monthOfDay } from '../days.js';
import type { Folding } from '../fold/interim.js';
import { grouped } from '../grouped.js';
import type { Pool } from '../pool.js';
import type { Books } from '../read/books.js';
import type { Match } from '../report.js';
import { nameOf, opposite, SIDES, type Side, type Sides } from '../sides.js';

/** The code of the note that keeps a run from agreeing. It is a note so that a stored report keeps it. */
export const CLOSING_UNPROVEN = 'closing-unproven';

const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

const withThousands = (amount: string): string => amount.replace(/\B(?=(\d{3})+\.)/g, ',');

/** Says what was put in other terms before the sides were compared. */
export function notesOnAlignment(books: Sides<Books>, aligned: Aligned): Finding[] {
  const { closings, reopenings, netting, kinds, scope } = aligned;
  const notes: Finding[] = [];
  for (const side of SIDES) {
    const name = nameOf(books[side].summary, side);
    const [closed, reopened] = [closings[side].entries.length, reopenings[side].entries.length];
    const netted = [...netting[side].netted.keys()].filter(({ inRange }) => inRange).length;
    if (closed > 0) {
      const results = closings[side].results
        .map(({ account, amount, date }) => `${withThousands(amount)} on ${account} for the year to ${date}`)
        .join(' and ');
      const message = `The books are compared before the year's closing, so without ${counted(closed, 'closing journal')} in ${name}. It books ${results}.`;
      notes.push({ code: 'before-closing', message });
    }
    if (reopened > 0) {
      const message = `The balance sheet is carried into a new year by ${counted(reopened, 'journal')} in ${name}. That is no movement, and was checked against the year before.`;
      notes.push({ code: 'year-reopened', message });
    }
    for (const { entry } of closings[side].flaws) {
      const message = `The closing ${entry.id} in ${name} does not just empty the result accounts. Only what it is off by is compared and shown.`;
      notes.push({ code: 'closing-differs', message, journal: entry.id });
    }
    for (const { entry } of reopenings[side].flaws) {
      const message = `The opening journal ${entry.id} in ${name} differs from the balances of the year before. Only what it is off by is compared and shown.`;
      notes.push({ code: 'reopening-differs', message, journal: entry.id });
    }
    for (const account of closings[side].unproven) {
      const message = `The closing in ${name} takes the result to ${account}, and nothing shows that this account is equity.`;
      notes.push({ code: CLOSING_UNPROVEN, message, account });
    }
    if (netted > 0) {
      const accounts = netting[side].accounts.map((account) => `${account} ${kinds.nameOf(account)}`.trim());
      const message = `The tax was taken out of the gross amounts of ${counted(netted, 'journal')} in ${name}, and put on ${accounts.join(' and ')}.`;
      notes.push({ code: 'tax-taken-out', message });
    }
  }
  if (scope.periodShift !== 0) {
    const shift = `${counted(Math.abs(scope.periodShift), 'month')} ${scope.periodShift > 0 ? 'ahead' : 'behind'}`;
    const message = `The sides have different fiscal years. The periods of ${nameOf(books.right.summary, 'right')} are numbered ${shift}, and were compared across that shift.`;
    notes.push({ code: 'other-fiscal-year', message });
  }
  return notes;
}

/** Says how each side books differently, where that is no difference. */
export function notesOnShapes(books: Sides<Books>, matches: readonly Match[]): Finding[] {
  const shaped = matches.filter(({ rule }) => rule === 'group' || rule === 'reversal');
  const shapesOf = (side: Side): string[] => {
    const isLarger = (match: Match): boolean => match[side].length > match[opposite(side)].length;
    const groups = shaped.filter(
      (match) => match.rule === 'group' && match[side].length < match[opposite(side)].length,
    );
    const [wholes, parts] = [side, opposite(side)].map((one) =>
      groups.reduce((sum, match) => sum + match[one].length, 0),
    );
    const reversals = shaped.filter((match) => match.rule === 'reversal' && isLarger(match)).length;
    return [
      ...(wholes ? [`${counted(wholes, 'journal')} for ${parts} of the other side`] : []),
      ...(reversals ? [`${counted(reversals, 'entry', 'entries')} that it reverses`] : []),
    ];
  };
  return SIDES.flatMap((side) => {
    const shapes = shapesOf(side);
    const message = `Booked differently in ${nameOf(books[side].summary, side)}: ${shapes.join('; ')}.`;
    return shapes.length === 0 ? [] : { code: 'booked-differently', message };
  });
}

/** Names each account that was taken for an interim one, and says when money was on it as a month ended. */
export function notesOnInterim(books: Sides<Books>, { folded }: Pool, { kinds }: Folding): Finding[] {
  return SIDES.flatMap((side) => {
    const byAccount = grouped(folded, ([entry, { account }]) => (entry.side === side ? account : undefined));
    return [...byAccount.keys()].sort().map((account) => {
      const folds = (byAccount.get(account) ?? []).map(([, { legs }]) => legs);
      const late = folds.filter((legs) => new Set(legs.map(({ day }) => monthOfDay(day))).size > 1).length;
      const name = `${account} ${kinds.nameOf(account)}`.trim();
      const passing = `In ${nameOf(books[side].summary, side)}, ${folds.flat().length} journals pass money through ${name}, which was taken for an interim account.`;
      const message = late === 0 ? passing : `${passing} A month ended while ${counted(late, 'amount')} stood on it.`;
      return { code: 'interim-account', message, account };
    });
  });
}
