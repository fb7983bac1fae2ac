import { unsigned } from '../net.js';
import { type Entry, netOfEntry } from '../read/entry.js';

/** How far two entries' money is alike. */
export interface Likeness {
  /** From 0 to 1: the share of accounts that both have, on the same side. */
  readonly accounts: number;
  /** Both have the same amount on some account. */
  readonly sharesLine: boolean;
  /** The same amounts, whatever their accounts and signs. */
  readonly sameAmounts: boolean;
  readonly isReversed: boolean;
  readonly days: number;
}

export const amountsKey = (entry: Entry): string => [...netOfEntry(entry).values()].map(unsigned).sort().join(' ');
export const accountsKey = (entry: Entry): string => entry.opened.accountsKey;
export const sizeOfEntry = (entry: Entry): number => entry.opened.size;

function haveSameAmounts(left: Entry, right: Entry): boolean {
  const [first] = netOfEntry(left).values();
  const size = unsigned(first ?? '');
  // Most pairs fail on their first amount, which saves making the keys.
  for (const amount of netOfEntry(right).values())
    if (amount.endsWith(size)) return amountsKey(left) === amountsKey(right);
  return first === undefined;
}

export function likenessOf(left: Entry, right: Entry): Likeness {
  const [ours, theirs] = [netOfEntry(left), netOfEntry(right)];
  let [sameSide, equal, reversed] = [0, 0, 0];
  for (const [account, amount] of ours) {
    const other = theirs.get(account);
    if (other === undefined) continue;
    if (other.startsWith('-') === amount.startsWith('-')) sameSide++;
    if (other === amount) equal++;
    else if (unsigned(other) === unsigned(amount)) reversed++;
  }
  const size = Math.max(ours.size, theirs.size, 1);
  return {
    accounts: sameSide / size,
    sharesLine: equal > 0,
    sameAmounts: ours.size === theirs.size && (equal + reversed === size || haveSameAmounts(left, right)),
    isReversed: reversed > 0 && reversed + equal === size,
    days: Math.abs(left.day - right.day),
  };
}
