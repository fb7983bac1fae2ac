import { type Amount, type CalendarDate, CrossledgerError, parseAmount } from '@crossledger/core';
import { isCalendarDate, parseDecimal } from '@crossledger/core/adapter';

/** For an answer that is well-formed but is not what was asked for. */
export function unexpected(what: string, retryable = false): CrossledgerError {
  const hint = retryable ? 'Try again.' : 'Report this, with the output of `crossledger doctor`.';
  return new CrossledgerError('bad-response', `Twinfield's answer ${what}.`, { hint, retryable });
}

function unreadable(text: string | undefined, field: string): CrossledgerError {
  return unexpected(text ? `has ${JSON.stringify(text.slice(0, 40))} as ${field}` : `lacks ${field}`);
}

export function required(text: string | undefined, field: string): string {
  if (!text) throw unreadable(text, field);
  return text;
}

export function readAmount(text: string | undefined, field: string): Amount {
  try {
    return parseAmount(text ?? '');
  } catch {
    throw unreadable(text, field);
  }
}

export function readDecimal(text: string | undefined, field: string): string {
  return parseDecimal(readAmount(text, field));
}

export function readInteger(text: string | undefined, field: string): number {
  if (!/^\d{1,9}$/.test(text ?? '')) throw unreadable(text, field);
  return Number(text);
}

/** From `20260310`, or from the start of `2026-03-10T00:00:00`. */
export function readDate(text: string | undefined, field: string): CalendarDate {
  const date = text?.replace(/^(\d{4})-?(\d\d)-?(\d\d)(T.*|\d{6})?$/, '$1-$2-$3') ?? '';
  if (!isCalendarDate(date)) throw unreadable(text, field);
  return date;
}

export function optionalDate(text: string | undefined, field: string): CalendarDate | undefined {
  return text ? readDate(text, field) : undefined;
}

export function wireDate(date: CalendarDate): string {
  return date.replaceAll('-', '');
}

/** `yyyyMMddHHmmss` in UTC. */
export function wireTimestamp(time: number): string {
  return new Date(time).toISOString().replace(/\D/g, '').slice(0, 14);
}

/** The code `#` stands for no VAT. */
export function readVatCode(text: string | undefined): string | undefined {
  return text && text !== '#' ? text : undefined;
}
