import { compareAmounts, formatPeriod, parsePeriod } from '@crossledger/core';
import { childText, type XmlNode } from '../../xml/parse.js';
import { compareText, isDayOrTimestamp, matchesPattern, readDate } from '../office/values.js';
import { Fault } from '../soap/faults.js';
import type { Variants } from '../variants.js';
import { type CellType, PREFIX } from './columns.js';

/** A query that is refused in the answer's root, not with a fault. */
export class ColumnError extends Error {}

export type Test = (cell: string) => boolean;

function isNumeric(type: CellType): boolean {
  return type === 'Number' || type === 'Decimal' || type === 'Value';
}

function padPeriod(text: string): string | undefined {
  const period = parsePeriod(text);
  return period && formatPeriod(period);
}

/** Orders two values of a column. Codes are text, so 900 comes after 1000. */
export function comparerFor(field: string, type: CellType): (a: string, b: string) => number {
  if (field === 'head.yearperiod') return (a, b) => compareText(padPeriod(a) ?? a, padPeriod(b) ?? b);
  return isNumeric(type)
    ? (a, b) => compareAmounts(a || '0', b || '0')
    : (a, b) => compareText(a.toUpperCase(), b.toUpperCase());
}

function boundOf(text: string, field: string, type: CellType, timeOfDay: string): string | undefined {
  if (field === 'head.yearperiod') return padPeriod(text);
  if (type === 'Datetime') return isDayOrTimestamp(text) ? (text + timeOfDay).slice(0, 14) : undefined;
  if (type === 'Date') return readDate(text) && text;
  return !isNumeric(type) || /^-?\d+(\.\d+)?$/.test(text) ? text : undefined;
}

/** The values that stand for more than themselves. */
function widened(field: string, value: string): Test | undefined {
  const wanted = value.toLowerCase();
  if (field === 'head.status') {
    if (wanted === 'normal') return (cell) => cell === 'temporary' || cell === 'final';
    if (!/^(draft|temporary|final|inuse)$/.test(wanted)) throw new ColumnError(`Status ${value} bestaat niet.`);
  }
  if (field.includes('regime')) return (cell) => cell === 'Generic' || cell.toLowerCase() === wanted;
  return undefined;
}

/** The test that a column's operator asks for, if any. An operator without values filters nothing. */
export function criterionOf(node: XmlNode, field: string, type: CellType, variants: Variants): Test | undefined {
  const operator = childText(node, 'operator') || 'none';
  const [from, to] = [childText(node, 'from') ?? '', childText(node, 'to') ?? ''];
  if (!/^(none|equal|between|notbetween|like)$/.test(operator)) throw new Fault(100, `Unknown operator ${operator}.`);
  if (from.length > 40 || to.length > 40) throw new ColumnError(`Een waarde voor ${PREFIX}${field} is te lang.`);
  if (operator === 'none' || (from === '' && to === '')) return undefined;
  if (operator === 'like') return (cell) => matchesPattern(from, cell);

  const bound = (text: string, timeOfDay: string): string => {
    const value = boundOf(text, field, type, timeOfDay);
    if (value === undefined) throw new ColumnError(`Waarde ${text} is ongeldig voor veld ${PREFIX}${field}.`);
    return value;
  };
  const compare = comparerFor(field, type);
  const low = bound(from, '000000');
  if (operator === 'equal') return widened(field, from) ?? ((cell) => compare(cell, low) === 0);
  if (to === '') throw new Fault(100, `The operator ${operator} needs a value in to.`);
  const high = bound(to, variants.dayAsUpperBound === 'midnight' ? '000000' : '235959');
  return (cell) => (compare(low, cell) <= 0 && compare(cell, high) <= 0) === (operator === 'between');
}
