import { randomUUID } from 'node:crypto';
import type { JournalFilter, Readable } from '@crossledger/core';
import { narrowed, type TemporaryWarehouse, temporaryWarehouse } from '@crossledger/service/connections/copies';
import type { Registry } from '@crossledger/service/connections/registry';
import type { Copy } from '@crossledger/warehouse';
import { z } from 'zod';
import { HttpProblem } from './problems.js';

/** What later pages go on reading: a version of the local copy, or a snapshot by its name. */
const pinSchema = z.union([z.int().min(1), z.uuid()]);
const positionSchema = z.tuple([z.int().min(-1), z.int().min(0)]);
export type Pin = z.output<typeof pinSchema>;

/** Where the next page starts. */
export const bookmarkSchema = z.tuple([pinSchema, positionSchema]);

export interface Snapshot {
  readonly copy: Copy;
  readonly pin: Pin;
}

const IDLE_MS = 15 * 60_000;
const MOST_SNAPSHOTS = 64;

/**
 * Gives every read something that does not change between its pages. What is read from an ERP goes into a snapshot in
 * the copy's own format, so one query engine serves both and they cannot disagree about a filter.
 */
export class Snapshots {
  readonly #registry: Registry;
  readonly #snapshots = new Map<string, { readonly connection: string; readonly usedAt: number }>();
  #temporary: Promise<TemporaryWarehouse> | undefined;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  async local(name: string): Promise<Snapshot | undefined> {
    const copy = await this.#registry.copy(name);
    return copy && { copy, pin: copy.version };
  }

  async requireLocal(name: string): Promise<Snapshot> {
    const snapshot = await this.local(name);
    if (snapshot) return snapshot;
    throw new HttpProblem(404, 'no-copy', `There is no local copy of ${name}. Run crossledger sync.`);
  }

  async live(
    name: string,
    lists: readonly Readable[],
    filter: JournalFilter | undefined,
    signal: AbortSignal,
  ): Promise<Snapshot> {
    const { ledger } = await this.#registry.source(name);
    this.#temporary ??= temporaryWarehouse();
    const warehouse = await this.#temporary;
    for (const [pin, { usedAt }] of this.#snapshots) {
      if (this.#snapshots.size >= MOST_SNAPSHOTS || Date.now() - usedAt > IDLE_MS) await this.release(pin);
    }
    const pin = randomUUID();
    await warehouse.sync(pin, narrowed(ledger, lists, filter), { signal });
    this.#snapshots.set(pin, { connection: name, usedAt: Date.now() });
    return this.resume(name, pin);
  }

  async resume(name: string, pin: Pin): Promise<Snapshot> {
    this.#registry.settings(name);
    let copy: Copy | undefined;
    if (typeof pin === 'number') copy = await this.#registry.warehouse.copy(name, pin);
    else if (this.#snapshots.get(pin)?.connection === name) {
      // A Map keeps its order of insertion, which makes the first the least recently used.
      this.#snapshots.delete(pin);
      this.#snapshots.set(pin, { connection: name, usedAt: Date.now() });
      copy = await (await this.#temporary)?.copy(pin);
    }
    if (copy === undefined)
      throw new HttpProblem(
        410,
        'expired',
        'What this page belongs to is no longer kept. Start again from the first page.',
      );
    return { copy, pin };
  }

  /** For a snapshot that no link leads to. */
  async release(pin: Pin): Promise<void> {
    if (typeof pin === 'string' && this.#snapshots.delete(pin)) await (await this.#temporary)?.remove(pin);
  }

  async close(): Promise<void> {
    await (await this.#temporary)?.close();
  }
}
