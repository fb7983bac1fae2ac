import type { FilterField } from '@crossledger/core';
import { filesOf, type Version } from '../copy/versions.js';
import { identifier, literal, parquet } from '../duckdb.js';
import { sqlType, TABLE_NAMES, TABLES, type TableName } from '../tables.js';

const RESERVED = ['main', 'memory', 'temp', 'system', 'information_schema', 'pg_catalog'];
const FILTERED_COLUMNS: Readonly<Record<string, FilterField>> = {
  date: 'date',
  period: 'period',
  account: 'account',
  daybook: 'daybook',
  status: 'status',
};

export interface Schema {
  readonly name: string;
  readonly version: Version;
}

/** SQL ignores case and has names of its own, so a connection's name gets an underscore where it would collide. */
export function schemasOf(versions: readonly Version[]): Schema[] {
  const taken = new Set(RESERVED);
  return versions.map((version) => {
    let { name } = version.manifest;
    while (taken.has(name.toLowerCase())) name += '_';
    taken.add(name.toLowerCase());
    return { name, version };
  });
}

const rowsOf = (version: Version, table: TableName): string => parquet(filesOf(version, table));

function overAll(schemas: readonly Schema[], select: (version: Version) => string): string {
  return schemas
    .map(({ version }) => `SELECT ${literal(version.manifest.name)} AS "connection", * FROM (${select(version)})`)
    .join(' UNION ALL ');
}

function trialBalance(version: Version): string {
  return `SELECT account, name, nullif(${literal(version.manifest.company.currency ?? '')}, '') AS currency, opening, debit, credit, opening + debit - credit AS balance
    FROM (SELECT account, coalesce(opening, 0) AS opening, coalesce(debit, 0) AS debit, coalesce(credit, 0) AS credit
      FROM (SELECT account, sum(debit) AS debit, sum(credit) AS credit FROM ${rowsOf(version, 'lines')} GROUP BY account)
      FULL JOIN (SELECT account, sum(amount) AS opening FROM ${rowsOf(version, 'opening_balances')} GROUP BY account) USING (account))
    LEFT JOIN (SELECT code AS account, name FROM ${rowsOf(version, 'accounts')}) USING (account) ORDER BY account`;
}

const values = (columns: string, rows: readonly (readonly string[])[]): string =>
  `FROM (VALUES ${rows.map((row) => `(${row.join(', ')})`).join(', ')}) AS t(${columns})`;

function catalogue(schemas: readonly Schema[]): string {
  const rows = schemas.flatMap(({ name, version: { manifest } }) =>
    TABLE_NAMES.flatMap((table) => {
      const { filters } = manifest.capabilities;
      const applied =
        table === 'balances' ? filters.balances : table === 'journals' || table === 'lines' ? filters.journals : [];
      return TABLES[table].columns.map((column) => [
        ...[name, table, column.name, sqlType(column.type, manifest.precision)].map(literal),
        String(applied.some((field) => field === FILTERED_COLUMNS[column.name])),
        literal(TABLES[table].description),
      ]);
    }),
  );
  return values('"connection", "table", "column", type, "filteredAtSource", description', rows);
}

function connections(schemas: readonly Schema[]): string {
  const rows = schemas.map(
    ({
      version: {
        number,
        manifest: { name, company, syncedAt, journals, lines },
      },
    }) => [
      ...[name, company.name, company.currency].map((text) => (text === undefined ? 'NULL' : literal(text))),
      `${literal(syncedAt.slice(0, 19))}::TIMESTAMP`,
      ...[number, journals, lines].map(String),
    ],
  );
  return values('"connection", company, currency, "syncedAt", version, journals, lines', rows);
}

/** The statements that make the views. Only those that the query can mean are made, since each opens its files. */
export function viewStatements(schemas: readonly Schema[], query: string): string[] {
  if (schemas.length === 0) return [];
  const text = query.toLowerCase();
  const mentions = (name: string): boolean =>
    /information_schema|duckdb_|\bshow\b/.test(text) || text.includes(name.toLowerCase().replaceAll('"', '""'));
  const selects = new Map<string, (version: Version) => string>(
    TABLE_NAMES.map((table) => [table, (version) => `FROM ${rowsOf(version, table)}`]),
  );
  selects.set('trial_balance', trialBalance);
  const wanted = [...selects].filter(([name]) => mentions(name));
  const isUnqualified = (name: string): boolean =>
    new RegExp(`(?<!\\."?)\\b${name}\\b|main"?\\.|information_schema|duckdb_|\\bshow\\b`).test(text);
  return [
    ...schemas
      .filter(({ name }) => mentions(name))
      .flatMap(({ name, version }) => [
        `CREATE SCHEMA ${identifier(name)}`,
        ...wanted.map(([view, select]) => `CREATE VIEW ${identifier(name)}.${view} AS ${select(version)}`),
      ]),
    ...wanted
      .filter(([view]) => isUnqualified(view))
      .map(([view, select]) => `CREATE VIEW main.${view} AS ${overAll(schemas, select)}`),
    ...(mentions('catalogue') ? [`CREATE VIEW main.catalogue AS ${catalogue(schemas)}`] : []),
    ...(mentions('connections') ? [`CREATE VIEW main.connections AS ${connections(schemas)}`] : []),
  ];
}
