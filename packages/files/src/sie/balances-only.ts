import { type Balance, type StatedBalances, sumAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Findings } from '../findings.js';
import { type MonthBalance, monthOf, netBalances, subtractBalances, toBalances } from '../stated-balances.js';
import type { Declarations } from './declarations.js';

function checkMonths(months: readonly MonthBalance[], movements: readonly Balance[], findings: Findings): void {
  for (const { account, amount } of subtractBalances(months, movements)) {
    const message = `The months of account ${account} do not add up to its closing balance less its opening balance: the difference is ${amount}.`;
    findings.add({ code: 'closing-balance', message, account });
  }
}

function checkRange({ from, to, months = [] }: StatedBalances, findings: Findings): void {
  if (from === undefined || to === undefined) return;
  const outside = months.find(({ month }) => month < monthOf(from) || month > monthOf(to));
  if (outside === undefined) return;
  const message = `The file covers ${from} to ${to}, but has movements in ${outside.month}.`;
  findings.add({ code: 'control-total', message });
}

/** The figures of a file of type 1 to 3, checked against each other. */
export function statedWithoutVouchers(
  { figures, range }: Declarations,
  promisesMonths: boolean,
  findings: Findings,
): StatedBalances {
  const opening = netBalances(toBalances(figures.opening));
  if (figures.closing.size === 0) {
    const message = 'The file has neither vouchers nor closing balances, so it may be cut off.';
    findings.add({ code: 'partial-file', message });
    return { ...range, opening };
  }
  const closing = netBalances(toBalances(figures.closing));
  const movements = subtractBalances(closing, opening);
  const months = figures.months(movements);
  const stated = compact({ ...range, opening, movements, closing, months });

  // Opening balances need not sum to zero, since last year's result may not have been carried forward.
  const net = sumAmounts(movements.map(({ amount }) => amount));
  if (net !== '0.00') {
    const message = `The closing balances less the opening balances sum to ${net} and not to zero, so a balance is wrong or missing.`;
    findings.add({ code: 'control-total', message });
  }
  if (months) checkMonths(months, movements, findings);
  else if (promisesMonths && movements.length > 0) {
    const message = "The file's type promises balances per month (#PSALDO), but it has none, so it may be cut off.";
    findings.add({ code: 'control-total', message });
  }
  checkRange(stated, findings);
  return stated;
}
