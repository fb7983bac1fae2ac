import { compact } from '@crossledger/core/adapter';
import type { Target } from './code-map.js';
import { groupBy } from './group-by.js';
import { CODE_KINDS, type CodeKind, type Mapping, parseMapping } from './mapping.js';

/** One row of a mapping as a table. An account with several targets has a row for each. */
export interface MappingRow {
  readonly kind: CodeKind;
  readonly from: string;
  /** `null` to ignore the code. */
  readonly to: string | null;
  /** Of an account: the row holds only for the lines with this dimension, written `type:code`. */
  readonly whenDimension?: string | undefined;
}

/** A mapping as a table. */
export function rowsOfMapping(mapping: Mapping = {}): MappingRow[] {
  const rows = (kind: CodeKind, rules: Mapping['accounts'] = {}, whenDimension?: string): MappingRow[] =>
    Object.entries(rules).flatMap(([from, target]) =>
      [target].flat().map((to) => compact({ kind, from, to, whenDimension })),
    );
  const byDimension = Object.entries(mapping.accountsByDimension ?? {});
  return [
    ...CODE_KINDS.flatMap((kind) => rows(kind, mapping[kind])),
    ...byDimension.flatMap(([dimension, rules]) => rows('accounts', rules, dimension)),
  ];
}

function rulesOf(rows: readonly MappingRow[]): Record<string, Target | Target[]> {
  return Object.fromEntries(
    [...groupBy(rows, ({ from }) => from)].map(([from, own]) => {
      const targets = [...new Set(own.map(({ to }) => to))];
      return [from, targets.length > 1 ? targets : (targets[0] ?? null)];
    }),
  );
}

/** The checked mapping that a table gives, in the lowest version that can hold it. */
export function mappingOfRows(rows: readonly MappingRow[], subject?: string): Mapping {
  const plain = rows.filter(({ whenDimension }) => whenDimension === undefined);
  const dependent = rows.filter(({ whenDimension }) => whenDimension !== undefined);
  const byKind = Object.fromEntries([...groupBy(plain, ({ kind }) => kind)].map(([kind, own]) => [kind, rulesOf(own)]));
  const byDimension = [...groupBy(dependent, ({ whenDimension = '' }) => whenDimension)];
  const accountsByDimension = Object.fromEntries(byDimension.map(([dimension, own]) => [dimension, rulesOf(own)]));
  if (dependent.length > 0) return parseMapping({ version: 2, ...byKind, accountsByDimension }, subject);
  const hasLists = Object.values(byKind.accounts ?? {}).some(Array.isArray);
  return parseMapping({ version: hasLists ? 2 : 1, ...byKind }, subject);
}
