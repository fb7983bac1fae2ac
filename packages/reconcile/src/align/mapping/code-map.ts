import { compareText } from '../../sides.js';

/** A code, several codes, or `null` to ignore. */
export type Target = string | readonly string[] | null;

export const codesIn = (target: Target): string[] => [...new Set([target ?? []].flat())].sort();

interface Range {
  readonly rule: string;
  readonly prefix: string;
  readonly low: string;
  readonly high: string;
}

/** Numbers go by value, so that 41000 is not in 4000..4999. Other codes go by their letters. */
function compareCodes(a: string, b: string): number {
  if (/^\d+$/.test(a) && /^\d+$/.test(b)) return Math.sign(Number(BigInt(a) - BigInt(b)));
  return compareText(a, b);
}

const holds = ({ low, high }: Range, code: string): boolean =>
  /^\d+$/.test(low + high) === /^\d+$/.test(code) && compareCodes(low, code) <= 0 && compareCodes(code, high) <= 0;
const isInside = (inner: Range, outer: Range): boolean => holds(outer, inner.low) && holds(outer, inner.high);

const MOST_RANGES = 2000;

/** One kind's rules. A code's own rule beats a range, and a range beats one around it. */
export class CodeMap {
  readonly #rules: ReadonlyMap<string, readonly string[]>;
  readonly #ranges: Range[] = [];
  readonly #found = new Map<string, string | undefined>();
  readonly #targets: ReadonlySet<string>;

  constructor(rules: Readonly<Record<string, Target>> = {}) {
    this.#rules = new Map(Object.entries(rules).map(([rule, target]) => [rule, codesIn(target)]));
    this.#targets = new Set([...this.#rules.values()].flat());
    for (const rule of this.#rules.keys()) {
      const [, prefix = '', low, high] = /^([^:]+:)?(\S{1,60}?)\s*\.\.\s*(\S{1,60})$/.exec(rule) ?? [];
      if (low && high) this.#ranges.push({ rule, prefix, low, high });
    }
  }

  problem(): string | undefined {
    if (this.#ranges.length > MOST_RANGES) return 'has over 2,000 ranges';
    for (const [i, range] of this.#ranges.entries()) {
      if (compareCodes(range.low, range.high) > 0) return `the range ${range.rule} ends before it starts`;
      for (const other of this.#ranges.slice(0, i)) {
        const haveSameTargets = this.#rules.get(other.rule)?.join() === this.#rules.get(range.rule)?.join();
        if (other.prefix !== range.prefix || haveSameTargets) continue;
        const overlaps = holds(other, range.low) || holds(range, other.low);
        if (overlaps && isInside(range, other) === isInside(other, range))
          return `the ranges ${other.rule} and ${range.rule} overlap`;
      }
    }
    return undefined;
  }

  #ruleFor(code: string, prefix: string): string | undefined {
    for (const start of prefix === '' ? [''] : [prefix, '']) {
      if (this.#rules.has(start + code)) return start + code;
      const around = this.#ranges.filter((range) => range.prefix === start && holds(range, code));
      const innermost = around.find((range) => around.every((other) => isInside(range, other))) ?? around[0];
      if (innermost) return innermost.rule;
    }
    return prefix !== '' && this.#rules.has(`${prefix}*`) ? `${prefix}*` : undefined;
  }

  /** The targets of a code: an empty list to ignore it, and nothing where no rule applies. */
  targets(code: string, qualifier?: string): readonly string[] | undefined {
    if (this.#rules.size === 0) return undefined;
    const prefix = qualifier === undefined ? '' : `${qualifier}:`;
    const key = prefix + code;
    if (!this.#found.has(key)) this.#found.set(key, this.#ruleFor(code, prefix));
    const rule = this.#found.get(key);
    return rule === undefined ? undefined : this.#rules.get(rule);
  }

  /** Asking this does not count as using the rule. */
  hasRuleFor(code: string): boolean {
    return this.#ruleFor(code, '') !== undefined;
  }

  isTarget(code: string): boolean {
    return this.#targets.has(code);
  }

  /** The rules that no code has met so far. */
  unused(): string[] {
    const used = new Set(this.#found.values());
    return [...this.#rules.keys()].filter((rule) => !used.has(rule));
  }
}
