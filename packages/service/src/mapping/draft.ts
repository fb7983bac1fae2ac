import type { CodeKind, DraftRule, Mapping } from '@crossledger/reconcile';
import { columnsOf, type Sheet } from '@crossledger/reports/internal/sheets/sheet';

const TYPE_NAMES: Readonly<Record<CodeKind, string>> = {
  accounts: 'account',
  parties: 'party',
  dimensions: 'dimension',
  daybooks: 'daybook',
  taxCodes: 'tax',
};

export function draftSheet(rules: readonly DraftRule[]): Sheet {
  return {
    name: 'mapping',
    columns: columnsOf('type', 'from', 'to', 'fromName:text:36', 'toName:text:36', 'basis:text:40', 'conflict:text:80'),
    rows: rules.map(({ kind, from, to, fromName, toName, basis, conflict }) => [
      TYPE_NAMES[kind],
      from,
      to,
      fromName,
      toName,
      basis,
      conflict,
    ]),
  };
}

export function draftAsMapping(rules: readonly DraftRule[]): Mapping {
  const kinds = [...new Set(rules.map(({ kind }) => kind))];
  const of = (kind: CodeKind): object =>
    Object.fromEntries(rules.filter((rule) => rule.kind === kind && rule.to).map(({ from, to }) => [from, to]));
  return { version: 1, ...Object.fromEntries(kinds.map((kind) => [kind, of(kind)])) };
}
