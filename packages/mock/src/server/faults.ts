import { parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';

const FAULTS = [
  'refused-before-commit',
  'answer-lost',
  'committed-late',
  'cut-off-body',
  'slow-body',
  'rate-limited',
  'server-error',
  'html-page',
  'expired-token',
  'maintenance',
] as const;
export type Fault = (typeof FAULTS)[number];

const faultSchema = z.enum(FAULTS);
const delayMs = z.int().min(0).optional();

const injectionSchema = z.strictObject({
  /** `read`, `write`, or an operation as `requests` names it. Any request by default. */
  on: z.string().optional(),
  times: z.int().min(1).default(1),
  /** How late a commit comes (30 s by default), or how long a slow body takes (1 s). */
  delayMs,
});
export type Injection = z.input<typeof injectionSchema>;

const scheduleSchema = z.strictObject({
  /** The same seed gives the same faults to the same requests. */
  seed: z.int(),
  /** The share of requests that get one. */
  rate: z.number().min(0).max(1).default(0.1),
  faults: z
    .array(faultSchema)
    .min(1)
    .default([...FAULTS]),
  delayMs,
});
export type FaultSchedule = z.input<typeof scheduleSchema>;

export interface Occurrence {
  readonly fault: Fault;
  readonly delayMs?: number;
  /** From 0 up to 1, where a fault has a choice: the place of a cut, or the status. */
  readonly draw: number;
}

/** Numbers from 0 up to 1 that follow from the seed alone. */
function seededRandom(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Decides which request meets which fault. Those on demand come before the schedule. */
export class FaultPlan {
  #injected: (z.output<typeof injectionSchema> & { readonly fault: Fault })[] = [];
  #scheduled: () => Occurrence | undefined = () => undefined;

  inject(fault: Fault, injection: Injection = {}): void {
    this.#injected.push({
      fault: parseInput(faultSchema, fault, 'Bad fault'),
      ...parseInput(injectionSchema, injection, 'Bad fault'),
    });
  }

  schedule(schedule: FaultSchedule | undefined): void {
    const { seed, rate, faults, delayMs } = parseInput(
      scheduleSchema,
      schedule ?? { seed: 0, rate: 0 },
      'Bad fault schedule',
    );
    const random = seededRandom(seed);
    this.#scheduled = () => {
      const fault = random() < rate ? faults[Math.floor(random() * faults.length)] : undefined;
      return fault && { fault, delayMs, draw: random() };
    };
  }

  next(operation: string, write: boolean): Occurrence | undefined {
    const planned = this.#injected.find(({ on = operation }) => on === operation || on === (write ? 'write' : 'read'));
    if (planned === undefined) return this.#scheduled();
    planned.times--;
    this.#injected = this.#injected.filter(({ times }) => times > 0);
    return { fault: planned.fault, delayMs: planned.delayMs, draw: 0.5 };
  }
}
