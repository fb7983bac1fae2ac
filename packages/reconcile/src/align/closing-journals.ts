import { type Amount, type Balance, negateAmount, sumAmounts } from '@crossledger/core';
import { balancesOf, type Net, negated, netOf, roughSize, unsigned } from '../net.js';
import { type Entry, netOfEntries, netOfEntry } from '../read/entry.js';
import { EQUITY_NAME } from './equity-names.js';
import type { Flaw } from './flaws.js';
import type { YearEnd } from './year-end.js';
import { CLOSING_TEXT } from './year-end-texts.js';

/** A journal that misses a closing by more than this share of its size is something else. */
const LARGEST_FLAW = 0.1;

export const accountsOf = (entry: Entry): string[] => [...netOfEntry(entry).keys()];

export const isWorded = ({ opened }: Entry): boolean => EQUITY_NAME.test(opened.text) || CLOSING_TEXT.test(opened.text);

const namesResult = (entry: Entry, year: YearEnd): boolean =>
  isWorded(entry) || accountsOf(entry).some((one) => EQUITY_NAME.test(year.nameOf(one)));

const isCredit = (amount: Amount): boolean => amount.startsWith('-');

/**
 * Whether some result account is left as it was. One of unknown kind counts where the chart has it among the emptied
 * ones, or where it may be the income to a closing of costs alone, or the other way round.
 */
function leavesResults(closings: readonly Entry[], year: YearEnd): boolean {
  const closed = netOfEntries(closings);
  const touched = new Set(closings.flatMap(accountsOf));
  const emptied = balancesOf(closed).filter(({ account }) => year.isEmpty(account) && !year.isEquity(account));
  const isMarked = closings.every(({ purpose }) => purpose === 'closing');
  const isAmongThem = (account: string): boolean => {
    const codes = emptied.map((one) => one.account).filter((code) => code.length === account.length);
    return codes.some((code) => code < account) && codes.some((code) => code > account);
  };
  const mayBeTheOtherHalf = (amount: Amount): boolean =>
    emptied.every((one) => isCredit(one.amount) === isCredit(amount));
  return [...year.net].some(([account, amount]) => {
    if (touched.has(account) || year.isEmpty(account)) return false;
    if (year.hasTypes) return year.isResult(account) === true;
    const isSuspect = !isMarked && !year.isEquity(account) && (isAmongThem(account) || mayBeTheOtherHalf(amount));
    return year.isResult(account) ?? isSuspect;
  });
}

/** The journals that empty all the result accounts. An adjustment that is booked at the same time is none of them. */
export function emptying(candidates: readonly Entry[], year: YearEnd): Entry[] {
  const claimed = new Set<string>();
  const found = candidates
    .toSorted((a, b) => netOfEntry(b).size - netOfEntry(a).size)
    .filter((entry) => {
      const emptied = accountsOf(entry).filter(
        (one) => year.isEmpty(one) && year.isResult(one) !== false && !claimed.has(one),
      );
      const others = accountsOf(entry).filter((one) => !emptied.includes(one));
      const isCalledSo = entry.journal.kind === 'closing' || namesResult(entry, year);
      const isClosing =
        others.length <= 1 &&
        isCalledSo &&
        emptied.length >= (emptied.every(year.isResult) ? 1 : 2) &&
        emptied.length > 0;
      const takesEquity =
        !year.hasTypes || claimed.size === 0 || others.every((one) => EQUITY_NAME.test(year.nameOf(one)));
      if (isClosing && takesEquity) for (const account of emptied) claimed.add(account);
      return isClosing && takesEquity;
    });
  return leavesResults(found, year) ? [] : found;
}

/** The journal that takes the result to equity: from the closing's own account, or by itself, with one side or two. */
export function transfer(candidates: readonly Entry[], closings: readonly Entry[], year: YearEnd): Entry[] {
  const closed = netOfEntries(closings);
  const resultWithout = (entry: Entry): Amount => {
    const amounts = (net: Net): Amount =>
      sumAmounts([...net].flatMap(([account, amount]) => (year.isResult(account) ? amount : [])));
    return sumAmounts([amounts(year.net), negateAmount(amounts(netOfEntry(entry)))]);
  };
  const isTransfer = (entry: Entry): boolean => {
    const lines = [...netOfEntry(entry)];
    if (lines.length === 0 || lines.length > 2 || closings.includes(entry)) return false;
    const isNamed = namesResult(entry, year);
    const passesOn = ([account, amount]: [string, Amount]): boolean =>
      closed.has(account) &&
      year.isEmpty(account) &&
      (isNamed || entry.journal.kind === 'closing') &&
      (closed.get(account) === negateAmount(amount) || EQUITY_NAME.test(entry.opened.text));
    if (closings.length > 0) return lines.some(passesOn);
    const isOneSided = lines.length === 1;
    return (isNamed || isOneSided) && year.hasTypes && unsigned(lines[0]?.[1] ?? '') === unsigned(resultWithout(entry));
  };
  return candidates.filter(isTransfer).slice(0, 1);
}

const sizeOf = (amount: Amount = '0'): number => Math.abs(Number(amount));

function flawIn(entry: Entry, year: YearEnd): Flaw | undefined {
  const net = netOfEntry(entry);
  const isNearlyEmptied = (account: string): boolean => 2 * sizeOf(year.net.get(account)) < sizeOf(net.get(account));
  const isResult = (account: string): boolean =>
    !year.isEquity(account) && (year.isResult(account) ?? isNearlyEmptied(account));
  const [target, ...strays] = balancesOf(net)
    .filter(({ account }) => !isResult(account))
    .sort(
      (a, b) =>
        Number(year.isEquity(b.account)) - Number(year.isEquity(a.account)) || sizeOf(b.amount) - sizeOf(a.amount),
    );
  if (target === undefined || accountsOf(entry).filter(isResult).length < 2) return undefined;
  const unclosed = balancesOf(year.net).filter(({ account }) => isResult(account) && !year.isEmpty(account));
  const wrong: Balance[] = [...unclosed, ...strays];
  const flaw = netOf([...wrong, ...negated(wrong).map(({ amount }) => ({ account: target.account, amount }))]);
  const isSmall = flaw.size > 0 && roughSize(flaw) <= LARGEST_FLAW * roughSize(net);
  return isSmall ? { entry, lines: balancesOf(flaw) } : undefined;
}

/** The journal that would empty the result accounts but for a small error. */
export const nearlyEmptying = (candidates: readonly Entry[], year: YearEnd): Flaw | undefined =>
  candidates.flatMap((entry) => flawIn(entry, year) ?? [])[0];
