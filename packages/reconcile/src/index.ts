export { draftMapping } from './align/mapping/draft.js';
export type { DraftRule } from './align/mapping/draft-rule.js';
export { journalMapper } from './align/mapping/mapper.js';
export { type CodeKind, type Mapping, parseMapping } from './align/mapping/mapping.js';
export { type MappingRow, mappingOfRows, rowsOfMapping } from './align/mapping/rows.js';
export { type OpenPoint, openPoints } from './open-points.js';
export type { ReconcileOptions } from './options.js';
export { readWhole } from './read/whole.js';
export { reconcile, reconcileEach } from './reconcile.js';
export type {
  AccountStatement,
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
export type { Decision } from './review/decision.js';
export { decide } from './review/decisions.js';
