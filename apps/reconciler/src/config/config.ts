import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { Context } from '../context.js';
import { parseSavedJson } from './saved-json.js';

export const CONFIG_VERSION = 1;
export const DEFAULT_CONFIG = 'crossledger.config.json';

const connectionSchema = z.looseObject({
  type: z.union(
    [z.enum(['twinfield', 'netvisor', 'file']), z.strictObject({ env: z.string() })],
    'must be "twinfield", "netvisor" or "file"',
  ),
});
const configSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(CONFIG_VERSION, `must be ${CONFIG_VERSION}; a later version needs a later Crossledger`).optional(),
  connections: z.record(z.string(), connectionSchema),
  schedules: z.unknown().optional(),
  webhook: z.unknown().optional(),
});
const variableSchema = z.strictObject({ env: z.string() });

export interface Config {
  /** As the user named it. */
  readonly file: string;
  readonly connections: ReadonlyMap<string, Readonly<Record<string, unknown>>>;
  readonly schedules?: unknown;
  readonly webhook?: unknown;
}

export function badConfig(message: string, hint: string): CrossledgerError {
  return new CrossledgerError('invalid-config', message, { hint });
}

/** Nothing when no config was named and the default one does not exist. */
export async function loadConfig({ cwd, config }: Context): Promise<Config | undefined> {
  const file = config ?? DEFAULT_CONFIG;
  const bytes = await readFile(resolve(cwd, file)).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' && config === undefined) return undefined;
    const reason = { ENOENT: 'it does not exist', EISDIR: 'it is a folder', EACCES: 'permission is denied' }[
      String(error.code)
    ];
    throw badConfig(`Cannot read the config ${file}: ${reason ?? error.code}.`, 'Check the path given to --config.');
  });
  if (bytes === undefined) return undefined;

  const json = parseSavedJson(bytes, `The config ${file}`);
  try {
    const { connections, schedules, webhook } = parseInput(configSchema, json, `The config ${file} is wrong`);
    return { file, connections: new Map(Object.entries(connections)), schedules, webhook };
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    throw badConfig(error.message, 'It should read { "connections": { "NAME": { "type": "twinfield", … } } }.');
  }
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
