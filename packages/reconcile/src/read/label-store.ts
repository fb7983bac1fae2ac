import type { Amount } from '@crossledger/core';
import { withRoom } from './columns.js';
import type { ComparedLabels } from './compared-labels.js';
import { plusLabel, withLabel } from './hashes.js';

/** An account, and a type of dimension on it. No type stands for the party. */
interface Slot {
  readonly account: string;
  readonly type: string | undefined;
}

export interface PackedLabels {
  readonly slots: Slot[];
  /** For each label: the position of its slot, and its hash. */
  slotOf: Int32Array<ArrayBuffer>;
  hashes: Int32Array<ArrayBuffer>;
  size: number;
}

/** The parties and dimensions of all lines, as hashes. Which of them count is known only once both sides are read. */
export class LabelStore {
  readonly packed: PackedLabels;
  readonly #known = new Map<string | undefined, Map<string, number>>();
  #scope: ComparedLabels | undefined;
  /** For each slot. */
  #isCompared: boolean[] = [];

  constructor(packed: PackedLabels) {
    this.packed = packed;
  }

  get size(): number {
    return this.packed.size;
  }

  add(account: string, type: string | undefined, code: string, amount: Amount): void {
    const { packed } = this;
    let slot = this.#known.get(type)?.get(account);
    if (slot === undefined) {
      slot = packed.slots.push({ account, type }) - 1;
      this.#known.set(type, (this.#known.get(type) ?? new Map()).set(account, slot));
    }
    const at = packed.size++;
    packed.slotOf = withRoom(packed.slotOf, at);
    packed.hashes = withRoom(packed.hashes, at);
    packed.slotOf[at] = slot;
    packed.hashes[at] = withLabel(0, account, type === undefined ? code : `${type}:${code}`, amount);
  }

  /** One hash for the labels in that stretch which the scope compares. */
  sum(start: number, end: number, scope: ComparedLabels): number {
    const { slots, slotOf, hashes } = this.packed;
    if (scope !== this.#scope) {
      this.#scope = scope;
      this.#isCompared = [];
    }
    if (this.#isCompared.length < slots.length) {
      for (const { account, type } of slots.slice(this.#isCompared.length))
        this.#isCompared.push(
          type === undefined ? scope.partyAccounts.has(account) : scope.hasDimension(type, account),
        );
    }
    let sum = 0;
    for (let at = start; at < end; at++) if (this.#isCompared[slotOf[at] ?? 0]) sum = plusLabel(sum, hashes[at] ?? 0);
    return sum;
  }
}
