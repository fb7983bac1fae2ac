const FIRST_SLOTS = 1024;

function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < id.length; at++) {
    hash = Math.imul(hash ^ id.charCodeAt(at), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** The line of each id so far. With the hashes in a table of their own, it is several times as fast as a `Map`. */
export class IdLines {
  readonly #ids: string[] = [];
  readonly #lines: number[] = [];
  /** Open addressing, at most half full. A slot is a hash, and the id's position plus one. */
  #slots = new Int32Array(2 * FIRST_SLOTS);

  get size(): number {
    return this.#ids.length;
  }

  /** Gives the earlier line of an id that is known already. */
  add(id: string, line: number): number | undefined {
    if (4 * this.size >= this.#slots.length) this.#grow();
    const slots = this.#slots;
    const mask = slots.length - 1;
    const hash = hashOf(id);
    let at = (hash << 1) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      const position = (slots[at + 1] ?? 0) - 1;
      if (slots[at] === hash && this.#ids[position] === id) return this.#lines[position];
    }
    slots[at] = hash;
    slots[at + 1] = this.#ids.push(id);
    this.#lines.push(line);
    return undefined;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const hash = old[from] ?? 0;
      let at = (hash << 1) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = hash;
      slots[at + 1] = old[from + 1] ?? 0;
    }
    this.#slots = slots;
  }
}
