import { createHash } from 'node:crypto';
import type { CalendarDate } from '@crossledger/core';
import { isCalendarDate } from '@crossledger/core/adapter';
import { type Attributes, type Markup, tag } from '../../xml/write.js';

export interface Named {
  readonly code: string;
  readonly name: string;
}

export const USER: Named = { code: 'MOCK', name: 'Mock user' };

export function wireDate(date: CalendarDate): string {
  return date.replaceAll('-', '');
}

/** Reads `yyyyMMdd`; nothing for any other text, or for a day that does not exist. */
export function readDate(text: string): CalendarDate | undefined {
  const date = `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`;
  return isCalendarDate(date) ? date : undefined;
}

/** `yyyyMMddHHmmss`, in UTC. */
export function wireTimestamp(time: number): string {
  return new Date(time).toISOString().replace(/\D/g, '').slice(0, 14);
}

export function isDayOrTimestamp(text: string): boolean {
  return /^\d{8}(([01]\d|2[0-3])[0-5]\d[0-5]\d)?$/.test(text) && readDate(text.slice(0, 8)) !== undefined;
}

/** The same GUID for the same name, on every run. */
export function guidOf(name: string): string {
  const hex = createHash('sha256').update(name).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

export function shortName(name: string): string {
  return [...name].slice(0, 20).join('');
}

export function namesOf({ name }: Named): Attributes {
  return { name, shortname: shortName(name) };
}

/** A code as text, with its names as attributes. */
export function namedTag(element: string, value: Named, attributes?: Attributes): Markup {
  return tag(element, value.code, { ...namesOf(value), ...attributes });
}

/** Matches a whole text against a pattern with `*` and `?`, ignoring case. */
export function matchesPattern(pattern: string, text: string): boolean {
  const [wanted, given] = [pattern.toLowerCase(), text.toLowerCase()];
  // Only the last star is ever retried. A regular expression would take exponential time on many stars.
  let [p, t, star, retry] = [0, 0, -1, 0];
  while (t < given.length) {
    if (wanted[p] === '*') [star, retry] = [p++, t];
    else if (wanted[p] === '?' || wanted[p] === given[t]) [p, t] = [p + 1, t + 1];
    else if (star < 0) return false;
    else [p, t] = [star + 1, ++retry];
  }
  while (wanted[p] === '*') p++;
  return p === wanted.length;
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
