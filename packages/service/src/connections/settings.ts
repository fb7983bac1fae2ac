import { describeProblems } from '@crossledger/core/adapter';
import { z } from 'zod';
import { badConfig } from '../config/bad-config.js';
import { type Config, resolveVariables, unknownType } from '../config/config.js';
import type { AnyConnector } from '../config/connectors.js';
import type { Context } from '../context.js';
import { withNamedFailures } from './connector-failures.js';

/** A connection with its variables filled in. */
export interface Settings {
  readonly connector: AnyConnector;
  /** As the connector's schema gives them. Only the connector knows what they mean. */
  readonly options: unknown;
  /** For what the API fills in. */
  readonly defaults: unknown;
}

type Place = Pick<Context, 'env'>;

const MEND = 'Mend that connection in the config.';
const entrySchema = z.looseObject({ type: z.string(), defaults: z.unknown().optional() });
const booksIdSchema = z.union([z.string().min(1), z.array(z.string().optional()).min(1)]);

const keyOf = (part: unknown): string => String(typeof part === 'object' && part && 'key' in part ? part.key : part);

export function settingsOf({ env }: Place, config: Config, name: string): Settings {
  const entry = resolveVariables(config.connections.get(name), `connections.${name}`, env);
  const { type, defaults, ...options } = entrySchema.parse(entry);
  const connector = config.connectors.get(type);
  if (connector === undefined) throw unknownType(config, name);
  const checked = connector.options?.['~standard'].validate(options) ?? { value: options };
  if (checked instanceof Promise)
    throw badConfig(
      `The options of the connector "${type}" have a schema that is asynchronous.`,
      'Check such things in its open.',
    );
  if (checked.issues === undefined)
    return { connector: withNamedFailures(connector, connector, name), options: checked.value, defaults };
  const problems = checked.issues.map(({ path = [], message }) => ({
    code: 'invalid',
    field: path.map(keyOf).join('.'),
    message,
  }));
  throw badConfig(`Connection "${name}" in ${config.file}: ${describeProblems(problems)}.`, MEND);
}

/** Which books a connection stands for, whatever it is called. It is stored, so its form is fixed. */
export function booksOf(place: Place, config: Config, name: string): string {
  const { connector, options } = settingsOf(place, config, name);
  const id = booksIdSchema.safeParse(connector.booksId(options)).data;
  // Without one, all connections of this type would share their posting keys and their copy.
  if (id === undefined)
    throw badConfig(
      `Connection "${name}" in ${config.file} does not say which books it stands for.`,
      `The booksId of the connector "${connector.type}" gave nothing. Add the option that it reads to the connection, or have it return a fixed name.`,
    );
  return JSON.stringify([connector.type, id].flat());
}

/** What a vendor's rate limit applies to. */
export function rateLimitKeyOf(place: Place, config: Config, name: string): string {
  const { connector, options } = settingsOf(place, config, name);
  return connector.rateLimitKey ? `${connector.type} ${connector.rateLimitKey(options)}` : booksOf(place, config, name);
}

/** The books, and the options that change what is read of them. It is stored with each copy. */
export function copyIdentity(place: Place, config: Config, name: string): string {
  const { connector, options } = settingsOf(place, config, name);
  return [booksOf(place, config, name), connector.readingId?.(options)].filter(Boolean).join(' ');
}
