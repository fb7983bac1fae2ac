import { amountSchema } from '@crossledger/core';
import { codeSchema, dateSchema, decimalSchema, fieldOf } from '@crossledger/core/adapter';
import { z } from 'zod';

// A resource is a zod object of these fields, in the order of its DTD. `write` and `read` need nothing more.

type Attributes = Readonly<Record<string, string>>;

export interface Place {
  /** Lower-case names from the record down, like `a/b`. The last can be `@attribute`. In a list, one ends in `*`. */
  readonly path: string;
  readonly kind: 'text' | 'decimal' | 'date' | 'integer' | 'flag' | 'list';
  readonly attributes?: Attributes;
  /** The fields of a list's items. */
  readonly item?: z.ZodObject;
}

const places = new WeakMap<object, Place>();

export function placeOf(field: unknown): Place {
  const place = field instanceof z.ZodType ? places.get(field) : undefined;
  if (place !== undefined) return place;
  if (field instanceof z.ZodOptional || field instanceof z.ZodDefault) return placeOf(field.unwrap());
  throw new Error('Every field of a resource needs a place.');
}

function at<Schema extends z.ZodType>(schema: Schema, place: Place): Schema {
  const own = schema.clone();
  places.set(own, place);
  return own;
}

/** An empty text is sent as an empty element, which clears the field on an edit. */
export function text(path: string, maxLength = Number.MAX_SAFE_INTEGER, attributes?: Attributes): z.ZodString {
  return at(z.string().max(maxLength, `is longer than ${maxLength} characters`), { path, kind: 'text', attributes });
}

export function code(path: string, attributes?: Attributes): z.ZodString {
  return at(codeSchema.max(50, 'is longer than 50 characters'), { path, kind: 'text', attributes });
}

export const keySchema = codeSchema.regex(/^\d{1,18}$/, 'must be a NetvisorKey: digits, as text');

/** A NetvisorKey, or a number that Netvisor counts on from. */
export function key(path: string, attributes?: Attributes): z.ZodString {
  return at(keySchema, { path, kind: 'text', attributes });
}

export function pattern(path: string, shape: RegExp, problem: string, attributes?: Attributes): z.ZodString {
  return at(z.string().regex(shape, problem), { path, kind: 'text', attributes });
}

export function choice<const Choice extends string>(
  path: string,
  choices: readonly Choice[],
  attributes?: Attributes,
): z.ZodEnum<{ [K in Choice]: K }> {
  return at(z.enum(choices), { path, kind: 'text', attributes });
}

/** Money that is read, with all its decimals. */
export function amount(path: string, attributes?: Attributes): z.ZodString {
  return at(amountSchema, { path, kind: 'decimal', attributes });
}

/** Money that is written. Netvisor would round a third decimal without a word. */
export function cents(path: string, attributes?: Attributes): z.ZodString {
  return at(amountSchema.regex(/\.\d\d$/, 'has more than two decimals'), { path, kind: 'decimal', attributes });
}

export function decimal(path: string, attributes?: Attributes): z.ZodString {
  return at(decimalSchema, { path, kind: 'decimal', attributes });
}

export function date(path: string, attributes: Attributes = { format: 'ansi' }): z.ZodString {
  return at(dateSchema, { path, kind: 'date', attributes });
}

export function integer(path: string, attributes?: Attributes): z.ZodInt {
  return at(z.int().min(0), { path, kind: 'integer', attributes });
}

export function flag(path: string): z.ZodBoolean {
  return at(z.boolean(), { path, kind: 'flag' });
}

export function list<Item extends z.ZodObject>(path: string, item: Item, atLeast = 0): z.ZodArray<Item> {
  return at(z.array(item).min(atLeast, `needs at least ${atLeast}`), { path, kind: 'list', item });
}

/** A line's dimensions, by the type and code that `dimensions()` gives. */
export const dimensions = list(
  'dimension*',
  z.strictObject({ type: text('dimensionname', 50), code: text('dimensionitem', 251) }),
).optional();

/** For `refine`: a record that names a thing in exactly one of its ways. */
export function oneOf(...names: readonly string[]): [(value: object) => boolean, { path: string[]; error: string }] {
  const fits = (value: object): boolean => names.filter((name) => fieldOf(value, name) !== undefined).length === 1;
  return [fits, { path: names.slice(0, 1), error: `give exactly one of ${names.join(', ')}` }];
}
