import type { Amount } from '@crossledger/core';
import type { Verdict } from '@crossledger/reconcile';

export interface Trouble {
  readonly message: string;
  readonly hint?: string;
}

export interface RunSummary {
  readonly left: string;
  readonly right: string;
  readonly from?: string;
  readonly to?: string;
  readonly currency?: string;
  readonly verdict?: Verdict;
  /** The verdict in a word or two. */
  readonly label?: string;
  readonly agrees?: boolean;
  readonly gap?: Amount;
  readonly differences?: number;
}

export interface RunInfo extends RunSummary {
  readonly id: string;
  readonly status: 'running' | 'done' | 'failed' | 'cancelled';
  readonly at: string;
  readonly author: string;
  readonly progress?: { readonly source: string; readonly lines: number };
  readonly error?: Trouble;
}
