import { CrossledgerError, type DimensionRef, type Line } from '@crossledger/core';
import { CodeMap } from './code-map.js';
import type { Mapping } from './mapping.js';
import { splitLine } from './split-line.js';

/** A line, or a share of one. Without `targets`, the account's plain rule holds. */
export interface Placed {
  readonly line: Line;
  readonly targets?: readonly string[] | undefined;
}

/** The rules that give an account another target for the lines with some dimension. */
export class DimensionRules {
  readonly #byDimension: ReadonlyMap<string, CodeMap>;

  constructor(rules: Mapping['accountsByDimension'] = {}) {
    this.#byDimension = new Map(Object.entries(rules).map(([dimension, own]) => [dimension, new CodeMap(own)]));
  }

  #targets(account: string, { type, code }: DimensionRef): readonly string[] | undefined {
    return this.#byDimension.get(`${type}:${code}`)?.targets(account);
  }

  /** The line's shares, each with the targets that its dimension gives it. */
  place(line: Line): Placed[] {
    const { account, amount, dimensions } = line;
    if (dimensions === undefined || this.#byDimension.size === 0) return [{ line }];
    const [deciding] = dimensions.filter((dimension) => this.#targets(account, dimension));
    if (deciding === undefined) return [{ line }];

    const values = dimensions.filter(({ type }) => type === deciding.type);
    const isSplit =
      values.every((value) => value.amount !== undefined) && values.some((value) => value.amount !== amount);
    const shares = isSplit ? splitLine(line, deciding.type) : [line];
    return shares.map((share) => ({ line: share, targets: this.#targetsOfShare(share) }));
  }

  #targetsOfShare({ account, dimensions = [] }: Line): readonly string[] | undefined {
    const types = new Set(dimensions.filter((one) => this.#targets(account, one)).map(({ type }) => type));
    const deciding = dimensions.filter(({ type }) => types.has(type));
    const targets = deciding.map((dimension) => this.#targets(account, dimension));
    if (new Set(targets.map((codes) => codes?.join())).size <= 1) return targets[0];
    const names = deciding.map(({ type, code }) => `${type}:${code}`).join(' and ');
    throw new CrossledgerError(
      'invalid-input',
      `A line on ${account} has ${names}, which the mapping sends to different accounts.`,
      {
        hint: 'Let the account depend on one type of dimension, or give it its targets without a dimension.',
      },
    );
  }

  hasRuleFor(account: string): boolean {
    return [...this.#byDimension.values()].some((rules) => rules.hasRuleFor(account));
  }

  isTarget(account: string): boolean {
    return [...this.#byDimension.values()].some((rules) => rules.isTarget(account));
  }

  unused(): string[] {
    return [...this.#byDimension].flatMap(([dimension, rules]) =>
      rules.unused().map((rule) => `${rule} with ${dimension}`),
    );
  }
}
