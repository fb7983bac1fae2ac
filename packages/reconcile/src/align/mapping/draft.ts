import type { Balance, Ledger } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { balancesOf, netOf } from '../../net.js';
import { parseSettings, type ReconcileOptions } from '../../options.js';
import { type Books, readBooks } from '../../read/books.js';
import { skipClearingAccounts } from './clearing.js';
import { withConflicts } from './conflicts.js';
import { draftByDimension } from './draft-dimensions.js';
import type { DraftRule } from './draft-rule.js';
import { Splits } from './draft-splits.js';
import { basisOf, type Evidence, FEWEST_FOR_A_RULE } from './evidence.js';
import { Mapper } from './mapper.js';
import { CODE_KINDS, type CodeKind } from './mapping.js';
import { byMonthTotals } from './month-totals.js';
import { plainName, withoutLeadingZeros } from './names.js';
import { countVotes, totalOf, voteByBalances } from './votes.js';

function namesOf({ catalogue, used }: Books, kind: CodeKind): Map<string, string | undefined> {
  const names = new Map<string, string | undefined>([...used[kind]].map((code) => [code, undefined]));
  for (const item of catalogue[kind])
    names.set(kind === 'dimensions' && 'type' in item ? `${item.type}:${item.code}` : item.code, item.name);
  return names;
}

function balancesIn({ stated, opening, movements }: Books): Balance[] {
  const moved = [...movements.accounts].flatMap(([account, { month }]) =>
    month.listed().map(({ amount }) => ({ account, amount })),
  );
  return balancesOf(netOf(stated.closing ?? stated.movements ?? [...opening, ...moved]));
}

function guess(
  from: string,
  name: string,
  votes: ReadonlyMap<string, number>,
  theirs: ReadonlyMap<string, string | undefined>,
  byName: ReadonlyMap<string, readonly string[]>,
  byBareCode: ReadonlyMap<string, string>,
): Pick<DraftRule, 'to' | 'basis'> {
  const total = totalOf(votes);
  const [favourite, count = 0] = [...votes].find(([, one]) => one * 2 > total) ?? [];
  const byAmounts = { to: favourite, basis: basisOf(count, total) };
  if (count >= FEWEST_FOR_A_RULE) return byAmounts;
  const [namesake, second] = byName.get(name) ?? [];
  if (theirs.has(from) && (name === '' || [name, ''].includes(plainName(theirs.get(from))))) {
    if (name !== '' || favourite === undefined || votes.has(from) || count < 2)
      return { to: from, basis: 'the same code' };
  }
  if (namesake !== undefined && second === undefined) return { to: namesake, basis: 'the same name' };
  if (favourite !== undefined) return byAmounts;
  const padded = theirs.has(from) ? undefined : byBareCode.get(withoutLeadingZeros(from));
  if (padded !== undefined) return { to: padded, basis: 'the same code but for leading zeros' };
  return theirs.has(from) ? { to: from, basis: 'the same code, but another name' } : { basis: 'nothing found' };
}

/** Replaces the rule of each account that the right side divides, by a dimension or otherwise. */
function withSplits(rules: readonly DraftRule[], evidence: Evidence): DraftRule[] {
  const byDimension = new Map(rules.map(({ from }) => [from, draftByDimension(from, evidence)]));
  const unexplained = [...byDimension].flatMap(([from, own]) => (own.length === 0 ? from : []));
  const splits = new Splits(unexplained, evidence);
  return rules.flatMap((rule) => {
    const explained = byDimension.get(rule.from) ?? [];
    const divided = explained.length > 0 ? explained : splits.draft(rule.from);
    return divided.length > 0 ? divided : rule;
  });
}

/** Drafts a rule for each code that the left ledger uses: from amounts that move together, from codes and from names. */
export async function draftMapping(
  left: Ledger,
  right: Ledger,
  options: Pick<ReconcileOptions, 'from' | 'to' | 'signal' | 'onProgress'> = {},
): Promise<DraftRule[]> {
  const settings = parseSettings(options);
  const read = (ledger: Ledger, i: number): Promise<Books> => {
    const onProgress = (lines: number): void => options.onProgress?.(i, lines);
    return readBooks(ledger, settings, {
      side: i === 0 ? 'left' : 'right',
      mapper: new Mapper(),
      signal: options.signal,
      name: undefined,
      onProgress,
    });
  };
  const [ours, theirs] = [await read(left, 0), await read(right, 1)];
  const journals = skipClearingAccounts({
    left: ours.entries.map(({ journal }) => journal),
    right: theirs.entries.map(({ journal }) => journal),
  });
  const votes = countVotes(journals);
  if (ours.holdsOnly === 'balances' || theirs.holdsOnly === 'balances') {
    voteByBalances(votes, { left: balancesIn(ours), right: balancesIn(theirs) });
  }

  return CODE_KINDS.flatMap((kind) => {
    const [ourNames, theirNames] = [namesOf(ours, kind), namesOf(theirs, kind)];
    if (theirNames.size === 0) return [];
    const byName = new Map<string, string[]>();
    for (const [code, name] of theirNames)
      if (plainName(name) && !byName.get(plainName(name))?.push(code)) byName.set(plainName(name), [code]);
    const byBareCode = new Map([...theirNames.keys()].map((code) => [withoutLeadingZeros(code), code]));
    const codes = new Set([
      ...ours.used[kind],
      ...(kind === 'accounts' ? ours.opening.map(({ account }) => account) : []),
    ]);
    const rules = [...codes].sort().map((from): DraftRule => {
      const fromName = ourNames.get(from);
      const { to, basis } = guess(
        from,
        plainName(fromName),
        votes[kind].get(from) ?? new Map(),
        theirNames,
        byName,
        byBareCode,
      );
      return compact({ kind, from, fromName, to, toName: to && theirNames.get(to), basis });
    });
    if (kind !== 'accounts') return rules;
    const names = { left: ourNames, right: theirNames };
    const evidence = { votes, names, dimensionNames: namesOf(ours, 'dimensions') };
    const byMonth = byMonthTotals(journals);
    const filled = rules.map((rule) => {
      const found = rule.to === undefined ? byMonth.get(rule.from) : undefined;
      return found ? compact({ ...rule, ...found, toName: theirNames.get(found.to) }) : rule;
    });
    return withConflicts(withSplits(filled, evidence), { left: ours, right: theirs }, theirNames);
  });
}
