import { CrossledgerError } from '@crossledger/core';
import type { Copy, Warehouse } from '@crossledger/warehouse';
import type { Config } from '../config/config.js';
import type { Context } from '../context.js';
import { asWritable, type Connection, openConnection, type WritableConnection } from './connection.js';
import { warehouseOf } from './copies.js';
import { copyIdentity, type Settings, settingsOf } from './settings.js';
import { asSource, type Source } from './source.js';

/** The connections of a process that stays up. Each adapter is kept, with its token, its pacing and its markers. */
export class Registry {
  readonly context: Context;
  readonly config: Config;
  readonly warehouse: Warehouse;
  readonly #open = new Map<string, Promise<Connection>>();

  constructor(context: Context, config: Config) {
    this.context = context;
    this.config = config;
    this.warehouse = warehouseOf(context);
  }

  get names(): string[] {
    return [...this.config.connections.keys()];
  }

  settings(name: string): Settings {
    if (this.config.connections.has(name)) return settingsOf(this.context, this.config, name);
    throw new CrossledgerError('not-found', `There is no connection named ${JSON.stringify(name.slice(0, 80))}.`);
  }

  async #connection(name: string): Promise<Connection> {
    const { reopens } = this.settings(name).connector;
    const connection = this.#open.get(name) ?? openConnection(this.context, this.config, name);
    if (!reopens) this.#open.set(name, connection);
    // A connector that failed to open may do better next time.
    return connection.catch((error: unknown) => {
      this.#open.delete(name);
      throw error;
    });
  }

  async writable(name: string): Promise<WritableConnection> {
    return asWritable(await this.#connection(name));
  }

  async source(name: string): Promise<Source> {
    return asSource(await this.#connection(name));
  }

  /** Nothing where there is no copy, or only one of other books than the name now stands for. */
  async copy(name: string): Promise<Copy | undefined> {
    this.settings(name);
    const copy = await this.warehouse.copy(name);
    return copy?.identity === copyIdentity(this.context, this.config, name) ? copy : undefined;
  }
}
