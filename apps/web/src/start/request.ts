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
  readonly mapping?: Mapping;
  readonly window?: number;
  readonly tolerance?: string;
  readonly toleranceTotal?: string;
  readonly dateTolerance?: number;
  readonly broughtForward?: boolean;
  readonly movementsOnly?: boolean;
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

export const rulesOf = (mapping: Mapping = {}): Rule[] =>
  KINDS.flatMap(([kind]) =>
    Object.entries(mapping[kind] ?? {}).map(([from, to]) => ({ kind, from, to: to ?? 'ignore' })),
  );

export function mappingOf(rules: readonly Rule[]): Mapping | undefined {
  const filled = rules.filter(({ from, to }) => from.trim() && to?.trim() && to.trim() !== from.trim());
  const pairsOf = (kind: CodeKind): (readonly [string, string | null])[] =>
    filled
      .filter((rule) => rule.kind === kind)
      .map(({ from, to = '' }) => [from.trim(), /^ignore$/i.test(to.trim()) ? null : to.trim()]);
  return filled.length === 0
    ? undefined
    : {
        version: 1,
        ...Object.fromEntries(
          KINDS.filter(([kind]) => pairsOf(kind).length > 0).map(([kind]) => [kind, Object.fromEntries(pairsOf(kind))]),
        ),
      };
}
