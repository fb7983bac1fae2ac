import {
  type Balance,
  CrossledgerError,
  type DimensionRef,
  type Journal,
  type Line,
  type PartyRef,
} from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { CodeMap } from './code-map.js';
import { DimensionRules } from './dimension-rules.js';
import { AccountGroups } from './groups.js';
import { CODE_KINDS, type CodeKind, type Mapping, parseMapping } from './mapping.js';
import { undivided } from './undivided.js';

/** A line, or a share of one, still on its own account, and the right accounts that it may be on. */
interface Share {
  readonly line: Line;
  readonly targets: readonly string[];
}

function onlyTarget({ line, targets }: Share): string {
  if (targets.length <= 1) return targets[0] ?? line.account;
  throw new CrossledgerError(
    'invalid-input',
    `The mapping gives account ${line.account} several targets (${targets.join(', ')}), and a line can be posted to only one.`,
    { hint: 'Keep one target for it, or let the target depend on a dimension.' },
  );
}

/**
 * Applies a mapping. Accounts that it connects get their group's key on both sides. Otherwise the target's codes stay
 * as they are, and only what is to be ignored goes.
 */
export class Mapper {
  readonly #maps: Readonly<Record<CodeKind, CodeMap>>;
  readonly #dimensionRules: DimensionRules;
  readonly #groups: AccountGroups;
  readonly #isTarget: boolean;
  readonly isEmpty: boolean;

  constructor(mapping: Mapping = {}, isTarget = false) {
    this.#maps = {
      accounts: new CodeMap(mapping.accounts),
      parties: new CodeMap(mapping.parties),
      dimensions: new CodeMap(mapping.dimensions),
      daybooks: new CodeMap(mapping.daybooks),
      taxCodes: new CodeMap(mapping.taxCodes),
    };
    this.#dimensionRules = new DimensionRules(mapping.accountsByDimension);
    this.#groups = new AccountGroups(mapping);
    this.#isTarget = isTarget;
    this.isEmpty = !mapping.accountsByDimension && CODE_KINDS.every((kind) => mapping[kind] === undefined);
  }

  /** None for a code that is ignored. */
  #targets(kind: CodeKind, code: string, qualifier?: string): readonly string[] {
    const map = this.#maps[kind];
    const targets = map.targets(code, qualifier) ?? [code];
    if (!this.#isTarget) return targets;
    const isKept =
      targets.length > 0 ||
      map.isTarget(code) ||
      map.isTarget(`${qualifier}:${code}`) ||
      (kind === 'accounts' && this.#dimensionRules.isTarget(code));
    return isKept ? [code] : [];
  }

  /** Nothing for a code that is ignored. An account is taken as on a line without dimensions. */
  code(kind: CodeKind, code: string, qualifier?: string): string | undefined {
    const [target] = this.#targets(kind, code, qualifier);
    return kind === 'accounts' && target !== undefined ? this.#groups.keyOf(target) : target;
  }

  /** Without the accounts that are ignored. A balance that only a dimension could divide is marked as `undivided`. */
  balances<T extends Balance>(balances: readonly T[]): T[] {
    return balances.flatMap((balance) => {
      const account = this.code('accounts', balance.account);
      if (account === undefined) return [];
      const needsDimension =
        !this.#isTarget && balance.amount !== '0.00' && this.#dimensionRules.hasRuleFor(balance.account);
      return { ...balance, account: needsDimension ? undivided(balance.account) : account };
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

  #shares(whole: Line): Share[] {
    const plain = this.#targets('accounts', whole.account);
    if (plain.length === 0) return [];
    if (this.#isTarget) return [{ line: whole, targets: plain }];
    return this.#dimensionRules.place(whole).map(({ line, targets = plain }) => ({ line, targets }));
  }

  #line(line: Line, account: string): Line {
    const dimensions = line.dimensions?.flatMap((dimension) => this.dimension(dimension) ?? []);
    const taxCode = line.tax?.code && this.code('taxCodes', line.tax.code);
    return compact({
      ...line,
      account,
      party: line.party && this.party(line.party),
      dimensions: dimensions?.length ? dimensions : undefined,
      tax: line.tax?.code === undefined ? line.tax : taxCode ? { ...line.tax, code: taxCode } : undefined,
    });
  }

  #isDaybookIgnored({ daybook }: Journal): boolean {
    return daybook !== undefined && this.code('daybooks', daybook) === undefined;
  }

  #journal(journal: Journal, accountOf: (share: Share) => string): Journal | undefined {
    if (this.isEmpty) return journal;
    const shares = journal.lines.flatMap((line) => this.#shares(line));
    if (this.#isDaybookIgnored(journal) || (shares.length === 0 && journal.lines.length > 0)) return undefined;
    const daybook = journal.daybook && this.code('daybooks', journal.daybook);
    return compact({ ...journal, daybook, lines: shares.map((share) => this.#line(share.line, accountOf(share))) });
  }

  /** The journal as it is compared. Nothing for one whose daybook, or every account, is ignored. */
  journal(journal: Journal): Journal | undefined {
    return this.#journal(journal, ({ line, targets }) => this.#groups.keyOf(targets[0] ?? line.account));
  }

  /** The journal as it is posted: on real accounts, never on a group's key. */
  journalToPost(journal: Journal): Journal | undefined {
    return this.#journal(journal, onlyTarget);
  }

  /** The side's own account for each line that `journal` gives, in that order. */
  bookedOn(original: Journal): string[] {
    if (this.#isDaybookIgnored(original)) return [];
    return original.lines.flatMap((line) => this.#shares(line).map(() => line.account));
  }

  unusedRules(kind: CodeKind): string[] {
    return [...this.#maps[kind].unused(), ...(kind === 'accounts' ? this.#dimensionRules.unused() : [])];
  }
}

/**
 * A function that gives a journal in the target's codes, or nothing when the mapping ignores all of it. It throws
 * for a line whose account has several targets.
 */
export function journalMapper(mapping: Mapping): (journal: Journal) => Journal | undefined {
  const mapper = new Mapper(parseMapping(mapping));
  return (journal) => mapper.journalToPost(journal);
}
