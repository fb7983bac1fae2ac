import type { Line } from '@crossledger/core';
import { grouped } from '../grouped.js';
import { linesOf, type Net, netKey, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { Totals } from '../read/movements.js';
import type { Difference } from '../report.js';
import { bothSides, gapOf, keysOfBoth, opposite, SIDES, type Side, type Sides } from '../sides.js';
import type { Openings } from './openings.js';

/** Each party's sum before the range, on the accounts where the other side's lines have parties. */
async function partiesBeforeRange(own: Books, theirs: readonly Line[]): Promise<Line[]> {
  const totals = new Map(theirs.flatMap(({ account, party }) => (party ? [[account, new Totals()] as const] : [])));
  if (totals.size === 0) return [];
  for await (const journal of own.journalsBeforeRange?.() ?? []) {
    for (const { account, party, amount } of own.mapper.journal(journal)?.lines ?? [])
      if (party) totals.get(account)?.add(party.code, amount);
  }
  return [...totals].flatMap(([account, byParty]) =>
    [...byParty].map(([code, { amount }]): Line => ({ account, amount, party: { role: 'other', code } })),
  );
}

/** The parties that open with other amounts, on the accounts where both sides' journals name all of them. */
export async function openingPartyDifferences(books: Sides<Books>, openings: Openings): Promise<Difference[]> {
  if (openings.status !== 'compared') return [];
  const booked = bothSides((side) =>
    linesOf([...openings[side].journals, ...openings[side].earlier].map(({ journal }) => journal)),
  );
  const earlierOn = async (side: Side): Promise<Line[]> =>
    openings[side].kept.length === 0 ? [] : partiesBeforeRange(books[side], booked[opposite(side)]);
  const earlier = { left: await earlierOn('left'), right: await earlierOn('right') };
  const lines = bothSides((side) => grouped([...booked[side], ...earlier[side]], ({ account }) => account));
  return keysOfBoth(lines).flatMap((account): Difference[] => {
    const byParty = bothSides((side): Net => {
      const own = lines[side].get(account) ?? [];
      return netOf(own.flatMap(({ party, amount }) => (party ? { account: party.code, amount } : [])));
    });
    const totalOf = (net: Net): string | undefined =>
      netOf([...net.values()].map((amount) => ({ account, amount }))).get(account);
    const isComparable =
      openings.left.balances.get(account) === openings.right.balances.get(account) &&
      SIDES.every((side) => byParty[side].size > 0 && totalOf(byParty[side]) === openings[side].balances.get(account));
    if (!isComparable || netKey(byParty.left) === netKey(byParty.right)) return [];
    return keysOfBoth(byParty).flatMap((party) => {
      const { left, right } = gapOf(byParty.left.get(party), byParty.right.get(party));
      return left === right ? [] : { kind: 'party', account, left: `${party} ${left}`, right: `${party} ${right}` };
    });
  });
}
