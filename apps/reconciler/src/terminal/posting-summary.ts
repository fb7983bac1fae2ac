import type { Problem } from '@crossledger/core';
import { count, firstOf } from '@crossledger/reports/internal/text';
import { countOutcomes, type Outcome, STAY_IN_OUTBOX, type WarningCount } from '@crossledger/service/posting/outcomes';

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
