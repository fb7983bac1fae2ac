import { codesIn } from './code-map.js';
import type { Mapping } from './mapping.js';

/** The right accounts that a mapping connects, because one left account leads to several of them. */
export class AccountGroups {
  readonly #keyByAccount = new Map<string, string>();
  readonly #keys = new Set<string>();

  constructor({ accounts = {}, accountsByDimension = {} }: Mapping = {}) {
    const targets = [accounts, ...Object.values(accountsByDimension)].flatMap((rules) => Object.values(rules));
    const groupOf = new Map<string, ReadonlySet<string>>();
    for (const codes of targets.map(codesIn).filter(({ length }) => length > 1)) {
      const joined = new Set(codes.flatMap((code) => [...(groupOf.get(code) ?? [code])]));
      for (const code of joined) groupOf.set(code, joined);
    }
    for (const group of new Set(groupOf.values())) {
      const key = [...group].sort().join('+');
      this.#keys.add(key);
      for (const code of group) this.#keyByAccount.set(code, key);
    }
  }

  /** What a right account is compared under: its group's codes joined with `+`, or its own code. */
  keyOf(account: string): string {
    return this.#keyByAccount.get(account) ?? account;
  }

  isKey(account: string): boolean {
    return this.#keys.has(account);
  }
}
