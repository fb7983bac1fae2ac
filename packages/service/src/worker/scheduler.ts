import type { State } from '@crossledger/state';
import { Cron } from 'croner';
import type { Schedule } from '../config/schedules.js';
import { connectionFor, stranded } from '../connections/outbox-targets.js';
import type { Registry } from '../connections/registry.js';
import { errorFields } from '../log.js';
import type { Alert } from './alerts.js';
import type { Jobs } from './jobs.js';

interface Task {
  readonly cron: Cron;
  /** False when it could not start yet. */
  run(ifFree: boolean): Promise<boolean>;
}

const DELIVER = 'deliver ';
const REPEAT_ALERT_MS = 3_600_000;

function tasksOf(schedules: Readonly<Record<string, Schedule>>, registry: Registry, jobs: Jobs): Map<string, Task> {
  const tasks = new Map<string, Task>();
  for (const [name, { cron: pattern, timezone, sync = [], reconcile }] of Object.entries(schedules)) {
    const cron = new Cron(pattern, { timezone });
    for (const connection of sync === 'all' ? registry.names : sync) {
      tasks.set(`sync ${connection} for ${name}`, { cron, run: (ifFree) => jobs.sync(connection, ifFree) });
    }
    if (reconcile)
      tasks.set(`reconcile ${name}`, { cron, run: () => jobs.reconcile(name, reconcile).then(() => true) });
  }
  return tasks;
}

/**
 * What is to be done, by name. A job is due for as long as the state says so, and is handed out again until then. So a
 * queue that loses or repeats a message loses or repeats no work.
 */
export class Scheduler {
  readonly #registry: Registry;
  readonly #state: State;
  readonly #jobs: Jobs;
  readonly #alert: Alert;
  readonly #tasks: ReadonlyMap<string, Task>;
  readonly #alertedAt = new Map<string, number>();
  readonly #nextRuns = new Map<string, readonly [done: number, next: number]>();

  constructor(
    registry: Registry,
    state: State,
    jobs: Jobs,
    alert: Alert,
    schedules: Readonly<Record<string, Schedule>>,
  ) {
    this.#registry = registry;
    this.#state = state;
    this.#jobs = jobs;
    this.#alert = alert;
    this.#tasks = tasksOf(schedules, registry, jobs);
  }

  get scheduled(): string[] {
    return [...this.#tasks.keys()];
  }

  async #fail(job: string, error: unknown, isRepeated: boolean): Promise<void> {
    if (this.#registry.context.signal.aborted) return;
    if (isRepeated && Date.now() - (this.#alertedAt.get(job) ?? 0) < REPEAT_ALERT_MS) return;
    this.#alertedAt.set(job, Date.now());
    await this.#alert('job-failed', { job, ...errorFields(error) });
  }

  async deliveries(): Promise<string[]> {
    const due = new Set<string>();
    for (const target of await this.#state.outbox.due()) {
      const name = connectionFor(this.#registry.context, this.#registry.config, target);
      if (name === undefined) await this.#fail(DELIVER + target.name, stranded(target), true);
      else due.add(DELIVER + name);
    }
    return [...due];
  }

  #isDue(job: string, done: number): boolean {
    let known = this.#nextRuns.get(job);
    if (known?.[0] !== done) known = [done, this.#tasks.get(job)?.cron.nextRun(new Date(done))?.getTime() ?? Infinity];
    this.#nextRuns.set(job, known);
    return known[1] <= Date.now();
  }

  /** A new schedule starts from now. Times that were missed while no worker ran are made up by one run. */
  async due(): Promise<string[]> {
    const lastRuns = this.#tasks.size > 0 ? await this.#state.lastRuns.all() : new Map<string, number>();
    for (const job of this.scheduled) if (!lastRuns.has(job)) await this.#state.lastRuns.advance(job, Date.now());
    return [
      ...(await this.deliveries()),
      ...this.scheduled.filter((job) => this.#isDue(job, lastRuns.get(job) ?? Date.now())),
    ];
  }

  /** Gives false when the job failed, which has then been reported. `regardless` runs it although it is not due. */
  async run(job: string, regardless = false): Promise<boolean> {
    const { leases, lastRuns } = this.#state;
    const { signal } = this.#registry.context;
    const task = this.#tasks.get(job);
    const attempt = async (): Promise<void> => {
      const startedAt = Date.now();
      if (!task || !(regardless || this.#isDue(job, (await lastRuns.all()).get(job) ?? startedAt))) return;
      let isDone = true;
      try {
        isDone = await task.run(!regardless);
      } finally {
        // A failed job waits for its next time, but one that was stopped is still due.
        if (isDone && !signal.aborted) await lastRuns.advance(job, startedAt);
      }
    };
    try {
      // A job that is run regardless gets no second call, so it takes turns for as long as they settle anything.
      if (job.startsWith(DELIVER)) while ((await this.#jobs.deliver(job.slice(DELIVER.length))) > 0 && regardless);
      else await leases.hold(`job ${job}`, attempt, { signal, ifFree: !regardless });
      return true;
    } catch (error) {
      await this.#fail(job, error, task === undefined);
      return false;
    }
  }
}
