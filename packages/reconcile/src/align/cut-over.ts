import { addAmounts, subtractAmounts } from '@crossledger/core';
import { balancesOf, type Net, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { dayOf, type Entry, netOfEntries, netOfEntry } from '../read/entry.js';
import type { AccountKinds } from './account-kinds.js';
import { loneAmong } from './lone-entries.js';
import { movedIn } from './side-balances.js';

export const OPENING_TEXT =
  /^(?:opening balance|begin(?:balans|saldo)|openingsbalans|ingående (?:balans|saldo)|inngående balanse|alkusaldo|avaava tase|eröffnung|saldovortr)/;

export const isCalledOpening = ({ opened }: Entry): boolean => OPENING_TEXT.test(opened.text);

/** More than half of the balances are there to the cent. */
export function holdsMostOf(net: Net, balances: Net): boolean {
  const same = [...balances].filter(([account, amount]) => net.get(account) === amount);
  return 2 * same.length > balances.size;
}

/** Drops the entries without which no more accounts would differ from the wanted balances. */
function needed(entries: readonly Entry[], kept: readonly Entry[], wanted: Net, other: Books): Entry[] {
  // New books pass their open items through an account that the old ones have no use for.
  const looksTakenOver = (entry: Entry): boolean =>
    isCalledOpening(entry) ||
    [...netOfEntry(entry).keys()].some((one) => !other.used.accounts.has(one) && !wanted.has(one));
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
    return spoilt > 0 || (spoilt === 0 && further > 0 && looksTakenOver(entry));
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
      other,
    ),
  ];
  return known.length > 0 || holdsMostOf(netOfEntries(found), wanted) ? found : [];
}

/**
 * A cut-over that no mark or text gives away: the first day's journals hold the other side's balance sheet of the day
 * before. Entries that are only booked late, or summed up, have result accounts or the money of single entries.
 */
export function unnamedCutOver(own: Books, other: Books, date: string, kinds: AccountKinds): Entry[] {
  const moved = movedIn(other, (month) => month < date.slice(0, 7));
  const balances = [...other.mapper.balances(other.opening), ...balancesOf(moved)];
  const balanceSheet = netOf(balances.filter(({ account }) => !kinds.isResult(account)));
  const found = cutOver(own, other, dayOf(date), balanceSheet, []);
  const accounts = [...netOfEntries(found).keys()];
  // Without names, equity shows as an account that stays still while the books go on.
  const monthsOn = (account: string): number => own.movements.accounts.get(account)?.month.size ?? 0;
  const hasStillAccount = accounts.some((one) => monthsOn(one) === 1) && accounts.some((one) => monthsOn(one) > 1);
  const hasEquity = accounts.some(kinds.isEquity) || (hasStillAccount && date.endsWith('-01-01'));
  const isBalanceSheet = hasEquity && !accounts.some(kinds.isResult);
  return isBalanceSheet && loneAmong(found, other.entries).length > 0 ? found : [];
}
