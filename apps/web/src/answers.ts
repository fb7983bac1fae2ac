// What the server answers. It is compiled against these types too, so the two cannot drift apart.
import type { Amount, Journal, JournalTotals } from '@crossledger/core';
import type { TableLayout } from '@crossledger/files';
import type { BalanceRow, Cause, Difference, OpenPoint, Report, SideSummary, Verdict } from '@crossledger/reconcile';
import type { RunInfo, Trouble } from '@crossledger/service/runs/run-info';

export type { RunInfo, Trouble };

interface Size {
  readonly count: number;
  readonly amount: Amount;
}

export interface Statement {
  readonly title: string;
  readonly rows: readonly {
    readonly kind: 'balance' | 'heading' | 'item' | 'total';
    readonly label: string;
    readonly amount?: Amount;
    readonly date?: string;
    readonly remark?: string;
    readonly key?: string;
  }[];
}

export interface Overview extends Pick<Report, 'agrees' | 'gap' | 'currency'> {
  /** As a sentence, and then all that limits it. */
  readonly verdict: string;
  readonly limits: readonly string[];
  readonly verdictCode: Verdict;
  readonly coverage: readonly (readonly [string, string])[];
  readonly ignored: NonNullable<Report['ignored']>;
  readonly left: SideSummary & { readonly name: string };
  readonly right: SideSummary & { readonly name: string };
  readonly facts: readonly (readonly [string, string])[];
  readonly causes: readonly (Cause & { readonly label: string })[];
  readonly balances: readonly BalanceRow[];
  /** The months in which an account differs. */
  readonly months: Report['breakdowns']['month'];
  readonly allMonths: readonly string[];
  readonly openItems: NonNullable<Report['openItems']>;
  readonly differences: Size;
  /** The differences that nobody has explained. */
  readonly open: Size;
  readonly suggested: number;
  /** Absent in a pair's first run. */
  readonly fresh?: number;
  readonly lapsed: readonly string[];
  /** Decisions on journals that now agree or are gone. */
  readonly settled: number;
  /** Where single accounts were compared. */
  readonly statements: readonly Statement[];
  readonly patterns: readonly string[];
  readonly remarks: readonly string[];
  readonly request?: unknown;
}

export interface PointRow extends Pick<OpenPoint, 'key' | 'status' | 'amount' | 'date' | 'reference' | 'description'> {
  readonly headline: string;
  readonly isNew: boolean;
  readonly decision?: string;
}

/** After mapping, with the account that each line was booked on. */
export interface ShownJournal extends Journal {
  readonly bookedOn: readonly string[];
}

interface DetailSide {
  readonly ids: readonly string[];
  readonly journals: readonly ShownJournal[];
  readonly outside: readonly ShownJournal[];
  readonly alternatives: readonly ShownJournal[];
}

export interface PointDetail extends PointRow {
  readonly rule?: string;
  readonly decisionText?: string;
  readonly differences: readonly (Difference & { readonly label: string; readonly accountLabel?: string })[];
  readonly left: DetailSide;
  readonly right: DetailSide;
}

export interface HistoryRow {
  readonly id: string;
  readonly at: string;
  readonly author: string;
  readonly text: string;
  readonly note?: string;
  readonly isUndone: boolean;
}

export interface Inspection {
  readonly format?: string;
  readonly totals?: JournalTotals;
  readonly balancesOnly?: boolean;
  readonly isStatement?: boolean;
  readonly layout?: TableLayout;
  readonly problem?: Trouble;
  /** The start of a table. */
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
}
