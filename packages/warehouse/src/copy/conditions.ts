import { CrossledgerError } from '@crossledger/core';
import { identifier } from '../duckdb.js';
import { type Column, TABLES, type TableName } from '../tables.js';

/** Numbers and dates are text here too, so that no cent passes through a float. */
export type Value = string | boolean | null;
export type Comparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'contains' | 'startswith' | 'endswith';

/** `null` equals only `null`, and is neither less nor more than anything. */
export type Condition =
  | { readonly and: readonly Condition[] }
  | { readonly or: readonly Condition[] }
  | { readonly not: Condition }
  | { readonly column: string; readonly is: Comparison; readonly value: Value; readonly fold?: 'lower' | 'upper' };

const OPERATORS = { lt: '<', le: '<=', gt: '>', ge: '>=' };
const FUNCTIONS = { contains: 'contains', startswith: 'starts_with', endswith: 'ends_with' };
const NUMBER = 'DECIMAL(38, 10)';
const CASTS = { text: 'VARCHAR', boolean: 'BOOLEAN', date: 'DATE', integer: NUMBER, amount: NUMBER, decimal: NUMBER };

export function columnOf(table: TableName, name: string): Column {
  const column = TABLES[table].columns.find((one) => one.name === name);
  if (column === undefined)
    throw new CrossledgerError('invalid-input', `The table ${table} has no column ${JSON.stringify(name)}.`);
  return column;
}

/** The SQL for a condition. Its values go into `values`, and never into the text. */
export function conditionSql(table: TableName, condition: Condition, values: Value[]): string {
  const joined = (parts: readonly Condition[], word: string, none: string): string =>
    `(${parts.map((part) => conditionSql(table, part, values)).join(` ${word} `) || none})`;
  if ('and' in condition) return joined(condition.and, 'AND', 'true');
  if ('or' in condition) return joined(condition.or, 'OR', 'false');
  if ('not' in condition) return `(NOT ${conditionSql(table, condition.not, values)})`;

  const { is, value, fold } = condition;
  const { name, type } = columnOf(table, condition.column);
  const column = fold ? `${fold === 'lower' ? 'lower' : 'upper'}(${identifier(name)})` : identifier(name);
  if (value === null)
    return is === 'ne'
      ? `(${column} IS NOT NULL)`
      : is === 'eq' || is === 'le' || is === 'ge'
        ? `(${column} IS NULL)`
        : 'false';
  const parameter = `CAST($${values.push(value)} AS ${CASTS[type]})`;
  if (is === 'ne') return `(${column} IS DISTINCT FROM ${parameter})`;
  if (is === 'contains' || is === 'startswith' || is === 'endswith') return `${FUNCTIONS[is]}(${column}, ${parameter})`;
  return `(${column} IS NOT NULL AND ${column} ${is === 'eq' ? '=' : OPERATORS[is]} ${parameter})`;
}
