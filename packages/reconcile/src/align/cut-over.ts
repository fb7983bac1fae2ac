import { addAmounts, subtractAmounts } from '@crossledger/core';
import type { Net } from '../net.js';
import type { Books } from '../read/books.js';
import { type Entry, netOfEntries, netOfEntry } from '../read/entry.js';

export const OPENING_TEXT =
  /^(?:opening balance|begin(?:balans|saldo)|openingsbalans|ingående (?:balans|saldo)|inngående balanse|alkusaldo|avaava tase|eröffnung|saldovortr)/;

export const isCalledOpening = ({ opened }: Entry): boolean => OPENING_TEXT.test(opened.text);

/** More than half of the balances are there to the cent. */
export function holdsMostOf(net: Net, balances: Net): boolean {
  const same = [...balances].filter(([account, amount]) => net.get(account) === amount);
  return 2 * same.length > balances.size;
}

/** Drops the entries without which no more accounts would differ from the wanted balances. */
function needed(entries: readonly Entry[], kept: readonly Entry[], wanted: Net): Entry[] {
  const net = new Map(netOfEntries([...entries, ...kept]));
  const isRight = (account: string, amount: string): boolean => amount === (wanted.get(account) ?? '0.00');
  const sizeOfGap = (account: string, amount: string): number =>
    Math.abs(Number(subtractAmounts(amount, wanted.get(account) ?? '0')));
  const isNeeded = (entry: Entry): boolean => {
    let [spoilt, further] = [0, 0];
    for (const [account, amount] of netOfEntry(entry)) {
      const before = net.get(account) ?? '0.00';
      const after = subtractAmounts(before, amount);
      spoilt += Number(isRight(account, before)) - Number(isRight(account, after));
      further += sizeOfGap(account, after) - sizeOfGap(account, before);
    }
    return spoilt > 0 || (spoilt === 0 && further > 0 && isCalledOpening(entry));
  };
  const rest = new Set(entries);
  for (let size = -1; size !== rest.size; ) {
    size = rest.size;
    for (const entry of rest) {
      if (isNeeded(entry)) continue;
      rest.delete(entry);
      for (const [account, amount] of netOfEntry(entry))
        net.set(account, addAmounts(net.get(account) ?? '0', subtractAmounts('0', amount)));
    }
  }
  return [...rest];
}

/**
 * The ordinary journals with which new books take over the balances of the old ones on their first day, such as one for
 * the balances and one for each open item. `marked` are those that are known to do so.
 */
export function cutOver(own: Books, other: Books, day: number, wanted: Net, marked: readonly Entry[]): Entry[] {
  if (wanted.size === 0) return [...marked];
  const theirs = new Set(other.entries.flatMap((entry) => (entry.inRange && entry.day >= day ? entry.money : [])));
  const lone = own.entries.filter(
    (entry) => entry.inRange && entry.day === day && !theirs.has(entry.money) && !marked.includes(entry),
  );
  const known = [...marked, ...(marked.length === 0 ? lone.filter(isCalledOpening) : [])];
  const found = [
    ...known,
    ...needed(
      lone.filter((entry) => !known.includes(entry)),
      known,
      wanted,
    ),
  ];
  return known.length > 0 || holdsMostOf(netOfEntries(found), wanted) ? found : [];
}
