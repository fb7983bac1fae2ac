import { dirname, resolve } from 'node:path';
import { openPoints, reconcile } from '@crossledger/reconcile';
import type { State } from '@crossledger/state';
import type { Schedule } from '../config/schedules.js';
import type { Log } from '../log.js';
import { loadMapping } from '../mapping/mapping-file.js';
import { headlineOf } from '../reports/verdict.js';
import { decided, historyOf, isDifference, pairOf, saveRun } from '../runs/history.js';
import { laneOf } from '../sources/connection.js';
import { syncConnection, warehouseOf } from '../sources/copies.js';
import type { Registry } from '../sources/registry.js';
import { type Alert, alertRefusals } from './alerts.js';

/** After how many tries a person is told. Either takes a quarter of an hour or more. */
const [STUCK_UNKNOWN, STUCK_PENDING] = [3, 10];

/** The work itself, wherever it was handed out from. */
export class Jobs {
  readonly #registry: Registry;
  readonly #state: State;
  readonly #log: Log;
  readonly #alert: Alert;

  constructor(registry: Registry, state: State, log: Log, alert: Alert) {
    this.#registry = registry;
    this.#state = state;
    this.#log = log;
    this.#alert = alert;
  }

  /** One worker at a time talks to one organisation, so that its rate limit holds. */
  #inLane<T>(name: string, work: (signal: AbortSignal) => Promise<T>, ifFree: boolean): Promise<T | undefined> {
    const { context, config } = this.#registry;
    return this.#state.leases.hold(`lane ${laneOf(context, config, name)}`, work, { signal: context.signal, ifFree });
  }

  /** Gives how many entries were settled. */
  async deliver(connection: string): Promise<number> {
    const { outbox } = this.#state;
    const target = await this.#registry.writable(connection);
    const results = (await this.#inLane(connection, (signal) => outbox.deliver(target, { signal }), true)) ?? [];
    if (results.length === 0) return 0;
    const booked = results.filter((result) => 'id' in result).length;
    const refused = await alertRefusals(this.#alert, connection, results);
    const waiting = results.length - booked - refused;
    this.#log('info', 'delivered', { connection, booked, refused, waiting });

    const tried = new Set(results.map(({ key }) => key));
    const open = waiting > 0 ? await outbox.list({ books: target.books, statuses: ['pending', 'unknown'] }) : [];
    const stuck = open.filter(
      ({ key, status, attempts }) =>
        tried.has(key) && attempts === (status === 'unknown' ? STUCK_UNKNOWN : STUCK_PENDING),
    );
    if (stuck.length > 0) {
      const entries = stuck.slice(0, 20).map(({ key, problems }) => ({ key, problems }));
      await this.#alert('entry-stuck', { connection, count: stuck.length, entries });
    }
    return booked + refused;
  }

  /** False when another worker has the lane and this one was not to wait. */
  async sync(connection: string, ifFree: boolean): Promise<boolean> {
    const { context, config } = this.#registry;
    const source = await this.#registry.source(connection);
    const result = await this.#inLane(
      connection,
      (signal) => syncConnection(context, config, source, { signal }),
      ifFree,
    );
    if (result)
      this.#log('info', 'synced', { connection, full: result.full, read: result.read, journals: result.journals });
    return result !== undefined;
  }

  /** Syncs both sides and compares the copies, so that only one lane is ever held. */
  async reconcile(
    schedule: string,
    { left, right, map, ...settings }: NonNullable<Schedule['reconcile']>,
  ): Promise<void> {
    const { context, config } = this.#registry;
    const mapping =
      map === undefined ? undefined : await loadMapping(context, resolve(context.cwd, dirname(config.file), map), map);
    for (const name of [left, right]) await this.sync(name, false);
    const warehouse = warehouseOf(context);
    try {
      const [ours, theirs] = [await warehouse.copy(left), await warehouse.copy(right)];
      if (!ours || !theirs) throw new Error('A sync must leave a copy.');
      const report = await reconcile(ours.ledger, theirs.ledger, {
        ...settings,
        mapping,
        names: [left, right],
        copiedAt: [ours.syncedAt, theirs.syncedAt],
        signal: context.signal,
      });
      const history = historyOf(this.#state);
      const run = await saveRun(
        history,
        { report, mappingName: map, syncedAt: { left: ours.syncedAt, right: theirs.syncedAt } },
        `schedule ${schedule}`,
      );
      const reviewed = decided(report, await history.decisions(pairOf(report)));
      const fresh = run.fresh && new Set(run.fresh);
      const news = openPoints(reviewed).filter(
        (point) => isDifference(point) && !point.decision && (fresh?.has(point.key) ?? true),
      ).length;
      const { verdict, agrees, gap } = reviewed;
      const facts = { schedule, run: run.id, left, right, verdict, agrees, gap, headline: headlineOf(reviewed) };
      this.#log('info', 'reconciled', facts);
      if (news > 0) await this.#alert('new-differences', { ...facts, count: news });
      if (verdict === 'inconclusive') await this.#alert('no-verdict', facts);
    } finally {
      await warehouse.close();
    }
  }
}
