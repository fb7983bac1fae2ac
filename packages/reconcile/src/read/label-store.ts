import type { Amount } from '@crossledger/core';
import type { ComparedLabels } from './compared-labels.js';
import { plusLabel, withLabel } from './hashes.js';

/** An account, and a type of dimension on it. No type stands for the party. */
interface Slot {
  readonly account: string;
  readonly type: string | undefined;
  isCompared: boolean;
}

/** The parties and dimensions of all lines, as hashes. Which of them count is known only once both sides are read. */
export class LabelStore {
  readonly #known = new Map<string | undefined, Map<string, Slot>>();
  readonly #slots: Slot[] = [];
  readonly #hashes: number[] = [];
  #scope: ComparedLabels | undefined;

  get size(): number {
    return this.#hashes.length;
  }

  add(account: string, type: string | undefined, code: string, amount: Amount): void {
    let slot = this.#known.get(type)?.get(account);
    if (slot === undefined) {
      slot = { account, type, isCompared: false };
      this.#known.set(type, (this.#known.get(type) ?? new Map()).set(account, slot));
    }
    this.#slots.push(slot);
    this.#hashes.push(withLabel(0, account, type === undefined ? code : `${type}:${code}`, amount));
  }

  /** One hash for the labels in that stretch which the scope compares. */
  sum(start: number, end: number, scope: ComparedLabels): number {
    if (scope !== this.#scope) this.#enter(scope);
    let sum = 0;
    for (let at = start; at < end; at++) if (this.#slots[at]?.isCompared) sum = plusLabel(sum, this.#hashes[at] ?? 0);
    return sum;
  }

  #enter(scope: ComparedLabels): void {
    this.#scope = scope;
    for (const slot of [...this.#known.values()].flatMap((slots) => [...slots.values()])) {
      const { account, type } = slot;
      slot.isCompared = type === undefined ? scope.partyAccounts.has(account) : scope.hasDimension(type, account);
    }
  }
}
