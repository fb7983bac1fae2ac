import { compact } from '@crossledger/core/adapter';
import type { Openings } from '../align/openings.js';
import { type Net, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import type { BalanceRow, BreakdownRow, Gap, IgnoredRow, Report, Settings, Sides } from '../report.js';
import { bothSides, gapOf, keysOfBoth, SIDES } from '../sides.js';
import type { Breakdown, Figures } from './figures.js';

const NOTHING: Net = new Map();

/**
 * The closing balances that two files with journals both declare. Where each file bears its own out, comparing the
 * journals compares them too, so they are needed only when one does not.
 */
function declaredClosings(books: Sides<Books>, { from, to, movementsOnly }: Settings): Sides<Net> | undefined {
  const [left, right] = [books.left.stated, books.right.stated];
  const isContradicted = SIDES.some((side) =>
    books[side].summary.findings.some(({ code }) => code === 'closing-balance'),
  );
  const hasJournals = SIDES.every((side) => books[side].holdsOnly !== 'balances');
  const coversAll =
    (!to || (left.to !== undefined && to >= left.to)) && (!from || (left.from !== undefined && from <= left.from));
  if (!isContradicted || !hasJournals || movementsOnly || !coversAll || left.to !== right.to) return undefined;
  const declared = bothSides((side) => books[side].mapper.balances(books[side].stated.closing ?? []));
  const accounts = bothSides((side) => new Set(declared[side].map(({ account }) => account)));
  return bothSides((side) =>
    netOf(declared[side].filter(({ account }) => accounts.left.has(account) && accounts.right.has(account))),
  );
}

/** The trial balance of both sides, and its breakdowns. */
export function compareBalances(
  books: Sides<Books>,
  figures: Sides<Figures>,
  settings: Settings,
): Pick<Report, 'balances' | 'breakdowns'> {
  const declared = declaredClosings(books, settings);
  const named = SIDES.flatMap((side) => {
    const { accounts, opening = NOTHING, movements = NOTHING, closing = NOTHING } = figures[side];
    return [
      ...accounts,
      ...[opening, movements, closing, declared?.[side] ?? NOTHING].flatMap((net) => [...net.keys()]),
    ];
  });
  const accounts = [...new Set(named)].sort();

  const balances = accounts.map((account): BalanceRow => {
    const gapIn = (part: 'opening' | 'movements' | 'closing'): Gap | undefined => {
      const [left, right] = [figures.left[part], figures.right[part]];
      return left && right && gapOf(left.get(account), right.get(account));
    };
    const asDeclared = gapOf(declared?.left.get(account), declared?.right.get(account));
    const closing = asDeclared.difference === '0.00' ? gapIn('closing') : asDeclared;
    const mappedFrom = books.left.mappedFrom.get(account);
    return compact({
      account,
      // The code is the right side's, after mapping, and so is the name where it has one.
      name: books.right.accounts.get(account)?.name ?? books.left.accounts.get(account)?.name,
      mappedFrom: mappedFrom && [...mappedFrom].sort(),
      ...(gapIn('movements') ?? closing ?? gapOf()),
      opening: gapIn('opening'),
      closing,
    });
  });
  const hasJournals = SIDES.every((side) => books[side].holdsOnly !== 'balances');
  const rowsBy = (by: Breakdown): BreakdownRow[] =>
    (hasJournals || (by === 'month' && figures.left.hasMonths) ? accounts : []).flatMap((account) => {
      const net = bothSides((side) => figures[side].movedBy(by, account));
      const keys = keysOfBoth(net).filter((key) => by === 'month' || net.left.get(key) !== net.right.get(key));
      return keys.map((key) => ({ account, key, ...gapOf(net.left.get(key), net.right.get(key)) }));
    });
  return {
    balances,
    breakdowns: {
      month: rowsBy('month'),
      period: rowsBy('period'),
      party: rowsBy('party'),
      dimension: rowsBy('dimension'),
    },
  };
}

/** The amounts on the accounts and in the daybooks that the mapping ignores. */
export function ignoredRows(books: Sides<Books>, openings: Openings): IgnoredRow[] {
  const rows = (
    kind: IgnoredRow['kind'],
    amounts: Sides<readonly { account: string; amount: string }[]>,
  ): IgnoredRow[] => {
    const net = bothSides((side) => netOf(amounts[side]));
    const codes = new Set([...amounts.left, ...amounts.right].map(({ account }) => account));
    return [...codes].sort().map((code) => ({ kind, code, ...gapOf(net.left.get(code), net.right.get(code)) }));
  };
  const accounts = bothSides((side) => {
    const { holdsOnly, stated, mapper, ignored } = books[side];
    const kept = holdsOnly === 'balances' ? (stated.closing ?? stated.movements ?? []) : openings[side].kept;
    return [
      ...kept.filter(({ account }) => mapper.code('accounts', account) === undefined),
      ...ignored.accounts.listed(),
    ];
  });
  return [
    ...rows('account', accounts),
    ...rows(
      'daybook',
      bothSides((side) => books[side].ignored.daybooks.listed()),
    ),
  ];
}
