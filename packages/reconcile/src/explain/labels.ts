import { type Balance, type Line, sumAmounts } from '@crossledger/core';
import type { Scope } from '../align/scope.js';
import { type Net, netKey, netOf } from '../net.js';
import type { Difference, Side, Sides } from '../report.js';
import { bothSides, opposite, SIDES } from '../sides.js';
import { foreignKey } from './amounts.js';

type Lines = Sides<readonly Line[]>;

/** A line's amount under each of its labels, with the label in the place of the account. */
type Labeller = (line: Line, scope: Scope) => Balance[];

const partyLabels: Labeller = ({ account, amount, party }, { partyAccounts }) =>
  party && partyAccounts.has(account) ? [{ account: party.code, amount }] : [];

const dimensionLabels: Labeller = ({ account, amount, dimensions = [] }, scope) =>
  dimensions
    .filter(({ type }) => scope.hasDimension(type, account))
    .map((dimension) => ({ account: `${dimension.type}:${dimension.code}`, amount: dimension.amount ?? amount }));

const listed = (codes: Iterable<string>): string => [...new Set(codes)].sort().join(', ');

function byAccount(lines: readonly Line[]): Map<string, Line[]> {
  const found = new Map<string, Line[]>();
  for (const line of lines)
    if (line.amount !== '0.00' && !found.get(line.account)?.push(line)) found.set(line.account, [line]);
  return found;
}

function spreadDifference(
  kind: Difference['kind'],
  account: string,
  nets: Sides<Net>,
  sameMoney: boolean,
): Difference[] {
  const codes = bothSides((side) => listed(nets[side].keys()));
  if (codes.left !== codes.right) return [{ kind, account, ...codes }];
  if (!sameMoney || netKey(nets.left) === netKey(nets.right)) return [];
  return [{ kind, account, ...bothSides((side) => listed([...nets[side]].map((pair) => pair.join(' ')))) }];
}

const areSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

const haveSameLabels = (a: Line, b: Line): boolean =>
  a.party?.code === b.party?.code &&
  areSame(a.dimensions, b.dimensions) &&
  areSame(a.tax, b.tax) &&
  areSame(a.foreign, b.foreign);

/** Most accounts have one line a side, labelled alike. */
function arePlainlyAlike({ left, right }: Lines): boolean {
  const [a, b] = [left[0], right[0]];
  if (!a || !b || left.length + right.length > 2) return false;
  return (a.amount === b.amount || !a.dimensions?.some(({ amount }) => amount)) && haveSameLabels(a, b);
}

function onAccount(account: string, lines: Lines, scope: Scope, summary: Side | undefined): Difference[] {
  if (arePlainlyAlike(lines)) return [];
  const money = bothSides((side) => netOf(lines[side]).get(account));
  const sameMoney = money.left === money.right;
  const spread = (labeller: Labeller): Sides<Net> =>
    bothSides((side) => netOf(lines[side].flatMap((line) => labeller(line, scope))));
  const onBoth = (values: Sides<Net>): boolean => values.left.size > 0 && values.right.size > 0;
  const [parties, dimensions] = [spread(partyLabels), spread(dimensionLabels)];
  const found = [
    ...(onBoth(parties) ? spreadDifference('party', account, parties, sameMoney) : []),
    ...(summary && dimensions[summary].size === 0 ? [] : spreadDifference('dimension', account, dimensions, sameMoney)),
  ];

  // Systems differ in which of an entry's lines they label with tax, so only two labels can disagree.
  for (const field of ['code', 'rate'] as const) {
    if (!(field === 'code' ? scope.taxCodes : scope.taxRates)) continue;
    const labels = spread(({ tax, amount }) =>
      tax?.[field] ? [{ account: tax[field] + (field === 'rate' ? '%' : ''), amount }] : [],
    );
    const sameTotal = sumAmounts(labels.left.values()) === sumAmounts(labels.right.values());
    const [difference] = onBoth(labels) ? spreadDifference('tax', account, labels, sameTotal) : [];
    if (difference === undefined) continue;
    found.push(difference);
    break;
  }
  if (
    scope.foreign &&
    sameMoney &&
    !(summary && foreignKey(lines[summary]) === '') &&
    foreignKey(lines.left) !== foreignKey(lines.right)
  ) {
    const foreign = bothSides((side) =>
      listed(lines[side].flatMap((line) => (line.foreign ? `${line.foreign.currency} ${line.foreign.amount}` : []))),
    );
    found.push({ kind: 'currency', account, ...foreign });
  }
  return found;
}

/**
 * How the parties, dimensions, tax labels and foreign amounts of one entry differ. `summary` is the side that has one
 * journal for several, which rightly lacks its parts' labels.
 */
export function labelDifferences(lines: Lines, scope: Scope, summary: Side | undefined): Difference[] {
  const accounts = bothSides((side) => byAccount(lines[side]));
  const found = [...accounts.left.keys()].sort().flatMap((account) => {
    const [left, right] = [accounts.left.get(account), accounts.right.get(account)];
    return left && right ? onAccount(account, { left, right }, scope, summary) : [];
  });
  if (found.some(({ kind }) => kind === 'party')) return found;

  // Some systems repeat a party on every line, so one is lost only when the other entry has it nowhere.
  const parties = bothSides((side) => new Set(lines[side].flatMap(({ party }) => party?.code ?? [])));
  const isLost = SIDES.filter((side) => opposite(side) !== summary).some((side) =>
    lines[side].some(
      ({ account, amount, party }) =>
        party &&
        party.role !== 'other' &&
        amount !== '0.00' &&
        scope.partyAccounts.has(account) &&
        !parties[opposite(side)].has(party.code),
    ),
  );
  return isLost ? [...found, { kind: 'party', ...bothSides((side) => listed(parties[side])) }] : found;
}
