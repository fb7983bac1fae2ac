import type { CalendarDate } from '@crossledger/core';
import { type Markup, tag } from '../../xml/write.js';
import { invalid } from './failure.js';
import { momentOf } from './local-time.js';
import type { Call } from './resource.js';
import { quoted, readDate, readInteger } from './values.js';

/** Elements in the order given. One without a value is written empty, as Netvisor does. */
export function tags(values: Readonly<Record<string, string | number | undefined>>): Markup[] {
  return Object.entries(values).map(([name, value]) => tag(name, value));
}

export function ansiDate(name: string, date: CalendarDate | undefined): Markup {
  return tag(name, date, { format: 'ansi' });
}

/** The moment that a parameter such as `changedsince` stands for. */
export function changeBound(name: string, { query, variants }: Call): number | undefined {
  return query.get(name, (_, text) => {
    const [date, time] = [readDate(name, text.slice(0, 10)), text.slice(10)];
    if (time !== '' && (variants.changeFilterTimes === 'refused' || !/^T([01]\d|2[0-3])(:[0-5]\d){2}$/.test(time))) {
      invalid(`${name} ${quoted(text)} is not a date`);
    }
    if (time !== '' && variants.changeFilterTimes === 'honoured') return momentOf(text, variants.changeFilterZone);
    const skipsDay = name !== 'lastmodifiedend' && !variants.changeFilterIncludesDay;
    return skipsDay
      ? momentOf(`${date}T23:59:59`, variants.changeFilterZone) + 1000
      : momentOf(`${date}T00:00:00`, variants.changeFilterZone);
  });
}

interface Dated {
  readonly date: CalendarDate;
  readonly modifiedAt: number;
}

/** The test of a list's two date parameters, and of its `lastmodified` pair. */
export function rangeTest(call: Call, begin: string, end: string): (record: Dated) => boolean {
  const [from = '', to = '9'] = [call.query.get(begin, readDate), call.query.get(end, readDate)];
  const after = changeBound('lastmodifiedstart', call) ?? -Infinity;
  const before = changeBound('lastmodifiedend', call) ?? Infinity;
  return ({ date, modifiedAt }) => from <= date && date <= to && after <= modifiedAt && modifiedAt < before;
}

interface LookUp<Item> {
  /** The record's element. That of a list has an `s` after it. */
  readonly name: string;
  readonly parameters: readonly [one: string, list: string];
  readonly max: number;
  readonly records: readonly Item[];
  readonly unknownIsRefused?: boolean;
  content(record: Item): readonly (Markup | undefined)[];
}

/** Answers a call for records by key. A list of one key gets the record without the list's element. */
export function byKeys<Item extends { readonly key: number }>({ query, variants }: Call, lookUp: LookUp<Item>): Markup {
  const {
    name,
    parameters: [one, list],
  } = lookUp;
  const keys = query.keys(list, lookUp.max) ?? [query.get(one, readInteger) ?? invalid(`Give ${one} or ${list}`)];
  const wanted = new Set(keys);
  const found = lookUp.records.filter(({ key }) => wanted.has(key)).map((record) => tag(name, lookUp.content(record)));
  if (found.length < wanted.size && (lookUp.unknownIsRefused || variants.unknownKey === 'refused')) {
    invalid(`A ${name} was not found`);
  }
  const wrapped = keys.length > 1 || (query.has(list) && variants.listOfOneKey === 'wrapped');
  return wrapped ? tag(`${name}s`, found) : (found[0] ?? tag(name));
}

/** The record that a write with `method=edit` is for. Nothing for `method=add`. */
export function editedRecord<Item extends { readonly key: number }>(
  { query }: Call,
  records: readonly Item[],
  parameter = 'id',
): Item | undefined {
  if ((query.choice('method', ['add', 'edit']) ?? invalid('Parameter method is missing')) === 'add') return undefined;
  const key = query.get(parameter, readInteger) ?? invalid(`An edit needs the parameter ${parameter}`);
  return records.find((record) => record.key === key) ?? invalid(`Record ${key} was not found`);
}
