import { type Balance, CrossledgerError, type Finding, negateAmount } from '@crossledger/core';
import type { Books } from '../extract/books.js';
import { type AccountMovements, Movements } from '../extract/movements.js';
import { balancesOf, linesOf, type Net, netOf } from '../net.js';
import type { Report, Settings, Side, Sides } from '../report.js';
import type { Scope } from '../scope.js';
import { bothSides, nameOf, opposite, SIDES } from '../sides.js';
import { startOfYear } from '../years.js';
import type { Opening, Openings } from './openings.js';
import { type Carried, carryResults } from './results.js';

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

const negated = (balances: readonly Balance[]): Balance[] =>
  balances.map(({ account, amount }) => ({ account, amount: negateAmount(amount) }));
const added = (a: Net, b: Net): Net => netOf([...balancesOf(a), ...balancesOf(b)]);

function totalsBy(by: Breakdown, account: string, movements: AccountMovements | undefined, scope: Scope): Balance[] {
  const isLeftOut = (by === 'period' && !scope.period) || (by === 'party' && !scope.partyAccounts.has(account));
  if (movements === undefined || isLeftOut) return [];
  if (by !== 'dimension') return movements[by].listed();
  return [...movements.dimension].flatMap(([type, totals]) =>
    scope.hasDimension(type, account) ? totals.listed(`${type}:`) : [],
  );
}

function figuresOfJournals(books: Books, opening: Opening, scope: Scope): Figures {
  const inOpening = new Movements();
  for (const { journal } of [...opening.journals, ...opening.earlier]) inOpening.add(journal);
  const movedBy = (by: Breakdown, account: string): Net =>
    netOf([
      ...totalsBy(by, account, books.movements.accounts.get(account), scope),
      ...negated(totalsBy(by, account, inOpening.accounts.get(account), scope)),
    ]);
  const accounts = [...books.movements.accounts.keys()];
  const movements = netOf(
    accounts.flatMap((account) => [...movedBy('month', account).values()].map((amount) => ({ account, amount }))),
  );
  const closing = added(opening.balances, movements);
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
    return holdsOnly === 'balances' && stated.from && openings.date && openings.date > stated.from;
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

function withResultsCarried(
  figures: Sides<Figures>,
  books: Sides<Books>,
  openings: Openings,
  { yearStarts }: Scope,
): { figures: Sides<Figures>; notes: Finding[] } {
  const isResult = (account: string): boolean =>
    SIDES.some((side) => books[side].accounts.get(account)?.type === 'profit-and-loss');
  const resultsIn = (balances: readonly Balance[]): Net => netOf(balances.filter(({ account }) => isResult(account)));
  const carry = (side: Side, results: Net): Carried | undefined =>
    carryResults(compared, side, results, isResult, nameOf(books[side].summary, side));
  const hasOpenings = figures.left.opening !== undefined;
  const compared = bothSides((side) => (hasOpenings ? figures[side].opening : figures[side].closing) ?? new Map());

  function atOpening(side: Side): Carried | undefined {
    const other = compared[opposite(side)];
    const isNewYear = openings.date !== undefined && startOfYear(openings.date, yearStarts) === openings.date;
    if (!isNewYear || other.size === 0 || resultsIn(balancesOf(other)).size > 0) return undefined;
    return carry(side, resultsIn(balancesOf(compared[side])));
  }
  function atClosing(side: Side): Carried | undefined {
    const { entries, stated } = books[side];
    const end = books[opposite(side)].stated.to;
    // The other side is the next year's opening, in which this year's result is an earlier one.
    const isClosed = end !== undefined && resultsIn(balancesOf(compared[opposite(side)])).size === 0;
    if (isClosed) return carry(side, resultsIn(balancesOf(compared[side])));
    const dates = entries.flatMap(({ inRange, date }) => (inRange ? date : [])).sort();
    const last = end ?? stated.to ?? dates.at(-1);
    if (last === undefined) return undefined;
    const start = startOfYear(last, yearStarts);
    const earlier = entries.filter(({ inRange, date }) => inRange && date < start).map(({ journal }) => journal);
    const kept = books[side].mapper.balances(openings[side].kept);
    return carry(side, resultsIn([...kept, ...linesOf(earlier)]));
  }

  const [carried] = figures.left.closing
    ? SIDES.flatMap((side) => (hasOpenings ? atOpening : atClosing)(side) ?? [])
    : [];
  if (carried === undefined) return { figures, notes: [] };
  const changed = bothSides((side): Figures => {
    const own = figures[side];
    const balances = carried.balances[side];
    if (!hasOpenings) return { ...own, closing: balances };
    const shift = netOf([...balancesOf(balances), ...negated(balancesOf(compared[side]))]);
    return { ...own, opening: balances, closing: own.closing && added(own.closing, shift) };
  });
  return { figures: changed, notes: [carried.note] };
}

/** The trial balances of both sides, each with the parts that the other has too. */
export function figuresOf(
  books: Sides<Books>,
  openings: Openings,
  scope: Scope,
  settings: Settings,
): { figures: Sides<Figures>; notes: Finding[] } {
  const own = bothSides((side) =>
    books[side].holdsOnly === 'balances'
      ? statedFigures(books[side], settings)
      : figuresOfJournals(books[side], openings[side], scope),
  );
  return withResultsCarried(inCommon(own, books, openings), books, openings, scope);
}
