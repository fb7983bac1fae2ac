import { setMaxListeners } from 'node:events';
import PQueue from 'p-queue';
import { readOperation } from '../config/schedules.js';
import type { Context, ExitCode } from '../context.js';
import { createLog } from '../log.js';
import { requireConfig } from '../sources/connection.js';
import { Registry } from '../sources/registry.js';
import { Agenda } from '../worker/agenda.js';
import { createAlert } from '../worker/alerts.js';
import { Jobs } from '../worker/jobs.js';
import { keepOffering } from '../worker/loop.js';
import { localQueue, sharedQueue } from '../worker/queues.js';

export async function worker(
  context: Context,
  options: { readonly concurrency: number; readonly once?: boolean },
): Promise<ExitCode> {
  const { signal, memory } = context;
  const concurrency = Math.min(100, Math.max(1, options.concurrency));
  const config = await requireConfig(context);
  const { schedules, webhook } = readOperation(context, config);
  const state = await memory.state();
  const registry = new Registry({ ...context, isUnattended: true }, config);
  const log = createLog(context);
  const alert = createAlert(log, webhook, signal);
  const agenda = new Agenda(registry, state, new Jobs(registry, state, log, alert), alert, schedules);
  setMaxListeners(0, signal);

  if (options.once) {
    // One at a time, so that none finds its lane taken by another.
    const outcomes: boolean[] = [];
    for (const job of await agenda.deliveries()) outcomes.push(await agenda.run(job, true));
    outcomes.push(
      ...(await new PQueue({ concurrency }).addAll(agenda.scheduled.map((job) => () => agenda.run(job, true)))),
    );
    const left = (await state.outbox.list({ limit: 1_000_000 })).length;
    if (left > 0) log('warn', 'not-booked', { count: left, hint: '`crossledger outbox` says why.' });
    return outcomes.every(Boolean) && left === 0 ? 0 : 1;
  }
  const run = (job: string): Promise<boolean> => agenda.run(job);
  const queue = memory.databaseUrl
    ? await sharedQueue(run, concurrency, memory.databaseUrl, log)
    : localQueue(run, concurrency);
  log('info', 'started', {
    state: memory.databaseUrl ? 'postgresql' : 'sqlite',
    concurrency,
    scheduled: agenda.scheduled.length,
  });
  await keepOffering(queue, () => agenda.due(), log, signal);
  log('info', 'stopped');
  return 0;
}
