import { type Amount, addAmounts, type Finding, subtractAmounts } from '@crossledger/core';
import { badFile, option, quoted } from '../refusals.js';
import { cellText } from '../table/rows.js';
import type { DateOrder } from './dates.js';
import { amountOf, type Entry } from './entries.js';
import type { Figure } from './figures.js';
import { type WrittenPeriod, writtenPeriod } from './periods.js';
import type { Plan } from './plan.js';
import type { BalanceTable } from './table.js';

/** An account's figures in one row. Any two of the three come with the third. */
export interface RowFigures {
  readonly opening?: Amount;
  readonly movement?: Amount;
  readonly closing?: Amount;
}

/** An account without a code goes by its name. */
export const accountOf = ({ code, name }: Entry): string => code ?? name;

export function rowFigures(entry: Entry, plan: Plan): RowFigures {
  const sum = (figures: readonly Figure[]): Amount | undefined =>
    figures.length > 0 ? amountOf(entry, figures) : undefined;
  const [opening, movement, closing] = [plan.opening, plan.movement, plan.closing].map(sum);
  return {
    opening: opening ?? (closing && movement && subtractAmounts(closing, movement)),
    movement: movement ?? (closing && opening && subtractAmounts(closing, opening)),
    closing: closing ?? (opening && movement && addAmounts(opening, movement)),
  };
}

/** What is wrong with the arithmetic of one row. */
export function rowFindings(entry: Entry, plan: Plan): Finding[] {
  const { opening, movement, closing } = rowFigures(entry, plan);
  const account = accountOf(entry);
  const place = `On line ${entry.row.line}, account ${account}`;
  const findings: Finding[] = [];
  if (opening && movement && addAmounts(opening, movement) !== closing) {
    const message = `${place} has a closing balance of ${closing}, but its opening balance and movement give ${addAmounts(opening, movement)}.`;
    findings.push({ code: 'closing-balance', message, account });
  }
  const months = plan.months?.map(({ figure }) => figure) ?? [];
  const [found, stated] = plan.monthsAreBalances
    ? [amountOf(entry, months.slice(-1)), closing]
    : [amountOf(entry, months), movement];
  if (months.length > 0 && found !== stated) {
    findings.push({
      code: 'control-total',
      message: `${place} has ${stated} in all, but its months give ${found}.`,
      account,
    });
  }
  return findings;
}

function textsOf({ row }: Entry, { columns }: BalanceTable, ...labels: readonly string[]): string[] {
  return columns.filter(({ label = '' }) => labels.includes(label)).map(({ at }) => cellText(row.cells[at]));
}

export function periodOf(entry: Entry, table: BalanceTable, order: DateOrder): WrittenPeriod | undefined {
  const period = textsOf(entry, table, 'period')
    .map((text) => writtenPeriod(text, order))
    .find(Boolean);
  const year = Number(/^\d{4}/.exec(textsOf(entry, table, 'year')[0] ?? '')?.[0]) || undefined;
  return period && { ...period, year: period.year ?? year };
}

/** A trial balance has each account once, or once per period or cost centre. Other repeats are journal lines. */
export function checkNoRepeats(name: string, accounts: readonly Entry[], table: BalanceTable): void {
  const lines = new Map<string, number>();
  for (const entry of accounts) {
    const year = textsOf(entry, table, 'period').length > 0 ? textsOf(entry, table, 'year') : [];
    const key = JSON.stringify([accountOf(entry), year, textsOf(entry, table, 'period', 'dimension')]);
    const earlier = lines.get(key);
    lines.set(key, entry.row.line);
    if (earlier === undefined) continue;
    throw badFile(
      `${name} has account ${quoted(accountOf(entry))} on lines ${earlier} and ${entry.row.line}, so it is no trial balance, and as a list of journals it has no dates.`,
      `Name the column that tells such rows apart, with ${option('column', 'date=HEADER')}, period=HEADER or costCentre=HEADER.`,
    );
  }
}
