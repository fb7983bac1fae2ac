import type { Amount, CalendarDate, Finding, JournalField, JournalTotals } from '@crossledger/core';

export interface SideSummary extends JournalTotals {
  /** The source's own inconsistencies. They are not differences between the sides. */
  readonly findings: readonly Finding[];
}

export interface BalanceRow {
  readonly account: string;
  readonly name?: string;
  readonly left: Amount;
  readonly right: Amount;
  /** Right minus left. */
  readonly difference: Amount;
}

export interface Difference {
  readonly kind: 'amount' | 'date' | 'period' | 'party' | 'dimension';
  readonly account?: string;
  /** What this adds to the account's `difference`. */
  readonly amount?: Amount;
  readonly left?: string;
  readonly right?: string;
}

export interface Match {
  readonly left: readonly string[];
  readonly right: readonly string[];
  readonly status: 'matched' | 'different' | 'suggested';
  readonly rule: 'marker' | 'identical';
  readonly differences: readonly Difference[];
}

/** What a person needs to recognise a journal. */
export interface JournalSummary {
  readonly date: CalendarDate;
  readonly reference?: string;
  readonly description?: string;
  readonly lines: readonly { readonly account: string; readonly amount: Amount }[];
}

export interface Report {
  readonly version: 1;
  readonly agrees: boolean;
  readonly left: SideSummary;
  readonly right: SideSummary;
  readonly balances: readonly BalanceRow[];
  readonly matches: readonly Match[];
  readonly unmatched: { readonly left: readonly string[]; readonly right: readonly string[] };
  /** By id: the journals that are unmatched or differ. */
  readonly journals: {
    readonly left: Readonly<Record<string, JournalSummary>>;
    readonly right: Readonly<Record<string, JournalSummary>>;
  };
  /** Fields that were not compared, because one side cannot hold them. */
  readonly leftOut: readonly JournalField[];
}
