import type { CalendarDate } from '@crossledger/core';
import type { Sides } from '../sides.js';

/** `unlink` also rejects a suggestion. `explain` changes no figure: it notes that someone knows why. */
export type Action = 'accept' | 'unlink' | 'link' | 'explain';

/** A person's word on some journals. It is stored, so its fields keep their meaning. */
export interface Decision extends Sides<readonly string[]> {
  readonly action: Action;
  readonly note?: string;
  /** Without journals, it is about the open point with this key, or else about the opening balances. */
  readonly subject?: string;
  /** Of the journals' content. When that changes, the decision lapses. */
  readonly fingerprint: string;
  /** Of its first journal, so that a run over another range passes it by. */
  readonly date?: CalendarDate;
  readonly author?: string;
  /** An ISO time. */
  readonly at?: string;
}
