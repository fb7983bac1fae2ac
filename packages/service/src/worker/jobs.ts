import { openPoints } from '@crossledger/reconcile';
import { headlineOf } from '@crossledger/reports/internal/verdict';
import type { State } from '@crossledger/state';
import type { Schedule } from '../config/schedules.js';
import { syncConnection, warehouseOf } from '../connections/copies.js';
import type { Registry } from '../connections/registry.js';
import { rateLimitKeyOf } from '../connections/settings.js';
import type { Source } from '../connections/source.js';
import type { Log } from '../log.js';
import { mappingToCompareWith } from '../mapping/mapping-file.js';
import { historyOf, isDifference, withReview } from '../runs/history.js';
import { reconcilePair } from '../runs/reconciling.js';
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
  #withLease<T>(name: string, work: (signal: AbortSignal) => Promise<T>, ifFree: boolean): Promise<T | undefined> {
    const { context, config } = this.#registry;
    return this.#state.leases.hold(`lane ${rateLimitKeyOf(context, config, name)}`, work, {
      signal: context.signal,
      ifFree,
    });
  }

  /** Gives how many entries were settled. */
  async deliver(connection: string): Promise<number> {
    const { outbox } = this.#state;
    const target = await this.#registry.writable(connection);
    const results = (await this.#withLease(connection, (signal) => outbox.deliver(target, { signal }), true)) ?? [];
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
    const result = await this.#withLease(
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
    const mapping = await mappingToCompareWith(context, map, config.folder);
    for (const name of [left, right]) await this.sync(name, false);
    const warehouse = warehouseOf(context);
    try {
      const copyOf = async (name: string): Promise<Source> => {
        const copy = await warehouse.copy(name);
        if (copy === undefined) throw new Error('A sync must leave a copy.');
        return { name, format: 'copy', ledger: copy.ledger, syncedAt: copy.syncedAt };
      };
      const [first, second] = [await copyOf(left), await copyOf(right)];
      const view = await reconcilePair(first, second, {
        ...settings,
        mapping,
        mappingName: map,
        signal: context.signal,
      });
      const run = await withReview(historyOf(this.#state), view, `schedule ${schedule}`);
      const reviewed = run.report;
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
