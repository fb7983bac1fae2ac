import { register } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Connector } from '@crossledger/core/adapter';
import { resolve as resolveModule } from 'import-meta-resolve';
import { z } from 'zod';
import { errorFields } from '../log.js';
import { badConfig } from './bad-config.js';

export type AnyConnector = Connector<unknown>;

/** Each is loaded only when a connection has its type. */
const BUILT_IN: Readonly<Record<string, () => Promise<AnyConnector>>> = {
  twinfield: async () => (await import('@crossledger/twinfield')).twinfieldConnector,
  netvisor: async () => (await import('@crossledger/netvisor')).netvisorConnector,
  file: async () => (await import('@crossledger/files')).fileConnector,
};

const method = z.custom((value) => typeof value === 'function');
const connectorShape = z.object({ type: z.string().regex(/^[\w.-]+$/), booksId: method, open: method });
const moduleSchema = z.object({ default: z.custom<AnyConnector>((value) => connectorShape.safeParse(value).success) });

export const builtInTypes = (): string[] => Object.keys(BUILT_IN);

function canResolve(specifier: string, parent: string): boolean {
  try {
    return resolveModule(specifier, parent) !== '';
  } catch {
    return false;
  }
}

let lendsCore = false;

async function importConnector(name: string, folder: string, file: string): Promise<AnyConnector> {
  let loaded: unknown;
  try {
    const isPath = /^\.\.?[/\\]/.test(name) || isAbsolute(name);
    const url = isPath
      ? pathToFileURL(resolve(folder, name)).href
      : resolveModule(name, pathToFileURL(resolve(folder, 'config')).href);
    if (!url.startsWith('file:')) throw new Error('only a path or the name of a package will do');
    if (!lendsCore && !canResolve('@crossledger/core/adapter', url)) {
      register('@crossledger/service/config/core-hook', import.meta.url);
      lendsCore = true;
    }
    loaded = await import(url);
  } catch (error) {
    throw badConfig(
      `The connector "${name}" in ${file} cannot be loaded: ${errorFields(error).message.split('\n')[0]}`,
      "A path starts with ./ and from the config's folder. A package must be installed there.",
    );
  }
  const connector = moduleSchema.safeParse(loaded).data?.default;
  if (connector !== undefined) return connector;
  throw badConfig(
    `The module "${name}" in ${file} is no connector.`,
    'Its default export must come from defineConnector, with a type, booksId and open.',
  );
}

/** The config's own connectors and the built-in ones that it may use, by type. */
export async function loadConnectors(
  names: readonly string[],
  isUsed: (type: string) => boolean,
  { folder, file }: { readonly folder: string; readonly file: string },
): Promise<Map<string, AnyConnector>> {
  const connectors = new Map<string, AnyConnector>();
  for (const [type, load] of Object.entries(BUILT_IN)) if (isUsed(type)) connectors.set(type, await load());
  for (const name of new Set(names)) {
    const connector = await importConnector(name, folder, file);
    if (connectors.has(connector.type) || Object.hasOwn(BUILT_IN, connector.type)) {
      throw badConfig(
        `The connector "${name}" in ${file} has the type "${connector.type}", which is taken.`,
        'Give it a type of its own.',
      );
    }
    connectors.set(connector.type, connector);
  }
  return connectors;
}
