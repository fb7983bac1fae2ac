import { type Account, type Balance, subtractAmounts, sumAmounts } from '@crossledger/core';
import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { subtractBalances } from '../stated-balances.js';

/** A chart does not mark its equity. */
const EQUITY_NAME =
  /r[eé]sult|retained|earnings|profit|equity|[ck]apita+l|r[eé]serv|vinst|winst|vermogen|voitto|tulos|pääoma|gewinn|overskud|report à/i;

export type Chart = ReadonlyMap<string, Account>;

/** Where one file ends and the next begins. */
export interface Seam {
  /** The later file. */
  readonly name: string;
  readonly closing: readonly Balance[];
  readonly opening: readonly Balance[];
  readonly isNewYear: boolean;
  readonly chart: Chart;
}

export const isCalledEquity = (chart: Chart, account: string): boolean =>
  EQUITY_NAME.test(chart.get(account)?.name ?? '');

export const shiftAt = ({ opening, closing }: Seam): Balance[] => subtractBalances(opening, closing);

/** The differences that a year end does not explain: result accounts start at zero, and equity may take their sum. */
export function unexplainedAt(seam: Seam): Balance[] {
  const { opening, isNewYear, chart } = seam;
  const shift = shiftAt(seam);
  const opened = new Set(opening.flatMap(({ account, amount }) => (amount === '0.00' ? [] : account)));
  const isEmptied = ({ account }: Balance): boolean =>
    !opened.has(account) && chart.get(account)?.type !== 'balance-sheet';
  const others = shift.filter((one) => !isEmptied(one));
  if (others.length === 0) return isNewYear ? [] : shift;
  const isEquity = others.every(({ account }) => isCalledEquity(chart, account));
  const isOneUnnamed = others.length === 1 && others.every(({ account }) => !chart.get(account)?.name);
  const hasResult = others.length < shift.length;
  const mayTakeResult = isNewYear ? isEquity || (isOneUnnamed && hasResult) : isEquity && hasResult;
  if (mayTakeResult && sumAmounts(shift.map(({ amount }) => amount)) === '0.00') return [];
  return isNewYear ? others : shift;
}

/** Gives whether the later file follows on from the earlier ones. */
export function checkSeam(seam: Seam, findings: Findings): boolean {
  const unexplained = unexplainedAt(seam);
  const opening = new Map(seam.opening.map(({ account, amount }) => [account, amount]));
  for (const { account, amount } of unexplained) {
    const opens = opening.get(account) ?? '0.00';
    const message = `Account ${account} opens at ${opens} in ${quoted(seam.name)}, but the files before it end at ${subtractAmounts(opens, amount)}.`;
    findings.add({ code: 'closing-balance', message, account });
  }
  if (unexplained.length > 0) return false;
  const moved = shiftAt(seam).map(({ account }) => account);
  if (moved.length === 0) return true;
  const message = `${quoted(seam.name)} opens with the last year's result taken off its accounts, without a journal. The joined ledger leaves ${moved.length} accounts as they were, such as ${moved.slice(0, 5).join(', ')}.`;
  findings.add({ code: 'result-carried', message });
  return true;
}
