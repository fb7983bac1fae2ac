import { grouped } from '../grouped.js';
import { linesOf, type Net, netKey, netOf } from '../net.js';
import type { Difference } from '../report.js';
import { bothSides, gapOf, keysOfBoth, SIDES } from '../sides.js';
import type { Openings } from './openings.js';

/** The parties that open with other amounts, on the accounts where both sides' opening journals name all of them. */
export function openingPartyDifferences(openings: Openings): Difference[] {
  if (openings.status !== 'compared') return [];
  const lines = bothSides((side) => {
    const journals = [...openings[side].journals, ...openings[side].earlier].map(({ journal }) => journal);
    return grouped(linesOf(journals), ({ account }) => account);
  });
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
