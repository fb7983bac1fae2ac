import { type Balance, type Finding, type StatedBalances, sumAmounts } from '@crossledger/core';
import type { SortedRows } from './totals.js';

function imbalance(what: string, balances: readonly Balance[] | undefined): Finding[] {
  const net = sumAmounts(balances?.map(({ amount }) => amount) ?? []);
  if (net === '0.00') return [];
  const message = `Debit and credit of the ${what} differ by ${net}, so an account is wrong or missing, or a total is counted as one.`;
  return [{ code: 'control-total', message }];
}

/** Where the accounts miss the table's totals, or debit is not credit. */
export function totalFindings({ wrongTotals, hasGrandTotal }: SortedRows, stated: StatedBalances): Finding[] {
  const { opening, movements, closing, months = [] } = stated;
  const totals = wrongTotals.map(({ row }) => ({
    code: 'control-total',
    message: `Line ${row.line} looks like a total and is not counted, but the accounts do not add up to it.`,
  }));
  const ofMonths = [...new Set(months.map(({ month }) => month))].flatMap((month) =>
    imbalance(
      `movements in ${month}`,
      months.filter((one) => one.month === month),
    ),
  );
  const ofMovements = ofMonths.length > 0 ? ofMonths : imbalance('movements', movements);
  // Last year's result may not have been carried forward. The table's own total then shows that no row is missing.
  const isAsExported = movements !== undefined && hasGrandTotal;
  const ofBalances = closing ? imbalance('closing balances', closing) : imbalance('opening balances', opening);
  return [...totals, ...ofMovements, ...(isAsExported || ofMovements.length > 0 ? [] : ofBalances)];
}
