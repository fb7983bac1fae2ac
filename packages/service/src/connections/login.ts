import { CrossledgerError } from '@crossledger/core';
import type { Login } from '@crossledger/core/adapter';
import type { Config } from '../config/config.js';
import type { Context } from '../context.js';
import { connectorContext, inConnection } from './connection.js';
import { settingsOf } from './settings.js';

/** A connection's way to log in, and its system's name. It throws for a connection that has none. */
export function loginOf(
  context: Context,
  config: Config,
  name: string,
): { readonly title: string; start(redirectUri: string): Promise<Login> } {
  const { connector, options } = settingsOf(context, config, name);
  const title = connector.title ?? connector.type;
  const login = connector.login?.bind(connector);
  if (login === undefined) {
    throw new CrossledgerError('invalid-input', `"${name}" is a ${title} connection, which needs no login.`, {
      hint: 'Its keys go in the config.',
    });
  }
  const start = (redirectUri: string): Promise<Login> =>
    inConnection(config, name, () => login(options, { ...connectorContext(context, config, name), redirectUri }));
  return { title, start };
}
