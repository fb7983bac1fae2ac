import { compact } from '@crossledger/core/adapter';
import { asConflict } from './conflicts.js';
import type { DraftRule } from './draft-rule.js';
import { basisOf, type Evidence, FEWEST_FOR_A_RULE, ownersOf } from './evidence.js';
import { endingsOf, plainName, wordsOf } from './names.js';
import { ranked, type Tally, totalOf } from './votes.js';

/** A right account with a smaller share of an account's entries is taken for a slip. */
const LEAST_SHARE = 0.1;
/** An account with fewer entries can have all of them in one part of a split by chance. */
const FEWEST_FOR_AN_OWNER = 6;

const pairKey = (a: string, b: string): string => [a, b].sort().join('\n');

/** The right accounts that take a real part of an account's entries, the largest first. */
function partsOf(tally: Tally): string[] {
  const fewest = Math.max(FEWEST_FOR_A_RULE, LEAST_SHARE * totalOf(tally));
  return ranked(tally).filter((to) => (tally.get(to) ?? 0) >= fewest);
}

/** Drafts several targets for the accounts that the right side divides in a way that the left does not show. */
export class Splits {
  readonly #evidence: Evidence;
  /** The pairs of right accounts that some account is surely split over, and how their codes end. */
  readonly #pairs = new Set<string>();
  readonly #endings = new Set<string>();

  constructor(accounts: readonly string[], evidence: Evidence) {
    this.#evidence = evidence;
    for (const from of accounts) {
      const [main = '', ...others] = partsOf(this.#tally(from));
      for (const to of others.filter((other) => this.#doubtOn(from, main, other) === undefined)) {
        this.#pairs.add(pairKey(main, to));
        const endings = endingsOf(main, to);
        if (endings !== undefined) this.#endings.add(endings);
      }
    }
  }

  #tally(from: string): Tally {
    return this.#evidence.votes.accounts.get(from) ?? new Map();
  }

  /** Why the entries that went to `to`, and not to `main`, may be miscoded. */
  #doubtOn(from: string, main: string, to: string): string | undefined {
    const { votes, names } = this.#evidence;
    const sharers = [...votes.accounts.values()]
      .map(partsOf)
      .filter((parts) => parts.includes(main) && parts.includes(to));
    const mayBeChance = (owner: string): boolean =>
      sharers.length > 1 && totalOf(this.#tally(owner)) < FEWEST_FOR_AN_OWNER && this.#tally(owner).has(to);
    const owner = ownersOf(to, from, this.#evidence).find((one) => !mayBeChance(one));
    if (owner !== undefined) return `it stands for the left side's ${owner}`;

    const [name, theirName] = [names.left.get(from), names.right.get(to)];
    const hasNamesake = plainName(name) !== '' && plainName(name) === plainName(names.right.get(main));
    const isRelated = wordsOf(name).some((word) => wordsOf(theirName).includes(word));
    return hasNamesake && !isRelated ? `${main} has the same name` : undefined;
  }

  /** Few entries are enough where the same split shows on other accounts. */
  #followsOthers(from: string, main: string, to: string): boolean {
    if (this.#pairs.has(pairKey(main, to))) return true;
    const endings = endingsOf(main, to);
    return endings !== undefined && this.#endings.has(endings) && this.#doubtOn(from, main, to) === undefined;
  }

  /** A rule for each target and a conflict for each doubtful one. None for an account that is not split. */
  draft(from: string): DraftRule[] {
    const { names } = this.#evidence;
    const tally = this.#tally(from);
    const ruleTo = (to: string): DraftRule =>
      compact({
        kind: 'accounts',
        from,
        fromName: names.left.get(from),
        to,
        toName: names.right.get(to),
        basis: basisOf(tally.get(to) ?? 0, totalOf(tally)),
      });
    const [main = '', ...others] = ranked(tally);
    const parts = partsOf(tally);
    const further = others.flatMap((to) => {
      if (this.#followsOthers(from, main, to)) return ruleTo(to);
      if (!parts.includes(to)) return [];
      const doubt = this.#doubtOn(from, main, to);
      return doubt === undefined ? ruleTo(to) : asConflict(ruleTo(to), doubt);
    });
    return further.length === 0 ? [] : [ruleTo(main), ...further];
  }
}
