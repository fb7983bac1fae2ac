import { bothSides, opposite, SIDES, type Sides } from '../../sides.js';
import { type Item, isAgainstPayment } from '../item.js';

/** An invoice, its payment in two parts and a copy can all have one code. On more lines it names none of them. */
const MOST_USES_OF_A_NAME = 4;
/** A word on more of a side's lines than this, such as "payment", says nothing of any. */
const COMMON_SHARE = 0.2;
const FEWEST_FOR_COMMON = 12;

/** `inv` for inv1001, and the length for a bare number. */
const shapeOf = (code: string): string => code.replace(/\d+$/, '') || String(code.length);

const shared = (a: ReadonlySet<string>, b: ReadonlySet<string>): string[] => [...a].filter((one) => b.has(one));

/** What the clues of two items are worth, given how often each side uses them. */
export class Evidence {
  readonly #uses: Sides<ReadonlyMap<string, number>>;
  readonly #mostUses: number;
  /** The shapes of the codes that both sides use. Two different codes of one such shape are two different things. */
  readonly #sharedShapes = new Set<string>();

  constructor(items: Sides<readonly Item[]>) {
    this.#uses = bothSides((side) => {
      const uses = new Map<string, number>();
      for (const { clues } of items[side])
        for (const clue of [...clues.codes, ...clues.words]) uses.set(clue, (uses.get(clue) ?? 0) + 1);
      return uses;
    });
    this.#mostUses = Math.max(FEWEST_FOR_COMMON, COMMON_SHARE * Math.max(items.left.length, items.right.length));
    const moniesOf = (side: keyof Sides<unknown>): string[] =>
      items[side].flatMap(({ money, clues }) => [...clues.codes].map((code) => `${money} ${code}`));
    const theirs = new Set(moniesOf('right'));
    for (const key of moniesOf('left')) if (theirs.has(key)) this.#sharedShapes.add(shapeOf(key.split(' ')[1] ?? ''));
  }

  #isUsedAtMost(clue: string, most: number): boolean {
    return SIDES.every((side) => (this.#uses[side].get(clue) ?? 0) <= most);
  }

  /** Its codes that few lines have, and some on the other side. */
  namesOf({ side, clues }: Item): string[] {
    return [...clues.codes].filter(
      (code) => this.#uses[opposite(side)].has(code) && this.#isUsedAtMost(code, MOST_USES_OF_A_NAME),
    );
  }

  /** The codes and words that both have, and that not every other line has. */
  likeness(a: Item, b: Item): number {
    const clues = [...shared(a.clues.codes, b.clues.codes), ...shared(a.clues.words, b.clues.words)];
    return clues.filter((clue) => this.#isUsedAtMost(clue, this.#mostUses)).length;
  }

  /** Both have a code of a shape that the sides share, and the two differ. */
  #haveOtherCodes(a: Item, b: Item): boolean {
    if (a.clues.codes.size === 0 || b.clues.codes.size === 0) return false;
    const shapesOf = ({ clues }: Item): Set<string> => new Set([...clues.codes].map(shapeOf));
    const agreed = new Set(shared(a.clues.codes, b.clues.codes).map(shapeOf));
    return shared(shapesOf(a), shapesOf(b)).some((shape) => !agreed.has(shape) && this.#sharedShapes.has(shape));
  }

  /**
   * One names a counterparty that the other does not. That tells little by itself, since "Rent" names no landlord. It
   * counts where the other side does use that name, or where each has a reference of its own.
   */
  #isOtherParty(named: Item, other: Item): boolean {
    const { party, codes } = named.clues;
    if (party.size === 0 || other.clues.words.size === 0 || shared(party, other.clues.words).length > 0) return false;
    const isKnown = [...party].every((word) => this.#uses[other.side].has(word));
    if (isKnown && other.clues.party.size > 0) return true;
    return this.likeness(named, other) === 0 && (isKnown || (codes.size > 0 && other.journal.reference !== undefined));
  }

  /** They are for another invoice or another counterparty, or one is a cost and the other a payment. */
  conflict(a: Item, b: Item): boolean {
    if (isAgainstPayment('charge', a, b)) return true;
    if (b.clues.codes.size > 0 && this.namesOf(a).some((name) => b.clues.codes.has(name))) return false;
    return this.#haveOtherCodes(a, b) || this.#isOtherParty(a, b) || this.#isOtherParty(b, a);
  }
}
