export { draftMapping } from './mapping/draft.js';
export type { DraftRule } from './mapping/draft-rule.js';
export { journalMapper } from './mapping/mapper.js';
export { type CodeKind, type Mapping, parseMapping } from './mapping/mapping.js';
export { type OpenPoint, openPoints } from './open-points.js';
export type { ReconcileOptions } from './options.js';
export { reconcile, reconcileEach } from './reconcile.js';
export type {
  BalanceRow,
  Cause,
  Coverage,
  Difference,
  DifferenceKind,
  Match,
  Report,
  Rule,
  Side,
  SideSummary,
  UnmatchedReason,
  Verdict,
} from './report.js';
export { applyDecisions } from './review/apply.js';
export { type Corrections, draftCorrections } from './review/corrections.js';
export { type Decision, decide } from './review/decisions.js';
export { readWhole } from './whole.js';
