import type { CheckResult, PostResult, Problem, Warning } from '@crossledger/core';
import { count, firstOf } from '../terminal/text.js';

/** A result, with the id of the source's journal. */
export type Outcome = (PostResult | CheckResult) & { readonly source: string };

export interface WarningCount extends Pick<Warning, 'code' | 'message'> {
  readonly journals: number;
}

export const STAY_IN_OUTBOX =
  'What is not settled stays in the outbox. Run the same command again, or a worker: both look before they post.';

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

export function warningLines(warnings: readonly WarningCount[]): string[] {
  return firstOf(warnings, 20, (shown) =>
    shown.map(
      ({ code, message, journals }) =>
        `Warning (${code}${journals ? `, ${count(journals, 'journal')}` : ''}): ${message}`,
    ),
  );
}

export function describeProblem({ field, message, vendorText }: Problem): string {
  const said = vendorText && !message.includes(vendorText) ? ` (${vendorText})` : '';
  return `${field ? `${field}: ` : ''}${message}${said}`;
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

export function postingSummary(results: readonly Outcome[], target: string, dryRun: boolean): string[] {
  const { posted, alreadyPosted, ready, refused, unknown } = countOutcomes(results);
  const parts = [
    dryRun ? `${ready} ready to post` : `${posted} posted`,
    `${alreadyPosted} already posted`,
    `${refused} refused`,
  ];
  const failures = results.flatMap((result) => {
    if (result.outcome === 'unknown') return [`  ${result.source}: outcome unknown. ${result.message}`];
    return result.outcome === 'refused'
      ? result.problems.map((one) => `  ${result.source}: ${describeProblem(one)}`)
      : [];
  });
  const conflict = results.some(
    (result) => result.outcome === 'refused' && result.problems.some(({ code }) => code === 'key-conflict'),
  );
  return [
    `${count(results.length, 'journal')} for ${target}: ${parts.join(', ')}${unknown > 0 ? `, ${unknown} unknown` : ''}.`,
    ...(dryRun ? ['This was a dry run: nothing was posted.'] : []),
    ...firstOf(failures, 20, (shown) => [...shown]),
    ...(conflict
      ? ['If these are other journals than the ones posted before under the same ids, give --key-prefix.']
      : []),
    ...(unknown > 0 || (!dryRun && results.some((result) => result.outcome === 'refused' && result.retryable))
      ? [STAY_IN_OUTBOX]
      : []),
  ];
}
