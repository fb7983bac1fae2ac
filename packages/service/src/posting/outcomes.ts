import type { CheckResult, PostResult, Warning } from '@crossledger/core';

/** A result, with the id of the source's journal. */
export type Outcome = (PostResult | CheckResult) & { readonly source: string };

export interface WarningCount extends Pick<Warning, 'code' | 'message'> {
  readonly journals: number;
}

/** One row per kind of warning, the most frequent first. */
export function countWarnings(results: readonly { readonly warnings: readonly Warning[] }[]): WarningCount[] {
  const kinds = new Map<string, WarningCount>();
  for (const { warnings } of results) {
    for (const [kind, { code, message }] of new Map(warnings.map((one) => [`${one.code} ${one.message}`, one]))) {
      kinds.set(kind, { code, message, journals: (kinds.get(kind)?.journals ?? 0) + 1 });
    }
  }
  return [...kinds.values()].sort((a, b) => b.journals - a.journals);
}

export function countOutcomes(
  results: readonly Outcome[],
): Record<'posted' | 'alreadyPosted' | 'ready' | 'refused' | 'unknown', number> {
  const of = (outcome: Outcome['outcome']): number => results.filter((result) => result.outcome === outcome).length;
  return {
    posted: of('posted'),
    alreadyPosted: of('already-posted'),
    ready: of('ready'),
    refused: of('refused'),
    unknown: of('unknown'),
  };
}

export const STAY_IN_OUTBOX =
  'What is not settled stays in the outbox. Run the same command again, or a worker: both look before they post.';
