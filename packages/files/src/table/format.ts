import type { JournalField } from '@crossledger/core';
import { compact, JOURNAL_FIELDS } from '@crossledger/core/adapter';
import type { Format, Pass } from '../format.js';
import type { Content } from '../input/content.js';
import type { LedgerFileOptions } from '../options.js';
import type { Columns } from './columns.js';
import { findTable } from './find-table.js';
import { type Reading, settleReading } from './numbering.js';
import { readLedgerTable } from './read.js';
import { rehearsed } from './rehearsal.js';
import { type ColumnRole, ROLES } from './roles.js';

const FIELD_ROLES: Readonly<Partial<Record<JournalField, readonly ColumnRole[]>>> = {
  daybook: ['daybook'],
  period: ['period'],
  status: ['status'],
  reference: ['reference'],
  description: ['description', 'dateOrAccount'],
  'line.description': ['description', 'dateOrAccount'],
  'line.reference': ['reference'],
  'line.date': ['date', 'dateOrAccount'],
  'line.party': ['party', 'customer', 'supplier', 'partyOrCostCentre'],
  'line.dimensions': ['costCentre', 'project', 'partyOrCostCentre'],
  'line.tax': ['taxCode', 'taxRate', 'taxAmount'],
  'line.foreign': ['foreignAmount'],
};

function fieldsHeld({ at, isOwn }: Columns): readonly JournalField[] {
  return JOURNAL_FIELDS.filter((field) => isOwn || FIELD_ROLES[field]?.some((role) => at[role] !== undefined));
}

/** CSV or XLSX, with the columns that this file has. */
export async function tableFormat(content: Content, options: LedgerFileOptions): Promise<Format> {
  const table = await findTable(content, options);
  const { columns, separator, sheet } = table;
  let decided: Reading | undefined;
  async function reading(pass: Pass): Promise<Reading> {
    decided ??= await rehearsed(pass, await settleReading(pass, table, options));
    return decided;
  }

  return {
    name: 'workbook' in content ? content.workbook.format : 'csv',
    holds: fieldsHeld(columns),
    holdsOnly: 'journals',
    hasOpeningBalances: !columns.isOwn,
    async *read(pass) {
      const settled = await reading(pass);
      return yield* readLedgerTable(pass, settled.table, settled.conventions);
    },
    async layout(pass) {
      const settled = await reading(pass);
      const { at } = settled.table.columns;
      const { decimal, dateOrder, signs, notes: found } = settled.conventions;
      const roles = columns.headers.map((header, i) => compact({ header, role: ROLES.find((role) => at[role] === i) }));
      const unnumbered =
        'No column has journal numbers, so rows form a journal until they balance or the date changes; --column number=HEADER names one.';
      const notes = [columns.note ?? [], found, at.number === undefined ? unnumbered : []].flat();
      return compact({ separator, sheet, headerLine: columns.line, columns: roles, decimal, dateOrder, signs, notes });
    },
  };
}
