import { setMaxListeners } from 'node:events';
import PQueue from 'p-queue';
import { readOperation } from '../config/schedules.js';
import { requireConfig } from '../connections/connection.js';
import { Registry } from '../connections/registry.js';
import { type Context, UNATTENDED } from '../context.js';
import type { Log } from '../log.js';
import { createAlert } from './alerts.js';
import { Jobs } from './jobs.js';
import { keepOffering } from './loop.js';
import { localQueue, sharedQueue } from './queues.js';
import { Scheduler } from './scheduler.js';

export interface WorkerOptions {
  readonly concurrency: number;
  /** Sends what is due and runs every schedule now, and then ends. */
  readonly once?: boolean;
}

/** Works until the signal. With `once`, false means that a job failed or an entry is not booked. */
export async function runWorker(context: Context, options: WorkerOptions, log: Log): Promise<boolean> {
  const { signal } = context;
  const { databaseUrl } = context.state;
  const concurrency = Math.min(100, Math.max(1, options.concurrency));
  const config = await requireConfig(context);
  const { schedules, webhook } = readOperation(context, config);
  const state = await context.state.open();
  const registry = new Registry({ ...context, listener: UNATTENDED }, config);
  const alert = createAlert(log, webhook, signal);
  const scheduler = new Scheduler(registry, state, new Jobs(registry, state, log, alert), alert, schedules);
  setMaxListeners(0, signal);

  if (options.once) {
    // One at a time, so that none finds its lane taken by another.
    const outcomes: boolean[] = [];
    for (const job of await scheduler.deliveries()) outcomes.push(await scheduler.run(job, true));
    outcomes.push(
      ...(await new PQueue({ concurrency }).addAll(scheduler.scheduled.map((job) => () => scheduler.run(job, true)))),
    );
    const left = (await state.outbox.list({ limit: 1_000_000 })).length;
    if (left > 0) log('warn', 'not-booked', { count: left, hint: '`crossledger outbox` says why.' });
    return outcomes.every(Boolean) && left === 0;
  }
  const run = (job: string): Promise<boolean> => scheduler.run(job);
  const queue = databaseUrl ? await sharedQueue(run, concurrency, databaseUrl, log) : localQueue(run, concurrency);
  log('info', 'started', {
    state: databaseUrl ? 'postgresql' : 'sqlite',
    concurrency,
    scheduled: scheduler.scheduled.length,
  });
  await keepOffering(queue, () => scheduler.due(), log, signal);
  log('info', 'stopped');
  return true;
}
