import type { Pass } from '../format.js';
import { columnsOf, type NamedColumns, NamedRow, type RowSource } from '../named-row.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { isBlank, type Row } from '../table/rows.js';

/** With only one of a pair, the amounts of the other side would be lost. */
const AMOUNT_COLUMNS = [
  ['debit', 'credit'],
  ['montant', 'sens'],
];

/** The rows under the column names. */
export async function* namedRows(pass: Pass, source: RowSource): AsyncGenerator<NamedRow[]> {
  let table: NamedColumns | undefined;

  function take(row: Row): NamedRow[] {
    if (isBlank(row)) return [];
    if (table !== undefined) return [new NamedRow(table, row)];
    const columns = columnsOf(row);
    if (!AMOUNT_COLUMNS.some((pair) => pair.every((name) => columns.has(name)))) {
      throw badFile(`${pass.name} is a FEC without the columns Debit and Credit, or Montant and Sens.`, EXPORT_AGAIN);
    }
    table = { fileName: pass.name, columns, decimal: source.decimal };
    return [];
  }

  for await (const rows of source.rows(pass)) yield rows.flatMap(take);
}
