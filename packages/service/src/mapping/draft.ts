import { type CodeKind, type DraftRule, type Mapping, mappingOfRows } from '@crossledger/reconcile';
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
    columns: columnsOf(
      'type',
      'from',
      'to',
      'fromName:text:36',
      'toName:text:36',
      'basis:text:40',
      'conflict:text:80',
      'whenDimension:text:24',
    ),
    rows: rules.map(({ kind, from, to, fromName, toName, basis, conflict, whenDimension }) => [
      TYPE_NAMES[kind],
      from,
      to,
      fromName,
      toName,
      basis,
      conflict,
      whenDimension,
    ]),
  };
}

export function draftAsMapping(rules: readonly DraftRule[]): Mapping {
  return mappingOfRows(rules.flatMap(({ to, ...rule }) => (to === undefined ? [] : { ...rule, to })));
}
