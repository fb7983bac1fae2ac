import type { Balance, DimensionRef, Journal, Line, PartyRef } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { CodeMap } from './code-map.js';
import { CODE_KINDS, type CodeKind, type Mapping, parseMapping } from './mapping.js';

/** Applies a mapping. On the target's side, codes stay as they are and only what is to be ignored goes. */
export class Mapper {
  readonly #maps: Readonly<Record<CodeKind, CodeMap>>;
  readonly #isTarget: boolean;
  readonly #isEmpty: boolean;

  constructor(mapping: Mapping = {}, isTarget = false) {
    this.#maps = {
      accounts: new CodeMap(mapping.accounts),
      parties: new CodeMap(mapping.parties),
      dimensions: new CodeMap(mapping.dimensions),
      daybooks: new CodeMap(mapping.daybooks),
      taxCodes: new CodeMap(mapping.taxCodes),
    };
    this.#isTarget = isTarget;
    this.#isEmpty = CODE_KINDS.every((kind) => mapping[kind] === undefined);
  }

  /** Nothing for a code that is ignored. */
  code(kind: CodeKind, code: string, qualifier?: string): string | undefined {
    const target = this.#maps[kind].target(code, qualifier);
    if (!this.#isTarget) return target === null ? undefined : (target ?? code);
    const isMappedTo = this.#maps[kind].isTarget(code) || this.#maps[kind].isTarget(`${qualifier}:${code}`);
    return target === null && !isMappedTo ? undefined : code;
  }

  /** Without the accounts that are ignored. */
  balances<T extends Balance>(balances: readonly T[]): T[] {
    return balances.flatMap((balance) => {
      const account = this.code('accounts', balance.account);
      return account === undefined ? [] : { ...balance, account };
    });
  }

  party({ role, code }: PartyRef): PartyRef | undefined {
    const target = this.code('parties', code, role);
    if (target === undefined || target === code) return target === undefined ? undefined : { role, code };
    const [, named, bare = target] = /^(customer|supplier|other):(.+)$/.exec(target) ?? [];
    return { role: named === 'customer' || named === 'supplier' || named === 'other' ? named : role, code: bare };
  }

  dimension(dimension: DimensionRef): DimensionRef | undefined {
    const target = this.code('dimensions', dimension.code, dimension.type);
    if (target === undefined || target === dimension.code) return target === undefined ? undefined : dimension;
    const [, type = dimension.type, code = target] = /^([^:]+):(.+)$/.exec(target) ?? [];
    return { ...dimension, type, code: code === '*' ? dimension.code : code };
  }

  #line(line: Line): Line[] {
    const account = this.code('accounts', line.account);
    if (account === undefined) return [];
    const dimensions = line.dimensions?.flatMap((dimension) => this.dimension(dimension) ?? []);
    const taxCode = line.tax?.code && this.code('taxCodes', line.tax.code);
    return [
      compact({
        ...line,
        account,
        party: line.party && this.party(line.party),
        dimensions: dimensions?.length ? dimensions : undefined,
        tax: line.tax?.code === undefined ? line.tax : taxCode ? { ...line.tax, code: taxCode } : undefined,
      }),
    ];
  }

  /** Nothing for a journal whose daybook, or every account, is ignored. */
  journal(journal: Journal): Journal | undefined {
    if (this.#isEmpty) return journal;
    const daybook = journal.daybook && this.code('daybooks', journal.daybook);
    const lines = journal.lines.flatMap((line) => this.#line(line));
    if ((journal.daybook && !daybook) || (lines.length === 0 && journal.lines.length > 0)) return undefined;
    return compact({ ...journal, daybook, lines });
  }

  unusedRules(kind: CodeKind): string[] {
    return this.#maps[kind].unused();
  }
}

/** A function that gives a journal in the target's codes, or nothing when the mapping ignores all of it. */
export function journalMapper(mapping: Mapping): (journal: Journal) => Journal | undefined {
  const mapper = new Mapper(parseMapping(mapping));
  return (journal) => mapper.journal(journal);
}
