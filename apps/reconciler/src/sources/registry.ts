import { CrossledgerError } from '@crossledger/core';
import type { Config } from '../config/config.js';
import type { Context } from '../context.js';
import { type Connection, connectionSettings, openConnection } from './connection.js';
import { openConfigured, type Source } from './source.js';

/** The connections of a process that stays up. Each adapter is kept, with its token, its pacing and its markers. */
export class Registry {
  readonly context: Context;
  readonly config: Config;
  readonly #open = new Map<string, Promise<Connection>>();

  constructor(context: Context, config: Config) {
    this.context = context;
    this.config = config;
  }

  get names(): string[] {
    return [...this.config.connections.keys()];
  }

  settings(name: string): ReturnType<typeof connectionSettings> {
    if (this.config.connections.has(name)) return connectionSettings(this.context, this.config, name);
    throw new CrossledgerError('not-found', `There is no connection named ${JSON.stringify(name.slice(0, 80))}.`);
  }

  async writable(name: string): Promise<Connection> {
    if (this.settings(name).type === 'file')
      throw new CrossledgerError('unsupported', `${name} is a file, which can only be read.`);
    const connection = this.#open.get(name) ?? openConnection(this.context, this.config, name);
    this.#open.set(name, connection);
    return connection;
  }

  /** A file is opened anew each time, since it may have been replaced. */
  async source(name: string): Promise<Source> {
    const { type } = this.settings(name);
    return type === 'file'
      ? openConfigured(this.context, this.config, name)
      : { name, format: type, ledger: (await this.writable(name)).ledger };
  }
}
