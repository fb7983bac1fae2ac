export type Key = string | number;

export const ABSENT = -1;
const GOLDEN_RATIO = 0x9e3779b1;

/** Numbers keys from 0, in the order in which they come. A `Map` boxes each hash of 52 bits, and takes far longer. */
export class KeyNumbers {
  size = 0;
  /** Open addressing. A slot is a key, and its number plus one. */
  readonly #slots: Float64Array;
  readonly #bits: number;
  readonly #texts = new Map<string, number>();

  /** It holds no more than `most` keys. */
  constructor(most: number) {
    this.#bits = Math.ceil(Math.log2(most * 1.3 + 2));
    this.#slots = new Float64Array(2 * 2 ** this.#bits);
  }

  /** Where the key is, or else would go. */
  #placeOf(key: number): number {
    const slots = this.#slots;
    const hash = Math.imul(Math.imul(key / 2 ** 32, GOLDEN_RATIO) ^ key, GOLDEN_RATIO);
    let at = 2 * (hash >>> (32 - this.#bits));
    while (slots[at + 1] !== 0 && slots[at] !== key) at = (at + 2) & (slots.length - 1);
    return at;
  }

  find(key: Key): number {
    if (typeof key === 'string') return this.#texts.get(key) ?? ABSENT;
    return (this.#slots[this.#placeOf(key) + 1] ?? 0) - 1;
  }

  has(key: Key): boolean {
    return this.find(key) !== ABSENT;
  }

  add(key: Key): number {
    if (typeof key === 'string') {
      if (!this.#texts.has(key)) this.#texts.set(key, this.size++);
      return this.find(key);
    }
    const at = this.#placeOf(key);
    if (this.#slots[at + 1] === 0) {
      this.#slots[at] = key;
      this.#slots[at + 1] = ++this.size;
    }
    return (this.#slots[at + 1] ?? 0) - 1;
  }
}
