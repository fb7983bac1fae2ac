import { formatPeriod, type Journal } from '@crossledger/core';
import { labelKey } from '../explain/labels.js';
import { isWithin, type Range } from '../extract/own-balances.js';
import { type Net, netKey, netOf } from '../net.js';
import type { Side } from '../report.js';
import type { Scope } from '../scope.js';

/** A journal with the keys that it is matched on. */
export interface Entry {
  readonly side: Side;
  readonly id: string;
  readonly journal: Journal;
  /** Days since 1970. */
  readonly day: number;
  readonly inRange: boolean;
  /** The net per account. */
  readonly money: string;
  /** The period, parties, dimensions, tax labels and foreign amounts, as far as they are compared. */
  readonly labels: string;
  /** Without case, punctuation or leading zeros. Empty where there is none, and the same holds for `text`. */
  readonly reference: string;
  readonly text: string;
  taken: boolean;
  net: Net | undefined;
}

// What people type where a reference is required and there is none.
const NO_REFERENCE = /^(0*|na|nvt|none|null|geen)$/;

function referenceOf({ reference, lines }: Journal): string {
  const written = reference || lines.flatMap((line) => line.reference || []).sort()[0];
  if (!written) return '';
  const plain = written
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '')
    .replace(/^0+/, '');
  return NO_REFERENCE.test(plain) ? '' : plain;
}

export function toEntries(side: Side, journals: readonly Journal[], scope: Scope, range: Range): Entry[] {
  const days = new Map<string, number>();
  return journals.map((journal) => {
    const { id, date, period, description, lines } = journal;
    let day = days.get(date);
    if (day === undefined) {
      day = Date.parse(date) / 86_400_000;
      days.set(date, day);
    }
    const money = netKey(netOf(lines));
    // Where nothing is left of the money, only the lines themselves tell two entries apart.
    const gross =
      money === ''
        ? lines
            .flatMap(({ account, amount }) => (amount === '0.00' ? [] : `${account}\t${amount}`))
            .sort()
            .join('\n')
        : '';
    return {
      side,
      id,
      journal,
      day,
      inRange: isWithin(range, date),
      money,
      labels: (scope.period && period ? formatPeriod(period) : '') + labelKey(lines, scope) + gross,
      reference: referenceOf(journal),
      text: (description || lines.find((line) => line.description)?.description)?.trim().toLowerCase() ?? '',
      taken: false,
      net: undefined,
    };
  });
}

/** Kept only for the few entries that the first rules leave over. */
export function netOfEntry(entry: Entry): Net {
  entry.net ??= netOf(entry.journal.lines);
  return entry.net;
}

/** One system may put a prefix before the other's number, or cut a long one short. */
export function referencesConflict({ reference: a }: Entry, { reference: b }: Entry): boolean {
  if (a === '' || b === '' || a === b) return false;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const isPrefixed = long.endsWith(short) && /^\D+0*$/.test(long.slice(0, -short.length));
  return !isPrefixed && !(short.length >= 15 && long.startsWith(short));
}

/** `inv#` for INV-1 and INV-2 alike. */
export const referenceShape = ({ reference }: Entry): string => reference.replace(/\d+/g, '#');

export const partiesOf = ({ journal }: Entry): string[] => journal.lines.flatMap(({ party }) => party?.code ?? []);

/** Both name parties, and none in common. */
export function partiesConflict(a: Entry, b: Entry): boolean {
  const [ours, theirs] = [partiesOf(a), new Set(partiesOf(b))];
  return ours.length > 0 && theirs.size > 0 && !ours.some((code) => theirs.has(code));
}
