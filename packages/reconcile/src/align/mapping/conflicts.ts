import type { Account } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Books } from '../../read/books.js';
import type { Sides } from '../../report.js';
import type { DraftRule } from './draft-rule.js';
import { type Names, plainName, withoutLeadingZeros } from './names.js';

const TYPE_WORDS = { 'balance-sheet': 'a balance-sheet account', 'profit-and-loss': 'a result account' };

/** As declared, or else the type of all the declared accounts that start with the same digit. */
function typeOf(code: string, charts: readonly Books[]): Account['type'] {
  const accounts = charts.flatMap(({ catalogue }) => catalogue.accounts);
  const declared = accounts.find((account) => account.code === code && account.type)?.type;
  const [type, other] = new Set(accounts.flatMap((account) => (account.code[0] === code[0] && account.type) || []));
  return declared ?? (other === undefined ? type : undefined);
}

/** Why a rule that gives an account another code may be a miscoding. */
function doubtOn(rule: DraftRule, books: Sides<Books>, theirs: Names, isOneChart: boolean): string | undefined {
  const { from, fromName, to } = rule;
  if (to === undefined) return undefined;
  const name = plainName(fromName);
  const theirName = plainName(theirs.get(from));
  // Where an account is divided by a dimension, one part usually keeps the code.
  const isByDimension = rule.whenDimension !== undefined;
  if (!isByDimension && to !== from && theirs.has(from) && name !== '' && name === theirName)
    return `the right side has ${from} ${fromName} too`;
  const fromType = typeOf(from, isOneChart ? [books.left, books.right] : [books.left]);
  const toType = typeOf(to, isOneChart ? [books.right, books.left] : [books.right]);
  if (fromType && toType && fromType !== toType)
    return `${from} is ${TYPE_WORDS[fromType]} and ${to} ${TYPE_WORDS[toType]}`;
  if (to === from || !isOneChart || (name !== '' && name === plainName(rule.toName))) return undefined;
  if (!theirs.has(from) && withoutLeadingZeros(from) === withoutLeadingZeros(to)) return undefined;
  if (!isByDimension && theirs.has(from) && (name === '' || theirName === '')) return `the right side has ${from} too`;
  const isOneType = fromType !== undefined && fromType === toType;
  return isOneType || from[0] === to[0] ? undefined : 'most other accounts keep their codes';
}

/** The rule without its target, which it names for a person to decide on. */
export function asConflict({ to, toName, ...rule }: DraftRule, doubt: string): DraftRule {
  const conflict = `${[to, toName].filter(Boolean).join(' ')} has ${rule.basis}, but ${doubt}.`;
  return { ...rule, basis: 'nothing sure', conflict };
}

/** A mistake that is made every month looks like a rule. Such a rule is named as a conflict, and not drafted. */
export function withConflicts(rules: readonly DraftRule[], books: Sides<Books>, theirs: Names): DraftRule[] {
  const kept = new Set(rules.flatMap(({ from, to }) => (from === to ? from : [])));
  const placed = new Set(rules.flatMap(({ from, to }) => (to === undefined ? [] : from)));
  const isOneChart = kept.size > 1 && 2 * kept.size >= placed.size;
  return rules.map((rule) => {
    const doubt = doubtOn(rule, books, theirs, isOneChart);
    if (doubt === undefined) return rule;
    const { from, fromName } = rule;
    const conflict = asConflict(rule, doubt);
    const isOnBothSides = theirs.has(from) && ['', plainName(fromName)].includes(plainName(theirs.get(from)));
    if (kept.has(from) || !isOnBothSides || rule.whenDimension !== undefined) return conflict;
    return compact({ ...conflict, to: from, toName: theirs.get(from), basis: 'the same code' });
  });
}
