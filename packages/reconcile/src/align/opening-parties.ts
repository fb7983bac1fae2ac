import { type Amount, type Journal, sumAmounts } from '@crossledger/core';
import { grouped } from '../grouped.js';
import { type Net, netKey, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import type { Difference } from '../report.js';
import { bothSides, gapOf, keysOfBoth, opposite, SIDES, type Side, type Sides } from '../sides.js';
import type { Openings } from './openings.js';

/** A line with a party, and its journal's reference. */
interface Owed {
  readonly account: string;
  readonly party: string;
  readonly reference: string;
  readonly amount: Amount;
}

const owedIn = ({ lines, reference = '' }: Journal): Owed[] =>
  lines.flatMap(({ account, party, amount }) => (party ? { account, party: party.code, reference, amount } : []));

const netBy = (key: 'party' | 'reference', owed: readonly Owed[]): Net =>
  netOf(owed.map((one) => ({ account: one[key], amount: one.amount })));

/** What was owed before the range, on the other side's accounts. It is summed by party and by that side's references. */
async function owedBeforeRange(own: Books, theirs: readonly Owed[]): Promise<Owed[]> {
  if (theirs.length === 0) return [];
  const accounts = new Set(theirs.map(({ account }) => account));
  const references = new Set(theirs.map(({ reference }) => reference));
  const sums = new Map<string, Owed>();
  for await (const original of own.journalsBeforeRange?.() ?? []) {
    const journal = own.mapper.journal(original);
    for (const one of journal ? owedIn(journal).filter(({ account }) => accounts.has(account)) : []) {
      const reference = references.has(one.reference) ? one.reference : '';
      const key = [one.account, one.party, reference].join('\t');
      sums.set(key, { ...one, reference, amount: sumAmounts([one.amount, sums.get(key)?.amount ?? '0']) });
    }
  }
  return [...sums.values()];
}

/** A payment need not name its invoice, so a party's items count only where their differences cancel. */
function itemDifferences(owed: Sides<readonly Owed[]>): Difference[] {
  const byParty = bothSides((side) => grouped(owed[side], ({ party, reference }) => (reference ? party : undefined)));
  return keysOfBoth(byParty).flatMap((party) => {
    const items = bothSides((side) => netBy('reference', byParty[side].get(party) ?? []));
    const gaps = keysOfBoth(items)
      .filter((reference) => SIDES.every((side) => items[side].has(reference)))
      .map((reference) => ({ reference, ...gapOf(items.left.get(reference), items.right.get(reference)) }))
      .filter(({ difference }) => difference !== '0.00');
    if (sumAmounts(gaps.map(({ difference }) => difference)) !== '0.00') return [];
    return gaps.map(
      (gap): Difference => ({ kind: 'open-item', ...bothSides((side) => `${party} ${gap.reference} ${gap[side]}`) }),
    );
  });
}

/** The parties that open with other amounts, on the accounts where both sides' journals name all of them. */
export async function openingPartyDifferences(books: Sides<Books>, openings: Openings): Promise<Difference[]> {
  if (openings.status !== 'compared') return [];
  const booked = bothSides((side) =>
    [...openings[side].journals, ...openings[side].earlier].flatMap(({ journal }) => owedIn(journal)),
  );
  const earlierOn = async (side: Side): Promise<Owed[]> =>
    openings[side].kept.length === 0 ? [] : owedBeforeRange(books[side], booked[opposite(side)]);
  const earlier = { left: await earlierOn('left'), right: await earlierOn('right') };
  const byAccount = bothSides((side) => grouped([...booked[side], ...earlier[side]], ({ account }) => account));
  return keysOfBoth(byAccount).flatMap((account): Difference[] => {
    const owed = bothSides((side) => byAccount[side].get(account) ?? []);
    const byParty = bothSides((side) => netBy('party', owed[side]));
    const namesAll = (side: Side): boolean =>
      byParty[side].size > 0 && sumAmounts(byParty[side].values()) === (openings[side].balances.get(account) ?? '0.00');
    const isComparable =
      openings.left.balances.get(account) === openings.right.balances.get(account) && SIDES.every(namesAll);
    if (!isComparable) return [];
    if (netKey(byParty.left) === netKey(byParty.right)) return itemDifferences(owed);
    return keysOfBoth(byParty).flatMap((party) => {
      const { left, right } = gapOf(byParty.left.get(party), byParty.right.get(party));
      return left === right ? [] : { kind: 'party', account, left: `${party} ${left}`, right: `${party} ${right}` };
    });
  });
}
