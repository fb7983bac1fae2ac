import { CrossledgerError, type Problem } from '../../errors.js';
import type { PostEntry } from '../../ledger.js';
import type { Refused } from '../../results.js';
import { validate } from '../validate.js';
import { createMarker, markerKey } from './marker.js';
import { keyConflict, refused } from './outcomes.js';
import type { DraftKind, MarkedDraft } from './target.js';

export interface MarkedEntry<Draft> extends MarkedDraft<Draft> {
  readonly key: string;
}

export interface MarkedEntries<Draft> {
  /** One entry per key. */
  readonly unique: readonly MarkedEntry<Draft>[];
  /** For each of the caller's entries: its refusal, or the entry in `unique` that stands for it. */
  readonly inCallOrder: readonly (Refused | { readonly key: string; readonly first: MarkedEntry<Draft> })[];
}

const BAD_KEY: Problem = { code: 'invalid', field: 'key', message: 'must be a text that is not empty' };

/** Checks the shape of the caller's entries, gives each its marker, and folds keys that repeat within the call. */
export function markEntries<Draft>(entries: readonly PostEntry<Draft>[], kind: DraftKind<Draft>): MarkedEntries<Draft> {
  if (!Array.isArray(entries)) {
    throw new CrossledgerError('invalid-input', 'Entries must be an array of { key, draft }.', { notProcessed: true });
  }
  const firsts = new Map<string, MarkedEntry<Draft>>();
  const inCallOrder = entries.map((entry: Partial<PostEntry<Draft>> | undefined) => {
    const key = entry?.key;
    if (typeof key !== 'string' || key === '') return refused(String(key ?? ''), [BAD_KEY]);
    const checked = validate(kind.schema, entry?.draft);
    if ('problems' in checked) return refused(key, checked.problems);

    const marker = createMarker(key, kind.content(checked.value));
    const first = firsts.get(markerKey(marker)) ?? { key, draft: checked.value, marker };
    if (first.marker !== marker) return keyConflict(key, 'an earlier entry of this call');
    firsts.set(markerKey(marker), first);
    return { key, first };
  });
  return { unique: [...firsts.values()], inCallOrder };
}
