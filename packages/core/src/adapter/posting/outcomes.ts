import { CrossledgerError, type Problem } from '../../errors.js';
import type { Booked, Refused, Warning } from '../../results.js';
import { compact } from '../compact.js';
import { messageOf } from '../unknown-values.js';
import type { FoundMarker } from './target.js';

export function refused(key: string, problems: readonly Problem[], retryable = false): Refused {
  return { key, outcome: 'refused', problems, retryable, warnings: [] };
}

export function keyConflict(key: string, usedBy: string): Refused {
  const message = `The key ${JSON.stringify(key)} was used for ${usedBy} with other content. Use a new key for a new entry.`;
  return refused(key, [{ code: 'key-conflict', field: 'key', message }]);
}

/** For an entry that stayed behind because the call had to stop. */
export function notSent(key: string, error: unknown): Refused {
  const known = error instanceof CrossledgerError ? error : undefined;
  const problem = {
    code: known?.code ?? 'not-sent',
    message: `Not booked: ${messageOf(error)}`,
    vendorText: known?.vendorText,
  };
  return refused(key, [compact(problem)], known === undefined || known.retryable || known.code === 'aborted');
}

/** What it means for an entry that these journals carry its key. Nothing when there are none. */
export function outcomeOfFound(
  key: string,
  marker: string,
  found: readonly FoundMarker[] = [],
): Booked | Refused | undefined {
  const live = found.filter((one) => !one.void);
  const candidates = live.length > 0 ? live : found;
  const journal = candidates.find((one) => one.marker === marker);
  if (journal === undefined) return candidates[0] && keyConflict(key, `journal ${candidates[0].id}`);

  const warnings: Warning[] = [];
  if (live.length > 1) {
    const ids = live.map(({ id }) => id).join(', ');
    warnings.push({ code: 'booked-twice', message: `The books hold this key more than once: ${ids}.` });
  }
  if (journal.void) {
    const message = `Journal ${journal.id} was made void after it was posted. Use a new key to book it again.`;
    warnings.push({ code: 'made-void', message });
  }
  return { key, outcome: 'already-posted', id: journal.id, marker, warnings };
}
