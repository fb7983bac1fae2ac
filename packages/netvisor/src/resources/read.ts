import { describeProblems, validate } from '@crossledger/core/adapter';
import { child, children, type XmlElement } from '@crossledger/wire';
import type { z } from 'zod';
import { badAnswer } from '../client/failures.js';
import { Fields } from '../client/values.js';
import { type Place, placeOf } from './fields.js';

function readValue(record: XmlElement, { path, kind, item }: Place, place: string): unknown {
  const names = path.replace('*', '').split('/');
  if (item) {
    // Any element on the way may repeat: Netvisor wraps lines one by one in a request, and all together in an answer.
    const items = names.reduce((parents, name) => parents.flatMap((parent) => children(parent, name)), [record]);
    return items.map((one) => readValues(one, item, place));
  }
  const name = names.pop() ?? '';
  const parent = child(record, ...names);
  const text = parent?.attributes[name.slice(1)] ?? '';
  const holder = name.startsWith('@')
    ? { ...record, children: [{ name, text, attributes: {}, children: [] }] }
    : parent;
  const fields = new Fields(holder, place);
  if (kind !== 'integer') return kind === 'list' ? undefined : fields[kind](name);
  const digits = fields.decimal(name);
  return digits === undefined ? undefined : Number(digits);
}

function readValues(record: XmlElement, { shape }: z.ZodObject, place: string): object {
  const values = Object.entries(shape).map(([name, field]) => [name, readValue(record, placeOf(field), place)]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** An answer's record as plain data. Empty elements are absent, and unknown ones are ignored. */
export function readRecord<Shape extends z.ZodObject>(record: XmlElement, fields: Shape): z.output<Shape> {
  const place = `a <${record.name}>`;
  const checked = validate(fields, readValues(record, fields, place));
  if ('value' in checked) return checked.value;
  throw badAnswer(`in ${place}, ${describeProblems(checked.problems)}`);
}
