import {
  type Amount,
  compareAmounts,
  type Line,
  negateAmount,
  percentOfAmount,
  roundAmount,
  subtractAmounts,
} from '@crossledger/core';
import type { Scope } from '../align/scope.js';
import { netKey, netOf, unsigned } from '../net.js';
import type { Difference, DifferenceKind, Gap, Sides } from '../report.js';
import { bothSides, gapOf, keysOfBoth, SIDES } from '../sides.js';

type Lines = Sides<readonly Line[]>;
type Change = Gap & { readonly account: string };

/** The Dutch, Finnish, Swedish and Norwegian rates, to recognise a tax line in books that do not name it. */
const USUAL_RATES = ['6', '9', '10', '12', '13.5', '14', '15', '21', '24', '25', '25.5'];

export const isAtMost = (amount: Amount, limit: Amount): boolean => compareAmounts(unsigned(amount), limit) <= 0;

export function isTransposed({ left, right }: Gap): boolean {
  if (left.startsWith('-') !== right.startsWith('-')) return false;
  if (left.length !== right.length) return false;
  const [a = '', b = ''] = [left, right].map((amount) => amount.replace(/\D/g, ''));
  const [i, j, third] = [...a].flatMap((digit, at) => (digit === b[at] ? [] : at));
  return i !== undefined && j === i + 1 && third === undefined && a[i] === b[j] && a[j] === b[i];
}

function isRounded({ left, right, difference }: Gap): boolean {
  return isAtMost(difference, '0.05') || roundAmount(left, 0) === right || roundAmount(right, 0) === left;
}

function isUsualTax(base: Amount, tax: Amount): boolean {
  // Floats only spare the exact sum for the rates that are far off.
  const isNear = (rate: string): boolean => Math.abs((Number(base) * Number(rate)) / 100 - Number(tax)) < 1;
  return USUAL_RATES.some(
    (rate) => isNear(rate) && isAtMost(subtractAmounts(percentOfAmount(base, rate), tax), '0.01'),
  );
}

function isTaxLine(account: string, lines: readonly Line[]): boolean {
  const net = netOf(lines);
  const tax = net.get(account);
  if (tax === undefined || net.size < 3 || net.size > 8) return false;
  if (lines.some((line) => line.account !== account && line.tax?.amount === tax)) return true;
  const bases = [...net].filter(([other, base]) => other !== account && base.startsWith('-') === tax.startsWith('-'));
  return bases.some(([, base]) => isUsualTax(base, tax));
}

/** The accounts between which a whole line, or an account's whole amount, has moved. */
function movedAccounts(changes: readonly Change[], lines: Lines): Set<string> {
  const amounts = bothSides((side) => new Set(lines[side].map(({ account, amount }) => `${account}\t${amount}`)));
  const lost = new Map<Amount, string[]>();
  const gained = new Map<Amount, string[]>();
  const note = (index: Map<Amount, string[]>, amount: Amount, account: string): unknown =>
    index.get(amount)?.push(account) ?? index.set(amount, [account]);
  for (const { account, left, right, difference } of changes) {
    const gone = negateAmount(difference);
    if (right === '0.00' || amounts.left.has(`${account}\t${gone}`)) note(lost, gone, account);
    if (left === '0.00' || amounts.right.has(`${account}\t${difference}`)) note(gained, difference, account);
  }
  return new Set(
    [...lost].flatMap(([amount, accounts]) => (gained.has(amount) ? [...accounts, ...(gained.get(amount) ?? [])] : [])),
  );
}

export function foreignKey(lines: readonly Line[]): string {
  if (!lines.some(({ foreign }) => foreign)) return '';
  return netKey(
    netOf(
      lines.flatMap(({ account, foreign }) =>
        foreign ? { account: `${account} ${foreign.currency}`, amount: foreign.amount } : [],
      ),
    ),
  );
}

function causeOf(changes: readonly Change[], lines: Lines, scope: Pick<Scope, 'taxAccounts'>): DifferenceKind {
  if (changes.every(({ difference }) => isAtMost(difference, '0.05'))) return 'rounding';
  // The same foreign amounts at another rate.
  if (foreignKey(lines.left) !== '' && foreignKey(lines.left) === foreignKey(lines.right)) return 'currency';
  const isOtherRate =
    changes.length === 2 && changes.some(({ account }) => SIDES.every((side) => isTaxLine(account, lines[side])));
  if (changes.some(isTransposed) && !isOtherRate) return 'swapped-digits';
  if (changes.every(({ difference }) => isAtMost(difference, '0.50')) && changes.some(isRounded)) return 'rounding';
  // When the base, the tax and the total all change, it is the amount that is wrong.
  return changes.length <= 2 &&
    changes.some(
      ({ account }) => scope.taxAccounts.has(account) || SIDES.some((side) => isTaxLine(account, lines[side])),
    )
    ? 'tax'
    : 'amount';
}

/** One difference per account whose net differs, named by its likeliest cause. They sum to the gap by construction. */
export function amountDifferences(lines: Lines, scope: Pick<Scope, 'taxAccounts' | 'tolerance'>): Difference[] {
  const net = bothSides((side) => netOf(lines[side]));
  const changes = keysOfBoth(net)
    .map((account) => ({ account, ...gapOf(net.left.get(account), net.right.get(account)) }))
    .filter(({ difference }) => difference !== '0.00');
  if (changes.length === 0) return [];

  const isReversed = changes.every(({ left, right }) => left === negateAmount(right));
  const moved = isReversed ? new Set() : movedAccounts(changes, lines);
  const rest = changes.filter(({ account }) => !moved.has(account));
  const cause = isReversed ? 'reversed-sign' : causeOf(rest, lines, scope);
  return changes.map(({ account, left, right, difference }) => ({
    kind: moved.has(account) ? 'other-account' : cause,
    account,
    amount: difference,
    left,
    right,
    ...(scope.tolerance !== '0.00' && isAtMost(difference, scope.tolerance) && { tolerated: true }),
  }));
}
