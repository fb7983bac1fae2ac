import { type FilterField, type JournalFilter, parsePeriod } from '@crossledger/core';
import { addDays, compact } from '@crossledger/core/adapter';
import type { Condition } from '@crossledger/warehouse';

const conjuncts = (condition: Condition): readonly Condition[] =>
  'and' in condition ? condition.and.flatMap(conjuncts) : [condition];

/** The values of which a column must have one, where a condition says no more than that. */
function choices(condition: Condition, column: string): string[] | undefined {
  if ('column' in condition) {
    const { is, value, fold } = condition;
    return condition.column === column && is === 'eq' && !fold && typeof value === 'string' && value !== ''
      ? [value]
      : undefined;
  }
  const each = 'or' in condition ? condition.or.map((one) => choices(one, column)) : [];
  return each.length === 0 || each.includes(undefined) ? undefined : each.flatMap((values) => values ?? []);
}

/**
 * The part of a condition that a source applies itself. It only saves reading: the whole condition is still applied to
 * what comes. Nothing when no journal can fit.
 */
export function forwardedFilter(
  where: Condition | undefined,
  applies: readonly FilterField[],
): JournalFilter | undefined {
  const parts = where ? conjuncts(where) : [];
  const listed = (field: FilterField): string[] | undefined =>
    applies.includes(field) ? parts.map((part) => choices(part, field)).find(Boolean) : undefined;
  const [starts, ends]: [string[], string[]] = [[], []];
  for (const part of applies.includes('date') ? parts : []) {
    if (
      !('column' in part) ||
      part.column !== 'date' ||
      typeof part.value !== 'string' ||
      part.value < '1900' ||
      part.value > '2999'
    )
      continue;
    const { is, value } = part;
    if (is === 'eq' || is === 'ge' || is === 'gt') starts.push(is === 'gt' ? addDays(value, 1) : value);
    if (is === 'eq' || is === 'le' || is === 'lt') ends.push(is === 'lt' ? addDays(value, -1) : value);
  }
  const [from, to] = [starts.sort().at(-1), ends.sort()[0]];
  if (from && to && from > to) return undefined;

  const periods = listed('period');
  const period = periods?.length === 1 && /^[12]/.test(periods[0] ?? '') ? parsePeriod(periods[0] ?? '') : undefined;
  const statuses = listed('status')?.filter((status) => status === 'provisional' || status === 'final');
  return compact({
    from,
    to,
    fromPeriod: period,
    toPeriod: period,
    accounts: listed('account'),
    daybooks: listed('daybook'),
    statuses,
  });
}
