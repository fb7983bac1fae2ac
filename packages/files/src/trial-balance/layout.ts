import { compact } from '@crossledger/core/adapter';
import type { TableLayout } from '../table/layout.js';
import type { Column } from './columns.js';
import type { Figure } from './figures.js';
import type { Plan } from './plan.js';
import type { BalanceTable } from './table.js';

type Role = NonNullable<TableLayout['columns'][number]['role']>;

/** The role of each column that is read, as the `columns` option would name it. */
export function columnRoles({ columns, account, name }: BalanceTable, plan: Plan): TableLayout['columns'] {
  const roles = new Map<Column | undefined, Role>();
  function assign(figures: readonly Figure[], single: Role, debit: Role, credit: Role): void {
    for (const figure of figures) {
      roles.set(figure.column, figure.credit ? debit : single).set(figure.credit, credit);
      for (const mark of figure.marks) roles.set(mark, 'side');
    }
  }
  const months = plan.months?.map(({ figure }) => figure) ?? [];
  assign(plan.opening, 'opening', 'openingDebit', 'openingCredit');
  assign([...plan.movement, ...(plan.monthsAreBalances ? [] : months)], 'movement', 'debit', 'credit');
  assign([...plan.closing, ...(plan.monthsAreBalances ? months : [])], 'closing', 'closingDebit', 'closingCredit');
  for (const column of columns)
    if (column.label === 'period' || column.label === 'year') roles.set(column, column.label);
  roles.set(name, 'accountName').set(account, 'account');
  return columns.map((column) => compact({ header: column.header, role: roles.get(column) }));
}
