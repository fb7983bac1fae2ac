import type { LedgerFileOptions } from '@crossledger/files';
import type { CodeKind, DraftRule, Mapping } from '@crossledger/reconcile';

export type FileOptions = Omit<LedgerFileOptions, 'signal'>;

/** A connection's name, or an upload. */
export type Source = string | { readonly upload: string; readonly options?: FileOptions };

/** What the server is asked for. */
export interface RunRequest {
  readonly left?: Source;
  readonly right?: Source;
  readonly from?: string;
  readonly to?: string;
  readonly cached?: boolean;
  readonly mapping?: Mapping | 'auto';
  readonly window?: number;
  readonly tolerance?: string;
  readonly toleranceTotal?: string;
  readonly dateTolerance?: number;
  readonly broughtForward?: boolean;
  readonly movementsOnly?: boolean;
  readonly accounts?: readonly string[];
  readonly mirror?: boolean;
  readonly currency?: string;
  readonly equity?: readonly string[];
  readonly gross?: 'left' | 'right';
  readonly ignoreFindings?: boolean;
}

/** `to` is empty for a code that stays as it is, and `ignore` for one to leave out. */
export type Rule = Omit<DraftRule, 'basis'> & { readonly basis?: string };

export const KINDS: readonly (readonly [CodeKind, string])[] = [
  ['accounts', 'Account'],
  ['parties', 'Party'],
  ['dimensions', 'Dimension'],
  ['daybooks', 'Daybook'],
  ['taxCodes', 'Tax code'],
];

/** A run with `auto` has no rules of its own to edit. */
export function rulesOf(mapping: RunRequest['mapping'] = {}): Rule[] {
  if (mapping === 'auto') return [];
  const rows = (kind: CodeKind, rules: Mapping['accounts'] = {}, whenDimension?: string): Rule[] =>
    Object.entries(rules).flatMap(([from, target]) =>
      [target].flat().map((to) => ({ kind, from, to: to ?? 'ignore', whenDimension })),
    );
  return [
    ...KINDS.flatMap(([kind]) => rows(kind, mapping[kind])),
    ...Object.entries(mapping.accountsByDimension ?? {}).flatMap(([dimension, rules]) =>
      rows('accounts', rules, dimension),
    ),
  ];
}

const codeOf = ({ kind, from }: Rule): string => `${kind} ${from.trim()}`;
const dimensionOf = ({ kind, whenDimension = '' }: Rule): string => (kind === 'accounts' ? whenDimension.trim() : '');

function groupBy(rules: readonly Rule[], keyOf: (rule: Rule) => string): Map<string, Rule[]> {
  const groups = new Map<string, Rule[]>();
  for (const rule of rules) if (!groups.get(keyOf(rule))?.push(rule)) groups.set(keyOf(rule), [rule]);
  return groups;
}

/** The drafted rules that only say that a code stays as it is. Beside another rule for that code, one says more. */
export function idleRules(rules: readonly Rule[]): Set<Rule> {
  const alone = [...groupBy(rules, codeOf).values()].filter(({ length }) => length === 1).flat();
  return new Set(alone.filter(({ from, to, basis, conflict }) => basis !== undefined && to === from && !conflict));
}

function targetsOf(rules: readonly Rule[]): Record<string, unknown> {
  return Object.fromEntries(
    [...groupBy(rules, ({ from }) => from.trim())].map(([from, own]) => {
      const targets = [...new Set(own.map(({ to = '' }) => (/^ignore$/i.test(to.trim()) ? null : to.trim())))];
      return [from, targets.length > 1 ? targets : targets[0]];
    }),
  );
}

/** Rules that contradict each other are all kept, so that the server refuses them and none is dropped in silence. */
export function mappingOf(rules: readonly Rule[]): Mapping | undefined {
  const idle = idleRules(rules);
  const filled = rules.filter((rule) => rule.from.trim() && rule.to?.trim() && !idle.has(rule));
  if (filled.length === 0) return undefined;
  const nested = (some: readonly Rule[], keyOf: (rule: Rule) => string): Record<string, Record<string, unknown>> =>
    Object.fromEntries([...groupBy(some, keyOf)].map(([key, own]) => [key, targetsOf(own)]));
  const dependent = filled.filter(dimensionOf);
  const byKind = nested(
    filled.filter((rule) => !dimensionOf(rule)),
    ({ kind }) => kind,
  );
  const needsVersion2 = dependent.length > 0 || Object.values(byKind.accounts ?? {}).some(Array.isArray);
  const byDimension: object = dependent.length > 0 ? { accountsByDimension: nested(dependent, dimensionOf) } : {};
  return { version: needsVersion2 ? 2 : 1, ...byKind, ...byDimension };
}
