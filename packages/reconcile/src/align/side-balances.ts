import type { Balance } from '@crossledger/core';
import { balancesOf, type Net, negated, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { type Entry, netOfEntries } from '../read/entry.js';

/** What is compared of one side other than it was read. */
export interface Adjustments {
  readonly takenOut: readonly Entry[];
  readonly putIn: readonly Entry[];
}

const UNADJUSTED: Adjustments = { takenOut: [], putIn: [] };

/** What a side moved in the months that are wanted, each written `YYYY-MM`. Only the adjustments are unpacked. */
export function movedIn(own: Books, isWanted: (month: string) => boolean, adjustments: Adjustments = UNADJUSTED): Net {
  const within = (entries: readonly Entry[]): Balance[] =>
    balancesOf(netOfEntries(entries.filter(({ inRange, date }) => inRange && isWanted(date.slice(0, 7)))));
  const read = [...own.movements.accounts].flatMap(([account, { month }]) =>
    month.listed().flatMap(({ account: key, amount }) => (isWanted(key) ? { account, amount } : [])),
  );
  return netOf([...read, ...within(adjustments.putIn), ...negated(within(adjustments.takenOut))]);
}

/** What a side has beside its journals in the range, each balance where a line without dimensions would go. */
export async function keptBy(own: Books): Promise<Balance[]> {
  return [...own.opening, ...(await own.beforeRange())].flatMap(({ account, amount }) => {
    const mapped = own.mapper.code('accounts', account);
    return mapped === undefined ? [] : { account: mapped, amount };
  });
}

/**
 * A mapping can divide an account by a dimension that a closing's lines lack. The parts are then empty only together.
 * This gives the account that stands for all of them.
 */
export function wholeAccountsOf({ mappedFrom, mapper }: Books): (account: string) => string {
  const parents = new Map<string, string>();
  const wholeOf = (account: string): string => {
    const parent = parents.get(account);
    return parent === undefined ? account : wholeOf(parent);
  };
  for (const [target, sources] of mappedFrom) {
    for (const source of sources) {
      const [part, whole] = [wholeOf(target), wholeOf(mapper.code('accounts', source) ?? target)];
      if (part !== whole) parents.set(part, whole);
    }
  }
  return wholeOf;
}
