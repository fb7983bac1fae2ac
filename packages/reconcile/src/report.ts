import type { Amount, CalendarDate, Finding, Journal, JournalField, JournalTotals } from '@crossledger/core';
import type { CodeKind, Mapping } from './mapping/mapping.js';
import type { Decision } from './review/decisions.js';

export type Side = 'left' | 'right';

export interface Sides<T> {
  readonly left: T;
  readonly right: T;
}

export interface SideSummary extends JournalTotals {
  /** As the caller named it, or else the company's name. */
  readonly name?: string;
  /** Whether the lines that were read give the system's own balances. Absent where it has none for the range. */
  readonly complete?: boolean;
  /** The source's own inconsistencies. They are not differences between the sides. */
  readonly findings: readonly Finding[];
}

export interface Gap extends Sides<Amount> {
  /** Right minus left. */
  readonly difference: Amount;
}

/** The movement on a mapped account over the range. */
export interface BalanceRow extends Gap {
  readonly account: string;
  readonly name?: string;
  /** Both are there when opening balances are compared. */
  readonly opening?: Gap;
  readonly closing?: Gap;
}

/** A part of an account's movement, such as that of one month or one party. */
export interface BreakdownRow extends Gap {
  readonly account: string;
  readonly key: string;
}

export interface OpenItemRow extends Gap {
  readonly role: string;
  readonly party: string;
}

export type DifferenceKind =
  | 'missing'
  | 'duplicate'
  | 'amount'
  | 'other-account'
  | 'reversed-sign'
  | 'swapped-digits'
  | 'rounding'
  | 'tax'
  | 'currency'
  | 'cut-off'
  | 'date'
  | 'period'
  | 'party'
  | 'dimension'
  | 'reference'
  | 'opening-balance';

export interface Difference {
  readonly kind: DifferenceKind;
  readonly account?: string;
  /** What this adds to the account's `difference`. Absent where no money moves. */
  readonly amount?: Amount;
  readonly left?: string;
  readonly right?: string;
  /** Within a tolerance, so it does not keep the books from agreeing. */
  readonly tolerated?: true;
}

export type Rule =
  | 'marker'
  | 'identical'
  | 'same-reference'
  | 'date-window'
  | 'group'
  | 'near-miss'
  | 'opening-balance'
  | 'corrected'
  | 'ignored'
  | 'by-hand';

/** The ids of journals that stand for the same entry. */
export interface Match extends Sides<readonly string[]> {
  readonly status: 'matched' | 'different' | 'suggested';
  readonly rule: Rule;
  readonly differences: readonly Difference[];
  /** Members that are dated outside the range, and so count in no total. */
  readonly outside?: Sides<readonly string[]>;
  /** Of a suggestion: other journals that fit as well. */
  readonly alternatives?: Sides<readonly string[]>;
}

/** Why a journal is unmatched, and what it adds to each account's `difference`. */
export interface UnmatchedReason {
  readonly side: Side;
  readonly id: string;
  readonly kind: 'missing' | 'duplicate';
  /** The journal on the same side that it repeats. */
  readonly copyOf?: string;
  readonly differences: readonly Difference[];
}

export interface Cause {
  readonly kind: DifferenceKind;
  /** The matches and unmatched journals that have it. */
  readonly count: number;
  /** The money involved, with each entry counted on one side. */
  readonly amount: Amount;
  /** Its part of the report's `gap`. Negative where it hides part of another cause. */
  readonly share: Amount;
}

export interface Settings {
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  readonly window: number;
  readonly tolerance: Amount;
  readonly dateTolerance: number;
  readonly broughtForward: boolean;
  readonly mapping?: Mapping;
}

export interface Report extends Sides<SideSummary> {
  readonly version: 1;
  readonly agrees: boolean;
  readonly currency?: string;
  readonly options: Settings;
  /** The accounts' differences added up on one side, debit or credit, whichever is larger. The causes' shares sum to it. */
  readonly gap: Amount;
  /** The largest first. */
  readonly causes: readonly Cause[];
  readonly balances: readonly BalanceRow[];
  /** `month` has every row. The others have the rows that differ, and are empty for a field in `leftOut`. */
  readonly breakdowns: Readonly<Record<'month' | 'period' | 'party' | 'dimension', readonly BreakdownRow[]>>;
  /** Today's open amounts per party, when both sides keep them. They do not count for `agrees`. */
  readonly openItems?: readonly OpenItemRow[];
  readonly matches: readonly Match[];
  readonly unmatched: Sides<readonly string[]>;
  readonly unmatchedReasons: readonly UnmatchedReason[];
  /** By id and after mapping: every journal but those that agree one to one. */
  readonly journals: Sides<Readonly<Record<string, Journal>>>;
  /** Codes that one side uses, after mapping, and that the other neither uses nor declares. */
  readonly oneSided: Sides<Readonly<Partial<Record<CodeKind, readonly string[]>>>>;
  /** What was not compared, because one side has none. */
  readonly leftOut: readonly (JournalField | 'openingBalances' | 'openItems')[];
  /** Where a search stopped, what the mapping ignored, and the like. */
  readonly notes: readonly Finding[];
  /** Only after `applyDecisions`. */
  readonly review?: {
    /** The last decision on each open point, by its key. */
    readonly decisions: Readonly<Record<string, Decision>>;
    /** `settled` means that the journals now agree or are gone. */
    readonly lapsed: readonly (Decision & { readonly reason: 'changed' | 'settled' })[];
  };
}
