import { CrossledgerError } from '@crossledger/core';
import PQueue from 'p-queue';
import { errorFields, type Log } from '../log.js';

/** Hands jobs out. Offering one that is already waiting does nothing. */
export interface JobQueue {
  offer(jobs: readonly string[]): Promise<void>;
  /** Waits for the jobs that are running. */
  stop(): Promise<void>;
}

type Run = (job: string) => Promise<unknown>;

export function localQueue(run: Run, concurrency: number): JobQueue {
  const queue = new PQueue({ concurrency });
  const known = new Set<string>();
  return {
    async offer(jobs) {
      for (const job of jobs.filter((one) => !known.has(one))) {
        known.add(job);
        void queue.add(() => run(job).finally(() => known.delete(job)));
      }
    },
    stop() {
      queue.clear();
      return queue.onIdle();
    },
  };
}

const QUEUE = 'crossledger';

export async function sharedQueue(run: Run, concurrency: number, url: string, log: Log): Promise<JobQueue> {
  const { default: PgBoss } = await import('pg-boss');
  const boss = new PgBoss({
    connectionString: url,
    max: 3,
    schedule: false,
    archiveCompletedAfterSeconds: 600,
    deleteAfterHours: 1,
  });
  boss.on('error', (error) => log('warn', 'queue-unavailable', errorFields(error)));
  try {
    await boss.start();
    // "short" keeps one waiting job per key, and does not wait for that of a worker that died.
    await boss.createQueue(QUEUE, { name: QUEUE, policy: 'short', retryLimit: 0, expireInSeconds: 23 * 3600 });
  } catch (error) {
    await boss.stop({ graceful: false }).catch(() => undefined);
    throw new CrossledgerError(
      'unavailable',
      `The job queue in PostgreSQL cannot be started: ${errorFields(error).message}.`,
      {
        hint: 'The database user needs the right to create the schema pgboss.',
      },
    );
  }
  const running = new Map<string, Promise<unknown>>();
  for (let slot = 0; slot < concurrency; slot++) {
    await boss.work<{ job: string }>(QUEUE, { pollingIntervalSeconds: 0.5 }, async (messages) => {
      for (const { job } of messages.map(({ data }) => data)) {
        if (!running.has(job))
          await running
            .set(
              job,
              run(job).finally(() => running.delete(job)),
            )
            .get(job);
      }
    });
  }
  return {
    async offer(jobs) {
      const wanted = jobs.filter((job) => !running.has(job));
      if (wanted.length > 0)
        await boss.insert(wanted.map((job) => ({ name: QUEUE, data: { job }, singletonKey: job })));
    },
    async stop() {
      await boss.offWork(QUEUE);
      await Promise.all(running.values());
      await boss.stop({ graceful: true, timeout: 3000, wait: true });
    },
  };
}
