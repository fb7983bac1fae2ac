import type { JournalField } from '@crossledger/core';
import { compact, JOURNAL_FIELDS } from '@crossledger/core/adapter';
import type { Format, Pass } from '../format.js';
import type { Content } from '../input/content.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted, USE_A_KNOWN_FORMAT } from '../refusals.js';
import { openWorkbook } from '../workbook/open.js';
import { bestHeader, type Columns, missingRole } from './columns.js';
import { csvRows, previews } from './csv.js';
import { type Reading, settleReading } from './numbering.js';
import { readLedgerTable, type Table } from './read.js';
import { rehearsed } from './rehearsal.js';
import { type ColumnRole, ROLES } from './roles.js';

const FIELD_ROLES: Readonly<Partial<Record<JournalField, readonly ColumnRole[]>>> = {
  daybook: ['daybook'],
  period: ['period'],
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

type Candidate = Omit<Table, 'columns'> & { readonly columns: ReturnType<typeof bestHeader> };

/** A text under each separator, or each sheet of a workbook. */
async function candidates(content: Content, options: LedgerFileOptions): Promise<Candidate[]> {
  if ('head' in content) {
    return previews(content.head, options.separator).map(({ separator, rows }) => ({
      separator,
      columns: bestHeader(rows, options.columns),
      rows: (pass) => csvRows(pass.name, pass.text(), separator),
    }));
  }
  const found: Candidate[] = [];
  for (const sheet of await openWorkbook(content, options)) {
    const columns = bestHeader(await sheet.firstRows(options.signal), options.columns);
    found.push({ sheet: sheet.name, columns, rows: ({ signal }) => sheet.rows(signal) });
  }
  return found;
}

async function findTable(content: Content, options: LedgerFileOptions): Promise<Table> {
  const size = ({ columns }: Candidate): number =>
    Object.keys(columns?.at ?? {}).length * 1000 + (columns?.headers.length ?? 0);
  const all = (await candidates(content, options)).sort((a, b) => size(b) - size(a));
  const tables = all.flatMap(({ columns, ...rest }) =>
    columns && !columns.unknown && !missingRole(columns) ? { ...rest, columns } : [],
  );
  const [table, second] = tables;
  if (table && second?.sheet !== undefined) {
    const names = tables.map(({ sheet = '' }) => quoted(sheet)).join(', ');
    throw badFile(
      `${content.name} has several sheets with journals: ${names}.`,
      `Choose one with ${option('sheet', 'NAME')}.`,
    );
  }
  if (table?.columns.rivals) {
    const { role, headers } = table.columns.rivals;
    throw badFile(
      `${content.name} has more than one column for ${role}: ${headers.map(quoted).join(', ')}.`,
      `Name the one in the company's currency with --column ${role}=HEADER.`,
    );
  }
  if (table) return table;

  const nearest = all[0]?.columns;
  const headers = nearest?.headers.filter(Boolean).slice(0, 12).map(quoted).join(', ');
  if (nearest?.unknown)
    throw badFile(`${content.name} has no column ${quoted(nearest.unknown)}.`, `Line ${nearest.line} has ${headers}.`);
  if (nearest && Object.keys(nearest.at).length >= 2) {
    const message = `${content.name} has no column that is known as ${missingRole(nearest)}: line ${nearest.line} has ${headers}.`;
    throw badFile(message, 'Name the columns, as in --column amount=HEADER.');
  }
  throw badFile(
    `${content.name} is not a ledger file that Crossledger knows: ${headers ? `line ${nearest?.line} has ${headers}` : 'it has no rows'}.`,
    `For a table with other headers, name the columns, as in --column date=HEADER. ${USE_A_KNOWN_FORMAT}`,
  );
}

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
      const notes = at.number === undefined ? [...found, unnumbered] : found;
      return compact({ separator, sheet, headerLine: columns.line, columns: roles, decimal, dateOrder, signs, notes });
    },
  };
}
