import { type Balance, CrossledgerError, type Finding } from '@crossledger/core';
import type { Opening, Openings } from '../align/openings.js';
import { carryResults } from '../align/results.js';
import type { Scope } from '../align/scope.js';
import type { Adjustments } from '../align/side-balances.js';
import { balancesOf, type Net, negated, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import type { Entry } from '../read/entry.js';
import { type AccountMovements, Movements } from '../read/movements.js';
import type { Report, Settings, Sides } from '../report.js';
import { bothSides, opposite, SIDES } from '../sides.js';

export type Breakdown = keyof Report['breakdowns'];

/** One side's trial balance, after mapping. What the side cannot give is absent. */
export interface Figures {
  readonly opening?: Net;
  readonly movements?: Net;
  readonly closing?: Net;
  readonly hasMonths: boolean;
  /** Also those that net to nothing. */
  readonly accounts: readonly string[];
  /** One account's movement, with a month, period, party or dimension in the place of an account. */
  movedBy(by: Breakdown, account: string): Net;
}

const added = (net: Net, more: readonly Balance[]): Net => netOf([...balancesOf(net), ...more]);

function totalsBy(by: Breakdown, account: string, movements: AccountMovements | undefined, scope: Scope): Balance[] {
  const isLeftOut = (by === 'period' && !scope.period) || (by === 'party' && !scope.partyAccounts.has(account));
  if (movements === undefined || isLeftOut) return [];
  if (by !== 'dimension') return movements[by].listed();
  return [...movements.dimension].flatMap(([type, totals]) =>
    scope.hasDimension(type, account) ? totals.listed(`${type}:`) : [],
  );
}

function movementsOf(entries: readonly Entry[]): Movements {
  const movements = new Movements();
  for (const { journal, inRange } of entries) if (inRange) movements.add(journal);
  return movements;
}

function figuresOfJournals(books: Books, opening: Opening, adjustments: Adjustments, scope: Scope): Figures {
  const takenOut = movementsOf([...opening.journals, ...opening.earlier, ...adjustments.takenOut]);
  const putIn = movementsOf(adjustments.putIn);
  const movedBy = (by: Breakdown, account: string): Net => {
    const totalsIn = ({ accounts }: Movements): Balance[] => totalsBy(by, account, accounts.get(account), scope);
    return netOf([...totalsIn(books.movements), ...totalsIn(putIn), ...negated(totalsIn(takenOut))]);
  };
  const accounts = [...new Set([...books.movements.accounts.keys(), ...putIn.accounts.keys()])];
  const movements = netOf(
    accounts.flatMap((account) => [...movedBy('month', account).values()].map((amount) => ({ account, amount }))),
  );
  const closing = added(opening.balances, balancesOf(movements));
  return { opening: opening.balances, movements, closing, hasMonths: true, accounts, movedBy };
}

function statedFigures({ stated, mapper }: Books, { movementsOnly }: Settings): Figures {
  const mapped = (balances: readonly Balance[] | undefined): Net | undefined =>
    balances && netOf(mapper.balances(balances));
  const months = new Map<string, Balance[]>();
  for (const { account, month, amount } of mapper.balances(stated.months ?? [])) {
    months.set(account, [...(months.get(account) ?? []), { account: month, amount }]);
  }
  return {
    opening: mapped(stated.opening),
    // Asking for movements says that a lone column of balances has no opening balances in it.
    movements: mapped(stated.movements ?? (movementsOnly ? stated.closing : undefined)),
    closing: mapped(stated.closing),
    hasMonths: stated.months !== undefined,
    accounts: [...months.keys()],
    movedBy: (by, account) => netOf(by === 'month' ? (months.get(account) ?? []) : []),
  };
}

/** Drops what only one side has, or what is not to be compared. */
function inCommon(figures: Sides<Figures>, books: Sides<Books>, openings: Openings): Sides<Figures> {
  const both = (part: 'opening' | 'movements' | 'closing'): boolean => SIDES.every((side) => figures[side][part]);
  if (!both('movements') && !both('closing')) {
    throw new CrossledgerError('invalid-input', 'One side has only movements, and the other only closing balances.', {
      hint: 'Export both with their opening balances. If there are none, compare the movements only.',
    });
  }
  // Books that begin later than a trial balance does share only their end with it.
  const beginsLater = SIDES.some((side) => {
    const { holdsOnly, stated } = books[side];
    const other = opposite(side);
    const onlyOpens =
      books[other].holdsOnly !== 'balances' && books[other].summary.journals === 0 && books[other].entries.length > 0;
    return holdsOnly === 'balances' && (onlyOpens || (stated.from && openings.date && openings.date > stated.from));
  });
  const hasOpenings = openings.status === 'compared';
  const keepsMovements = both('movements') && !(beginsLater && both('closing'));
  return bothSides((side) => ({
    ...figures[side],
    opening: hasOpenings && keepsMovements && both('opening') ? figures[side].opening : undefined,
    movements: keepsMovements ? figures[side].movements : undefined,
    closing: (hasOpenings || !keepsMovements) && both('closing') ? figures[side].closing : undefined,
    hasMonths: keepsMovements && SIDES.every((one) => figures[one].hasMonths),
  }));
}

/** The trial balances of both sides, each with the parts that the other has too. */
export function figuresOf(
  books: Sides<Books>,
  { openings, adjustments }: { openings: Openings; adjustments: Sides<Adjustments> },
  scope: Scope,
  settings: Settings,
): { figures: Sides<Figures>; notes: Finding[] } {
  const own = bothSides((side) =>
    books[side].holdsOnly === 'balances'
      ? statedFigures(books[side], settings)
      : figuresOfJournals(books[side], openings[side], adjustments[side], scope),
  );
  const figures = inCommon(own, books, openings);
  const [left, right] = SIDES.map((side) => figures[side].opening ?? figures[side].closing);
  const isOpening = figures.left.opening !== undefined;
  const carried =
    left &&
    right &&
    carryResults({ balances: { left, right }, isOpening, to: settings.to }, books, openings, scope.yearStarts);
  if (carried === undefined) return { figures, notes: [] };
  const { side, shift, note } = carried;
  const { opening, closing } = figures[side];
  const shifted = { opening: opening && added(opening, shift), closing: closing && added(closing, shift) };
  return { figures: { ...figures, [side]: { ...figures[side], ...shifted } }, notes: [note] };
}
