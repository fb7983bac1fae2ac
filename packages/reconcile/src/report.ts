import type { Amount, CalendarDate, Finding, Journal, JournalField, JournalTotals } from '@crossledger/core';
import type { CodeKind, Mapping } from './align/mapping/mapping.js';
import type { Decision } from './review/decision.js';
import type { Gap, Side, Sides } from './sides.js';

export type { Gap, Side, Sides };

export interface SideSummary extends JournalTotals {
  /** As the caller named it, or else the company's name. */
  readonly name?: string;
  /** Whether the lines that were read give the system's own balances. Absent where it has none for the range. */
  readonly complete?: boolean;
  /** The source has balances and no journals, so the sides are compared by account. */
  readonly balancesOnly?: true;
  /** The source's own inconsistencies. They are not differences between the sides. */
  readonly findings: readonly Finding[];
}

/** The movement on a mapped account over the range, or its closing balance where a side gives nothing else. */
export interface BalanceRow extends Gap {
  readonly account: string;
  readonly name?: string;
  /** The left side's own codes, where the mapping gave them this one. */
  readonly mappedFrom?: readonly string[];
  /** Each is there when it is compared. */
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

/** What the mapping leaves out: an account's balance, or the debits of a daybook's journals. */
export interface IgnoredRow extends Gap {
  readonly kind: 'account' | 'daybook';
  readonly code: string;
}

/**
 * `inconclusive` means that a side misses its own totals or was not read whole, that nobody checked the mapping, or that
 * a year is closed to an account that may not be equity.
 */
export type Verdict = 'agree' | 'agree-within-tolerance' | 'empty' | 'differ' | 'inconclusive';

export type Aspect =
  'openingBalances' | 'movements' | 'closingBalances' | 'openItems' | 'parties' | 'dimensions' | 'tax';

/** Whether one aspect of the books was compared. */
export interface Coverage {
  readonly aspect: Aspect;
  readonly compared: boolean;
  /** Why it was not compared, as a sentence. */
  readonly reason?: string;
  /** A side has, or may have, figures here that nothing checked. Absent where there was nothing to compare. */
  readonly unchecked?: true;
  /** Of open items: how many were not compared. */
  readonly count?: number;
}

/** What the tolerances took for agreement. */
export interface Absorbed {
  /** The differences added up without their signs, each entry counted on one side. */
  readonly amount: Amount;
  /** How many entries, or accounts, have such an amount. */
  readonly entries: number;
  /** How many entries are on another date. */
  readonly dates: number;
  /** The amount is over `toleranceTotal`, so none of it is tolerated. */
  readonly overLimit?: true;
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
  | 'fee'
  | 'cut-off'
  | 'date'
  | 'period'
  | 'party'
  | 'dimension'
  | 'reference'
  | 'description'
  | 'opening-balance'
  | 'balance'
  | 'closing-balance'
  | 'open-item';

export interface Difference {
  readonly kind: DifferenceKind;
  readonly account?: string;
  /** What this adds to the account's `difference`. Absent where no money moves. */
  readonly amount?: Amount;
  readonly left?: string;
  readonly right?: string;
  /** Of a balance that is compared by month: `YYYY-MM`. */
  readonly month?: string;
  /** Within a tolerance, so it does not keep the books from agreeing. */
  readonly tolerated?: true;
}

export type Rule =
  | 'marker'
  | 'identical'
  | 'same-reference'
  | 'date-window'
  | 'same-month'
  | 'group'
  | 'interim'
  | 'reversal'
  | 'closing'
  | 'near-miss'
  | 'opening-balance'
  | 'brought-forward'
  | 'balances'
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
  /** Of a summary that does not add up: the part that accounts for the remainder, or each of those that would. */
  readonly remainderOf?: Sides<readonly string[]>;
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

/** Differences that are alike, and may have one cause. */
export interface Pattern {
  readonly kind: DifferenceKind;
  /** Such as "109 entries are gross in new.csv." */
  readonly message: string;
  readonly count: number;
  /** The money involved, with each entry counted on one side. */
  readonly amount: Amount;
  /** The flag or the mapping row that would settle it, if it is only another way of booking. */
  readonly remedy?: string;
  /** Those of its open points. */
  readonly keys: readonly string[];
}

/** One amount between the two balances of an account. */
export interface StatementItem {
  /** That of its open point. */
  readonly key: string;
  /**
   * `in-transit` is booked on one side and under way to the other. `missing` is on one side only and not under way, as
   * is all that only the bank has. `exchange` is the same foreign amount at another rate, and `different` any other
   * amount. `opening` is a difference from before the range.
   */
  readonly group: 'opening' | 'in-transit' | 'missing' | 'exchange' | 'different';
  readonly kinds: readonly DifferenceKind[];
  /** The side that has it, where only one does. */
  readonly side?: Side;
  /** What it adds to the difference, which is right minus left. */
  readonly amount: Amount;
  readonly date?: CalendarDate;
  /** The days from its date to the statement's. */
  readonly age?: number;
  readonly reference?: string;
  readonly description?: string;
  /** When the other side has it, where that is known and after the statement's date. */
  readonly clearedOn?: CalendarDate;
}

/** A line that changes an account only in the books' own currency, and not in the one that is compared. */
export interface Revaluation {
  readonly side: Side;
  readonly account: string;
  /** Of its journal. */
  readonly id: string;
  readonly date: CalendarDate;
  readonly description?: string;
  /** In the books' own currency. */
  readonly amount: Amount;
}

/** How one account gets from its left balance to its right one. Those two are in the report's `balances`. */
export interface AccountStatement {
  readonly account: string;
  /** The day at whose end it stands. */
  readonly date?: CalendarDate;
  /** The side that is a bank's statement. Absent between two sets of books. */
  readonly bank?: Side;
  /** In order of date. Their amounts add up to the account's difference. */
  readonly items: readonly StatementItem[];
  /** They are no differences. */
  readonly revaluations: readonly Revaluation[];
}

export interface Settings {
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  readonly window: number;
  readonly tolerance: Amount;
  readonly toleranceTotal?: Amount;
  readonly dateTolerance: number;
  readonly broughtForward: boolean;
  readonly movementsOnly?: boolean;
  readonly accounts?: readonly string[];
  readonly mirror?: boolean;
  readonly currency?: string;
  readonly gross?: Side;
  readonly equity?: readonly string[];
  readonly ignoreFindings?: boolean;
  readonly mapping?: Mapping;
  readonly mappingUnchecked?: boolean;
}

export interface Report extends Sides<SideSummary> {
  readonly version: 1;
  readonly verdict: Verdict;
  /** True for `agree`, `agree-within-tolerance` and `empty`. */
  readonly agrees: boolean;
  readonly coverage: readonly Coverage[];
  /** Only where the tolerances had something to absorb. */
  readonly absorbed?: Absorbed;
  readonly currency?: string;
  readonly options: Settings;
  /** The accounts' differences added up on one side, debit or credit, whichever is larger. The causes' shares sum to it. */
  readonly gap: Amount;
  /** The largest first. */
  readonly causes: readonly Cause[];
  /** The commonest first. Absent where there are none. */
  readonly patterns?: readonly Pattern[];
  /** Only where lines on chosen accounts were compared. The ids in such a report are those of lines. */
  readonly statements?: readonly AccountStatement[];
  readonly balances: readonly BalanceRow[];
  /** `month` has every row. The others have the rows that differ, and are empty for a field in `leftOut`. */
  readonly breakdowns: Readonly<Record<'month' | 'period' | 'party' | 'dimension', readonly BreakdownRow[]>>;
  /** Today's open amounts per party, when both sides have some. `coverage` tells whether they count. */
  readonly openItems?: readonly OpenItemRow[];
  readonly matches: readonly Match[];
  readonly unmatched: Sides<readonly string[]>;
  readonly unmatchedReasons: readonly UnmatchedReason[];
  /** By id and after mapping: every journal but those that agree one to one. */
  readonly journals: Sides<Readonly<Record<string, Journal>>>;
  /** For the left journals among those that the mapping changed: the account that each line was booked on. */
  readonly bookedOn?: Readonly<Record<string, readonly string[]>>;
  /** The same for the right journals that have a line in a group of accounts. */
  readonly bookedOnRight?: Readonly<Record<string, readonly string[]>>;
  readonly ignored?: readonly IgnoredRow[];
  /** The days on which a fiscal year starts, as `MM-DD`. No tolerance reaches across one. */
  readonly yearStarts?: readonly string[];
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
