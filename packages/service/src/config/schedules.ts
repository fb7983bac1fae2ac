import { dateSchema, parseInput } from '@crossledger/core/adapter';
import { Cron } from 'croner';
import { z } from 'zod';
import type { Context } from '../context.js';
import { errorFields } from '../log.js';
import { comparisonFields } from '../runs/comparison-fields.js';
import { type Config, resolveVariables } from './config.js';

function cronProblem(cron: string, timezone: string | undefined): string | undefined {
  try {
    return new Cron(cron, { timezone }).nextRun() ? undefined : 'never comes round';
  } catch (error) {
    return `is not a cron expression in a known time zone (${errorFields(error).message})`;
  }
}

function operationSchema(names: readonly string[]) {
  const connection = z
    .string()
    .refine((name) => names.includes(name), { error: (issue) => `there is no connection "${issue.input}"` });
  const reconcile = z.strictObject({
    left: connection,
    right: connection,
    map: z.string().optional(),
    from: dateSchema.optional(),
    to: dateSchema.optional(),
    ...comparisonFields,
  });
  const schedule = z
    .strictObject({
      cron: z.string(),
      timezone: z.string().optional(),
      sync: z.union([z.literal('all'), z.array(connection)]).optional(),
      reconcile: reconcile.optional(),
    })
    .superRefine(({ cron, timezone, ...work }, context) => {
      const message = cronProblem(cron, timezone);
      if (message) context.addIssue({ code: 'custom', path: ['cron'], message });
      if (!work.sync && !work.reconcile) context.addIssue('needs "sync" or "reconcile"');
    });
  return z.object({
    schedules: z.record(z.string(), schedule).default({}),
    webhook: z.url({ protocol: /^https?$/, error: 'must be an http or https address' }).optional(),
  });
}

export type Operation = z.output<ReturnType<typeof operationSchema>>;
export type Schedule = Operation['schedules'][string];

/** The config's `schedules` and `webhook`, which only the worker reads. */
export function readOperation({ env }: Context, { file, connections, schedules, webhook }: Config): Operation {
  const given = {
    schedules: resolveVariables(schedules, 'schedules', env),
    webhook: resolveVariables(webhook, 'webhook', env),
  };
  return parseInput(operationSchema([...connections.keys()]), given, `The config ${file} is wrong`, 'invalid-config');
}
