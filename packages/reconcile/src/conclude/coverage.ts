import type { JournalField } from '@crossledger/core';
import type { Openings } from '../align/openings.js';
import type { Scope } from '../align/scope.js';
import type { Books } from '../read/books.js';
import type { Aspect, Coverage, Report, Settings, Sides } from '../report.js';
import { nameOf, SIDES } from '../sides.js';
import type { Figures } from './figures.js';

const LABELS: readonly (readonly ['parties' | 'dimensions' | 'tax', JournalField, (books: Books) => boolean])[] = [
  ['parties', 'line.party', ({ partyAccounts }) => partyAccounts.size > 0],
  ['dimensions', 'line.dimensions', ({ dimensionAccounts }) => dimensionAccounts.size > 0],
  ['tax', 'line.tax', ({ movements }) => movements.has.tax],
];

const compared = (aspect: Aspect): Coverage => ({ aspect, compared: true });
const unchecked = (aspect: Aspect, reason: string): Coverage => ({ aspect, compared: false, reason, unchecked: true });

function whyNoOpenings(books: Sides<Books>, { status }: Openings, { from }: Settings): string | undefined {
  if (status === 'not-asked') return 'Only the movements were asked for.';
  if (status === 'before-range') return `The balances before ${from} were not asked for.`;
  const side = SIDES.find((one) => status === `not-held-${one}`);
  return side && `${nameOf(books[side].summary, side)} is a list of journals, without opening balances.`;
}

function balanceCoverage(
  books: Sides<Books>,
  { left }: Sides<Figures>,
  openings: Openings,
  settings: Settings,
): Coverage[] {
  if (openings.status === 'journals') {
    const hasNone = SIDES.every(
      (side) =>
        books[side].holdsOnly === 'journals' && !books[side].entries.some(({ purpose }) => purpose === 'opening'),
    );
    const balances = (aspect: Aspect): Coverage =>
      hasNone ? { aspect, compared: false, reason: 'Neither side has any.' } : compared(aspect);
    return [balances('openingBalances'), compared('movements'), balances('closingBalances')];
  }
  const reason = whyNoOpenings(books, openings, settings);
  const only = `Only the ${left.movements ? 'movements' : 'closing balances'} are known on both sides.`;
  // What led up to the closing balances is in them, so comparing those leaves no money unchecked.
  const within = (aspect: Aspect): Coverage => ({ aspect, compared: false, reason: only });
  const lacking = (aspect: Aspect): Coverage => (left.closing ? within(aspect) : unchecked(aspect, reason ?? only));
  return [
    left.opening ? compared('openingBalances') : lacking('openingBalances'),
    left.movements ? compared('movements') : lacking('movements'),
    left.closing ? compared('closingBalances') : lacking('closingBalances'),
  ];
}

/** Says of each aspect of the books whether it was compared, and why not. */
export function coverageOf(
  books: Sides<Books>,
  parts: { figures: Sides<Figures>; openings: Openings; openItems: Coverage; scope: Scope },
  settings: Settings,
): Coverage[] {
  const labels = LABELS.map(([aspect, field, isUsed]): Coverage => {
    const byAccount = SIDES.find(
      (side) => books[side].holdsOnly === 'balances' && aspect !== 'tax' && books[side].declared[aspect].size > 0,
    );
    if (byAccount)
      return unchecked(aspect, `${nameOf(books[byAccount].summary, byAccount)} is compared by account only.`);
    const [user, second] = SIDES.filter((side) => isUsed(books[side]));
    if (user === undefined) return { aspect, compared: false, reason: 'Neither side has any.' };
    if (second === undefined) return unchecked(aspect, `Only ${nameOf(books[user].summary, user)} has any.`);
    return parts.scope.leftOut.includes(field) ? unchecked(aspect, 'One side does not hold them.') : compared(aspect);
  });
  return [...balanceCoverage(books, parts.figures, parts.openings, settings), parts.openItems, ...labels];
}

/** What can still be told of a stored report that has no coverage. */
export function coverageFromLeftOut({ leftOut, options, openItems }: Report): Coverage[] {
  const of = (aspect: Aspect, isLeftOut: boolean): Coverage =>
    isLeftOut ? unchecked(aspect, 'The run left them out.') : compared(aspect);
  const lacksOpenings = leftOut.includes('openingBalances') || (options.from !== undefined && !options.broughtForward);
  return [
    of('openingBalances', lacksOpenings),
    compared('movements'),
    of('closingBalances', lacksOpenings),
    openItems ? compared('openItems') : { aspect: 'openItems', compared: false, reason: 'A side had none.' },
    ...LABELS.map(([aspect, field]) => of(aspect, leftOut.includes(field))),
  ];
}
