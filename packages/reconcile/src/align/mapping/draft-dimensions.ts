import { compact } from '@crossledger/core/adapter';
import type { DraftRule } from './draft-rule.js';
import { basisOf, type Evidence, FEWEST_FOR_A_RULE, ownersOf } from './evidence.js';
import { endingsOf, wordsOf } from './names.js';
import { ranked, type Tally, totalOf, typeOfDimension } from './votes.js';

/** The share of an account's entries that a dimension must place rightly. The rest are mistakes to be found. */
const LEAST_EXPLAINED = 0.9;

/** Where most of the lines with one dimension went, or most of those without any of its type. */
interface Destination {
  readonly whenDimension: string | undefined;
  readonly to: string;
  readonly count: number;
  readonly total: number;
}

function destinationsBy(type: string, from: string, { votes }: Evidence): Destination[] {
  const tallies = [...(votes.byDimension.get(from) ?? [])].filter(([one]) => typeOfDimension(one) === type).sort();
  const without = new Map(votes.accounts.get(from));
  for (const [, tally] of tallies) for (const [to, count] of tally) without.set(to, (without.get(to) ?? 0) - count);
  const all: [string | undefined, Tally][] = [[undefined, without], ...tallies];
  return all.flatMap(([whenDimension, tally]) => {
    const [to = ''] = ranked(tally);
    const count = tally.get(to) ?? 0;
    const total = totalOf(tally);
    return count > 0 && 2 * count > total ? { whenDimension, to, count, total } : [];
  });
}

/** As in "Rent North", or 4010-NORTH. */
function isNamedAfter({ to, whenDimension }: Destination, { names, dimensionNames }: Evidence): boolean {
  if (whenDimension === undefined) return false;
  const words = wordsOf(`${to} ${names.right.get(to) ?? ''}`);
  const code = whenDimension.slice(whenDimension.indexOf(':') + 1);
  const labels = [code, dimensionNames.get(whenDimension)].map((label) => wordsOf(label));
  return labels.some((label) => label.length > 0 && label.every((word) => words.includes(word)));
}

/** A miscoded entry keeps its dimension, so "Travel North" is no part of "Rent" just for being named after North. */
function isPartOf(from: string, to: string, main: string, { names }: Evidence): boolean {
  const theirWords = wordsOf(names.right.get(to));
  return endingsOf(main, to) !== undefined || wordsOf(names.left.get(from)).some((word) => theirWords.includes(word));
}

/** The destinations that are rules. None where the dimension does not explain the account's split. */
function rulesAmong(destinations: readonly Destination[], from: string, evidence: Evidence): Destination[] {
  const votes = evidence.votes.accounts.get(from) ?? new Map<string, number>();
  const [main = ''] = ranked(votes);
  const named = destinations.filter((one) => isNamedAfter(one, evidence) && isPartOf(from, one.to, main, evidence));
  const explained = destinations.reduce((sum, { count }) => sum + count, 0);
  // With a value for nearly each entry, a dimension would explain anything.
  const isTelling = totalOf(votes) >= FEWEST_FOR_A_RULE * destinations.length;
  if (named.length === 0 && (!isTelling || explained < LEAST_EXPLAINED * totalOf(votes))) return [];

  const isRule = (one: Destination): boolean => {
    if (named.includes(one) || one.to === main || one.to === from) return true;
    if (one.whenDimension === undefined && named.some(({ to }) => endingsOf(to, one.to))) return true;
    return (votes.get(one.to) ?? 0) >= FEWEST_FOR_A_RULE && ownersOf(one.to, from, evidence).length === 0;
  };
  const rules = destinations.filter(isRule);
  return new Set(rules.map(({ to }) => to)).size > 1 ? rules : [];
}

/** The rules of an account whose split a dimension explains, and else none. */
export function draftByDimension(from: string, evidence: Evidence): DraftRule[] {
  const { votes, names } = evidence;
  const types = [...new Set([...(votes.byDimension.get(from)?.keys() ?? [])].map(typeOfDimension))].sort();
  const candidates = types.map((type) => rulesAmong(destinationsBy(type, from, evidence), from, evidence));
  const rules = candidates.find(({ length }) => length > 0) ?? [];
  const plain = rules.find(({ whenDimension }) => whenDimension === undefined);
  return rules
    .filter((rule) => rule === plain || rule.to !== plain?.to)
    .map(({ to, whenDimension, count, total }) =>
      compact({
        kind: 'accounts',
        from,
        fromName: names.left.get(from),
        to,
        toName: names.right.get(to),
        whenDimension,
        basis: basisOf(count, total),
      }),
    );
}
