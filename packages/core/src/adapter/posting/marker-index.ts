import type { Clock } from '../../clock.js';
import { markerKey } from './marker.js';
import type { FoundMarker, MarkedDraft, MarkerOf, ReadMarkers } from './target.js';

type ByKey = Map<string, FoundMarker[]>;

function byKey(found: readonly FoundMarker[]): ByKey {
  const index: ByKey = new Map();
  for (const one of found) {
    const key = markerKey(one.marker);
    index.set(key, [...(index.get(key) ?? []).filter((other) => other.id !== one.id), one]);
  }
  return index;
}

/**
 * Finds keys in the books. A key can be anywhere, since other content may mean another date, so the first look reads
 * all markers. Later looks read only what is new and where the drafts belong.
 */
export class MarkerIndex<Draft> {
  readonly #read: ReadMarkers<Draft>;
  readonly #clock: Clock;
  #seen = new Set<string>();
  #readAt: number | undefined;
  readonly #markerOf: MarkerOf | undefined;
  readonly #postedIds = new Map<string, string>();

  constructor(read: ReadMarkers<Draft>, clock: Clock, markerOf?: MarkerOf) {
    this.#markerOf = markerOf;
    this.#read = read;
    this.#clock = clock;
  }

  remember(marker: string, id: string): void {
    if (this.#markerOf) this.#postedIds.set(markerKey(marker), id);
    this.#seen.add(markerKey(marker));
  }

  /** The journals that carry these drafts' keys now, by `markerKey`. Memory alone never answers. */
  async find(drafts: readonly MarkedDraft<Draft>[], signal?: AbortSignal): Promise<ByKey> {
    const found = await this.#search(drafts, signal);
    for (const key of drafts.map(({ marker }) => markerKey(marker))) {
      const id = found.has(key) ? undefined : this.#postedIds.get(key);
      const marker = id && (await this.#markerOf?.(id, signal));
      if (id && marker && markerKey(marker) === key) found.set(key, [{ id, marker }]);
      else this.#postedIds.delete(key);
    }
    return found;
  }

  async #search(drafts: readonly MarkedDraft<Draft>[], signal?: AbortSignal): Promise<ByKey> {
    const startedAt = this.#clock.now();
    if (this.#readAt !== undefined) {
      // Change filters can miss entries, so the drafts' own dates are read as well.
      const near = await this.#read({ kind: 'drafts', drafts: drafts.map(({ draft }) => draft) }, signal);
      const found = byKey([...near, ...(await this.#read({ kind: 'since', time: this.#readAt }, signal))]);
      for (const key of found.keys()) this.#seen.add(key);
      this.#readAt = startedAt;
      // A key that was seen before and is not here has been moved or deleted. Only a full read tells which.
      const keys = drafts.map(({ marker }) => markerKey(marker));
      if (keys.every((key) => found.has(key) || !this.#seen.has(key))) return found;
    }
    const found = byKey(await this.#read({ kind: 'all' }, signal));
    this.#seen = new Set(found.keys());
    this.#readAt = startedAt;
    return found;
  }
}
