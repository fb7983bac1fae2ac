import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { Context } from '../context.js';
import { badConfig } from './bad-config.js';
import { type AnyConnector, builtInTypes, loadConnectors } from './connectors.js';
import { parseSavedJson } from './saved-json.js';

export const CONFIG_VERSION = 1;
export const DEFAULT_CONFIG = 'crossledger.config.json';

const variableSchema = z.strictObject({ env: z.string() });
const connectionSchema = z.looseObject({ type: z.union([z.string(), variableSchema], 'is required, as text') });
const configSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(CONFIG_VERSION, `must be ${CONFIG_VERSION}; a later version needs a later Crossledger`).optional(),
  connectors: z.array(z.string().min(1)).optional(),
  connections: z.record(z.string(), connectionSchema),
  schedules: z.unknown().optional(),
  webhook: z.unknown().optional(),
});

export interface Config {
  /** As the user named it. */
  readonly file: string;
  /** The folder from which its relative paths start. */
  readonly folder: string;
  /** As they are written, with their variables. */
  readonly connections: ReadonlyMap<string, z.output<typeof connectionSchema>>;
  readonly connectors: ReadonlyMap<string, AnyConnector>;
  readonly schedules?: unknown;
  readonly webhook?: unknown;
}

/** The error for a connection whose type no connector has. */
export function unknownType({ file, connectors }: Config, name: string): CrossledgerError {
  const types = [...new Set([...builtInTypes(), ...connectors.keys()])].map((type) => `"${type}"`);
  return badConfig(
    `The config ${file} is wrong: connections.${name}.type: must be ${types.slice(0, -1).join(', ')} or ${types.at(-1)}.`,
    'For another system, name its connector under "connectors".',
  );
}

function parseConfig(json: unknown, file: string): z.output<typeof configSchema> {
  try {
    return parseInput(configSchema, json, `The config ${file} is wrong`);
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    throw badConfig(error.message, 'It should read { "connections": { "NAME": { "type": "TYPE", … } } }.');
  }
}

/** Checks the content of a config, and loads the connectors that it needs. */
export async function configFrom(json: unknown, file: string, cwd: string): Promise<Config> {
  const { connectors: names = [], schedules, webhook, ...parsed } = parseConfig(json, file);
  const folder = dirname(resolve(cwd, file));
  const connections = new Map(Object.entries(parsed.connections));
  const types = [...connections.values()].map(({ type }) => type);
  const isUsed = (type: string): boolean => types.some((one) => one === type || typeof one !== 'string');
  const connectors = await loadConnectors(names, isUsed, { folder, file });
  const config = { file, folder, connections, connectors, schedules, webhook };
  for (const [name, { type }] of connections)
    if (typeof type === 'string' && !connectors.has(type)) throw unknownType(config, name);
  return config;
}

/** Nothing when no config was named and the default one does not exist. */
export async function loadConfig({ cwd, config }: Pick<Context, 'cwd' | 'config'>): Promise<Config | undefined> {
  const file = config ?? DEFAULT_CONFIG;
  const bytes = await readFile(resolve(cwd, file)).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' && config === undefined) return undefined;
    const reason = { ENOENT: 'it does not exist', EISDIR: 'it is a folder', EACCES: 'permission is denied' }[
      String(error.code)
    ];
    throw badConfig(`Cannot read the config ${file}: ${reason ?? error.code}.`, 'Check the path given to --config.');
  });
  return bytes && configFrom(parseSavedJson(bytes, `The config ${file}`), file, cwd);
}

/** Fills in `{ "env": "VARIABLE" }` at any depth. It is done per connection, so unused ones need no variables. */
export function resolveVariables(value: unknown, place: string, env: Context['env']): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item, i) => resolveVariables(item, `${place}[${i}]`, env));
  const variable = variableSchema.safeParse(value).data?.env;
  if (variable === undefined) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, resolveVariables(item, `${place}.${key}`, env)]),
    );
  }
  const text = env[variable]?.trim();
  if (text) return text;
  throw badConfig(
    `The environment variable ${variable} is not set, and ${place} needs it.`,
    `Set ${variable}, or write the value in the config.`,
  );
}
