import { type Amount, negateAmount, sumAmounts } from '@crossledger/core';
import type { AccountStatement, Report, Side } from '@crossledger/reconcile';
import { count } from './text.js';
import { accountLabel } from './words.js';

type Item = AccountStatement['items'][number];

/** One line of a reconciliation statement. */
export interface StatementRow {
  readonly kind: 'balance' | 'heading' | 'item' | 'total';
  readonly label: string;
  readonly amount?: Amount;
  readonly date?: string;
  /** Its age, and when it cleared. */
  readonly remark?: string;
  /** That of its open point. */
  readonly key?: string;
}

export interface StatementTable {
  readonly title: string;
  readonly rows: readonly StatementRow[];
}

const other = (side: Side): Side => (side === 'left' ? 'right' : 'left');

function itemRow(
  { key, date, age, reference, description = '', clearedOn, group }: Item,
  amount: Amount,
): StatementRow {
  const isAged = age !== undefined && (group === 'in-transit' || group === 'missing');
  const remarks = [
    isAged && count(age, 'day'),
    clearedOn && `${group === 'in-transit' ? 'cleared' : 'booked'} ${clearedOn}`,
  ];
  const label = [reference && !description.includes(reference) && reference, description].filter(Boolean).join(' ');
  return { kind: 'item', key, date, label: label || key, amount, remark: remarks.filter(Boolean).join(', ') };
}

/** A side's balance, the items that it lacks under their headings, and what that comes to. */
function part(opening: StatementRow, side: Side, groups: readonly [string, Item[]][]): StatementRow[] {
  const towardsOther = ({ amount }: Item): Amount => (side === 'left' ? amount : negateAmount(amount));
  const rows = groups.flatMap(([label, items]): StatementRow[] =>
    items.length === 0 ? [] : [{ kind: 'heading', label }, ...items.map((item) => itemRow(item, towardsOther(item)))],
  );
  const amount = sumAmounts([opening, ...rows].flatMap((row) => row.amount ?? []));
  return rows.length === 0 ? [opening] : [opening, ...rows, { kind: 'total', label: 'Adjusted', amount }];
}

function revaluationRows({ revaluations }: AccountStatement, where: (side: Side) => string): StatementRow[] {
  return (['left', 'right'] as const).flatMap((side): StatementRow[] => {
    const own = revaluations.filter((one) => one.side === side);
    const label = `Exchange differences ${where(side)}, in its own currency (not counted)`;
    const rows = own.map(
      ({ id, date, description, amount }): StatementRow => ({ kind: 'item', label: description ?? id, date, amount }),
    );
    return own.length === 0 ? [] : [{ kind: 'heading', label }, ...rows];
  });
}

function tableOf(statement: AccountStatement, report: Report): StatementTable {
  const { account, date, bank, items } = statement;
  const row = report.balances.find((one) => one.account === account);
  const figures = row?.closing ?? row;
  const [first, second] = [bank ?? 'right', other(bank ?? 'right')];
  const where = (side: Side): string =>
    bank === undefined ? `in ${report[side].name ?? side}` : side === bank ? 'at the bank' : 'in the books';
  const balance = (side: Side): StatementRow => ({
    kind: 'balance',
    label: `${row?.closing ? 'Balance' : 'Movement'} ${where(side)}`,
    amount: figures?.[side],
  });
  const only = (side: Side, group: Item['group']): Item[] =>
    items.filter((one) => one.group === group && one.side === side);
  const lackedBy = (side: Side): [string, Item[]][] => [
    [`In transit: ${where(other(side))}, and not yet ${where(side)}`, only(other(side), 'in-transit')],
    [`Missing: ${where(other(side))}, and not ${where(side)}`, only(other(side), 'missing')],
  ];
  const inGroup = (group: Item['group']): Item[] => items.filter((one) => one.group === group);
  const differences: [string, Item[]][] = [
    ['Other amounts, fees and duplicates', inGroup('different')],
    ['Exchange differences', inGroup('exchange')],
    ['From before the range, and not traced to an entry', inGroup('opening')],
  ];
  return {
    title: [
      accountLabel(account, row?.mappedFrom),
      row?.name,
      date && `at ${date}`,
      report.currency && `in ${report.currency}`,
    ]
      .filter(Boolean)
      .join(' '),
    rows: [
      ...part(balance(first), first, lackedBy(first)),
      ...part(balance(second), second, [...lackedBy(second), ...differences]),
      ...revaluationRows(statement, where),
    ],
  };
}

/** For each compared account: each side's balance, brought to the same figure by what that side lacks. */
export const statementTables = (report: Report): StatementTable[] =>
  (report.statements ?? []).map((statement) => tableOf(statement, report));

/** At most that many items under each heading. One row stands for the rest, so that the figures still add up. */
export function abridged({ title, rows }: StatementTable, most: number): StatementTable {
  const runs: StatementRow[][] = [];
  for (const row of rows) {
    if (row.kind === 'item' && runs.at(-1)?.[0]?.kind === 'item') runs.at(-1)?.push(row);
    else runs.push([row]);
  }
  const shorten = (run: readonly StatementRow[]): readonly StatementRow[] => {
    const rest = run.slice(most);
    const amount = sumAmounts(rest.flatMap((row) => row.amount ?? []));
    return rest.length < 2
      ? run
      : [...run.slice(0, most), { kind: 'item', label: `${rest.length.toLocaleString('en')} more`, amount }];
  };
  return { title, rows: runs.flatMap(shorten) };
}
