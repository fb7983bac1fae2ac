import type { CalendarDate } from '@crossledger/core';
import { isCalendarDate, parseDecimal } from '@crossledger/core/adapter';
import { invalid } from './failure.js';

/** A caller's value, short enough for an error text. */
export function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 60));
}

export function readDate(name: string, text: string): CalendarDate {
  return isCalendarDate(text) ? text : invalid(`${name} ${quoted(text)} is not a date in the form yyyy-MM-dd`);
}

export function readInteger(name: string, text: string): number {
  return /^\d{1,9}$/.test(text) ? Number(text) : invalid(`${name} ${quoted(text)} is not a number of at most 9 digits`);
}

/** Takes a comma or a point, and no grouping or exponent. */
export function readDecimal(name: string, text: string, maxDecimals: number): string {
  const parts = /^-?\d{1,15}(?:[.,](\d+))?$/.exec(text) ?? invalid(`${name} ${quoted(text)} is not a decimal number`);
  if ((parts[1]?.length ?? 0) > maxDecimals) invalid(`${name} ${quoted(text)} has more than ${maxDecimals} decimals`);
  return parseDecimal(text.replace(',', '.'));
}

export function readChoice<const T extends string>(name: string, text: string, choices: readonly T[]): T {
  return choices.find((one) => one === text) ?? invalid(`${name} ${quoted(text)} is not one of ${choices.join(', ')}`);
}
