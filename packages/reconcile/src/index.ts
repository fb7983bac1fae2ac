export { type ReconcileOptions, reconcile } from './reconcile.js';
export type { BalanceRow, Difference, JournalSummary, Match, Report, SideSummary } from './report.js';
