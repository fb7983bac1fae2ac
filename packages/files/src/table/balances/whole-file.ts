import { type OpeningBalance, subtractAmounts } from '@crossledger/core';
import type { Findings } from '../../findings.js';
import { judgeColumn } from './balance-column.js';
import type { ColumnStyle, Placed } from './entries.js';
import { sectionsOf } from './sections.js';

/** Checks a balance that runs over all accounts, as in a cash book. It is no balance of any of them. */
export function settleWholeFile(placed: readonly Placed[], style: ColumnStyle, findings: Findings): OpeningBalance[] {
  const entries = placed.map(({ entry }) => entry);
  const sections = sectionsOf('', entries, style);
  const readings = sections.map(({ readings: [best] }) => best);
  const isRunning = judgeColumn(sections).kind === 'running';
  const [broken] = readings.flatMap(({ breaks, missedClosings }) => [...breaks, ...missedClosings]);
  if (broken && isRunning) {
    const { line, stated, expected } = broken;
    const message = `Line ${line} has a balance of ${stated}, but the rows before it give ${expected}, a difference of ${subtractAmounts(expected, stated)}.`;
    findings.add({ code: 'control-total', message });
  }

  const openings = placed.flatMap(({ account, entry }) => {
    const amount = entry.kind === 'opening' && !entry.isUnnamed ? (entry.amount ?? entry.balance) : undefined;
    return amount === undefined || amount === '0.00' ? [] : { account, amount };
  });
  const start = readings[0]?.opening ?? '0.00';
  if (isRunning && start !== '0.00' && openings.length === 0) {
    const message = `The balance column runs over all accounts and starts at ${start}. That opening balance is of no account in the file, and is left out.`;
    findings.add({ code: 'value-left-out', message });
  }
  return openings;
}
