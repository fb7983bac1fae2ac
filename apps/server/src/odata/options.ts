import type { Condition, PageRequest } from '@crossledger/warehouse';
import type { z } from 'zod';
import { decodeCursor } from '../cursors.js';
import { HttpProblem } from '../problems.js';
import { singleValued } from '../query-string.js';
import { bookmarkSchema } from '../snapshots.js';
import { parseFilter } from './filter.js';
import { type EntitySet, keyOf } from './metadata.js';

const QUERY_OPTIONS = ['$filter', '$select', '$orderby', '$top', '$skip', '$count', '$skiptoken'];

export interface QueryOptions extends Pick<PageRequest, 'where' | 'columns' | 'orderBy' | 'skip'> {
  readonly top: number | undefined;
  readonly count: boolean;
  readonly token: z.output<typeof bookmarkSchema> | undefined;
}

const bad = (message: string): HttpProblem => new HttpProblem(400, 'bad-option', message);

/** The options of a URL. Any but the supported ones is refused by its name, since ignoring it would give other rows. */
export function givenOptions(url: string, supported: readonly string[] = QUERY_OPTIONS): Record<string, string> {
  const given = singleValued(url);
  for (const [name, value] of Object.entries(given)) {
    if (name === '$format' && !/^(application\/)?json(;|$)/.test(value))
      throw bad(`$format=${value} is not supported: the feed is JSON.`);
    if (name !== '$format' && !supported.includes(name))
      throw bad(
        `The option ${name} is not supported here.${supported.length > 0 ? ` These are: ${supported.join(', ')}.` : ''}`,
      );
  }
  return given;
}

/** `'4100'` or `journal='A/1',line=2`. */
export function keyCondition(predicate: string, set: EntitySet): Condition {
  const key = keyOf(set);
  const parts = [...predicate.matchAll(/(?:(\w+)=)?('(?:[^']|'')*'|[^,']+)/g)];
  const literalOf = (name: string): string | undefined =>
    parts.find(([, given]) => given === name || (given === undefined && key.length === 1))?.[2];
  if (parts.length !== key.length || key.some((name) => literalOf(name) === undefined))
    throw bad(`The key of ${set.name} is ${key.join(' and ')}.`);
  return parseFilter(key.map((name) => `${name} eq ${literalOf(name)}`).join(' and '), set.columns);
}

export function parseOptions(given: Readonly<Record<string, string>>, { name: set, columns }: EntitySet): QueryOptions {
  const { $filter, $select, $orderby, $count = 'false', $skiptoken } = given;
  const property = (option: string, name = ''): string => {
    if (columns.some((column) => column.name === name)) return name;
    throw bad(`${option}: ${set} has no property ${JSON.stringify(name)}.`);
  };
  const whole = (option: string): number | undefined => {
    if (given[option] === undefined || /^\d{1,15}$/.test(given[option]))
      return given[option] === undefined ? undefined : Number(given[option]);
    throw bad(`${option} must be a whole number.`);
  };
  if ($count !== 'true' && $count !== 'false') throw bad('$count must be true or false.');
  const selected = $select?.split(',').map((name) => name.trim());
  return {
    where: $filter === undefined ? undefined : parseFilter($filter, columns),
    columns: selected?.includes('*')
      ? undefined
      : selected && [...new Set(selected.map((name) => property('$select', name)))],
    orderBy: $orderby?.split(',').map((item) => {
      const [, name, direction] = /^\s*(.*?)(?:\s+(asc|desc))?\s*$/is.exec(item) ?? [];
      return { column: property('$orderby', name), descending: direction?.toLowerCase() === 'desc' };
    }),
    top: whole('$top'),
    skip: whole('$skip'),
    count: $count === 'true',
    token: $skiptoken === undefined ? undefined : decodeCursor($skiptoken, bookmarkSchema),
  };
}
