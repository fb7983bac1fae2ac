import type { CodeKind } from './mapping.js';

/** One left code, and the right code that it most likely is. An account that is split has a rule for each target. */
export interface DraftRule {
  readonly kind: CodeKind;
  readonly from: string;
  readonly fromName?: string;
  /** Absent where nothing points to one. */
  readonly to?: string;
  readonly toName?: string;
  /** Of an account: the rule holds only for the lines with this dimension, written `type:code`. */
  readonly whenDimension?: string;
  /** The evidence, for the person who checks the draft. */
  readonly basis: string;
  /** The evidence points to another code, which looks like a miscoding. It counts only if a person puts it in `to`. */
  readonly conflict?: string;
}
