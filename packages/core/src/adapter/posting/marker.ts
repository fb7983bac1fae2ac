import { createHash } from 'node:crypto';
import type { Invoice } from '../../model/invoice.js';
import type { JournalDraft } from '../../model/journal.js';
import type { DimensionRef } from '../../model/values.js';

// Markers stay in users' books for good. Nothing that feeds a digest here may change under the prefix CL1.
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const MARKER = /^CL1-[0-9a-z]{12}-[0-9a-z]{6}(?= |$)/i;

export const MARKER_LENGTH = 23;

function digest(text: string, length: number): string {
  const bytes = createHash('sha256').update(text, 'utf8').digest().subarray(0, length);
  return Array.from(bytes, (byte) => ALPHABET[byte % 32]).join('');
}

/** Splits a text that was read into the marker at its start, if any, and the user's own words. */
export function liftMarker(text: string | undefined): { readonly marker?: string; readonly text?: string } {
  if (!text) return {};
  if (!MARKER.test(text)) return { text };
  const marker = `CL1${text.slice(3, MARKER_LENGTH).toLowerCase()}`;
  const rest = text.slice(MARKER_LENGTH + 1);
  return rest === '' ? { marker } : { marker, text: rest };
}

/** Puts the marker first, where cutting a text to length cannot reach it. */
export function withMarker(marker: string, text: string | undefined): string {
  return text ? `${marker} ${text}` : marker;
}

/** The part of a marker that stands for a key. A marker, given as the key, stands for the key that made it. */
export function markerKey(key: string): string {
  return key.length === MARKER_LENGTH && MARKER.test(key) ? key.slice(4, 16).toLowerCase() : digest(key, 12);
}

export function createMarker(key: string, content: string): string {
  return `CL1-${markerKey(key)}-${digest(content, 6)}`;
}

/** Absent and empty count as the same. */
function row(...values: readonly (string | number | undefined)[]): string {
  return JSON.stringify(values.map((value) => String(value ?? '')));
}

function dimensionRows(dimensions: readonly DimensionRef[] = []): string[] {
  return dimensions.map(({ type, code, amount }) => row(type, code, amount)).sort();
}

/** What makes two checked drafts the same entry. The order of the lines and the status do not count. */
export function journalContent(draft: JournalDraft): string {
  const { date, period, daybook, reference, description } = draft;
  const lines = draft.lines.map(({ account, amount, description, party, tax, foreign, dimensions }) =>
    row(
      account,
      amount,
      description,
      party?.role,
      party?.code,
      tax?.code,
      foreign?.currency,
      foreign?.amount,
      ...dimensionRows(dimensions),
    ),
  );
  return [row('journal', date, period?.year, period?.number, daybook, reference, description), ...lines.sort()].join(
    '\n',
  );
}

export function invoiceContent(invoice: Invoice): string {
  const { kind, number, party, date, dueDate, period, daybook, controlAccount, foreignCurrency, description } = invoice;
  const lines = invoice.lines.map(({ account, amount, foreignAmount, description, tax, dimensions }) =>
    row(account, amount, foreignAmount, description, tax?.code, tax?.rate, tax?.amount, ...dimensionRows(dimensions)),
  );
  const head = row(
    kind,
    number,
    party,
    date,
    dueDate,
    period?.year,
    period?.number,
    daybook,
    controlAccount,
    foreignCurrency,
    description,
  );
  return [head, ...lines.sort()].join('\n');
}
