import type { Problem } from './errors.js';

/** Something that was left out or changed to fit the target. */
export interface Warning {
  /** The kind, such as `party-dropped` or `text-shortened`. */
  readonly code: string;
  readonly field?: string;
  readonly message: string;
}

/** An inconsistency inside one source, such as an unbalanced journal or a wrong control total. */
export interface Finding {
  readonly code: string;
  readonly message: string;
  /** The id of the journal that it is about. */
  readonly journal?: string;
  readonly account?: string;
  /** Whether it rules out a verdict and stops posting. Only there where that is not the rule for its code. */
  readonly blocking?: boolean;
}

interface Result {
  readonly key: string;
  readonly warnings: readonly Warning[];
}

/** The entry is in the books: by this call (`posted`) or by an earlier one (`already-posted`). */
export interface Booked extends Result {
  readonly outcome: 'posted' | 'already-posted';
  readonly id: string;
  readonly marker: string;
}

/** This call did not book the entry. */
export interface Refused extends Result {
  readonly outcome: 'refused';
  readonly problems: readonly Problem[];
  /** The cause is a passing one, so the unchanged entry may be accepted later. */
  readonly retryable: boolean;
}

/** The entry was sent and may or may not be booked. Posting it again under the same key settles it. */
export interface Unknown extends Result {
  readonly outcome: 'unknown';
  readonly marker: string;
  readonly message: string;
}

/** The entry passed every check that can be made without sending it. */
export interface Ready extends Result {
  readonly outcome: 'ready';
}

export type PostResult = Booked | Refused | Unknown;
export type CheckResult = Booked | Refused | Ready;
