export { type DraftRule, draftMapping } from './mapping/draft.js';
export { journalMapper } from './mapping/mapper.js';
export { type CodeKind, type Mapping, parseMapping } from './mapping/mapping.js';
export { type OpenPoint, openPoints } from './open-points.js';
export type { ReconcileOptions } from './options.js';
export { reconcile, reconcileEach } from './reconcile.js';
export type {
  BalanceRow,
  Cause,
  Difference,
  DifferenceKind,
  Match,
  Report,
  Rule,
  Side,
  SideSummary,
  UnmatchedReason,
} from './report.js';
export { applyDecisions } from './review/apply.js';
export { type Corrections, draftCorrections } from './review/corrections.js';
export { type Decision, decide } from './review/decisions.js';
