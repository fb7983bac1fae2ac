import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { z } from 'zod';

const measurementSchema = z.object({
  /** Of the job alone, without starting Node and loading modules. */
  seconds: z.number(),
  /** The peak resident size of its process. */
  megabytes: z.number(),
  result: z.unknown().optional(),
});
export type Measurement = z.output<typeof measurementSchema>;

/** An exported function, with arguments that JSON can carry. */
export interface Job {
  readonly module: URL;
  readonly name: string;
  readonly args: readonly unknown[];
}

/** Runs a job in a process of its own, so that its memory is its own. */
export async function measure({ module, name, args }: Job): Promise<Measurement> {
  const runner = fileURLToPath(new URL('./run-job.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [runner, module.href, name, JSON.stringify(args)]);
  return measurementSchema.parse(JSON.parse(stdout));
}

/** Runs a job and its baseline in turns, and gives the median run of each. */
export async function compare(job: Job, baseline: Job, rounds = 3): Promise<[Measurement, Measurement]> {
  const runs: [Measurement[], Measurement[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    runs[0].push(await measure(job));
    runs[1].push(await measure(baseline));
  }
  const [ours, theirs] = runs.map((all) => all.sort((a, b) => a.seconds - b.seconds)[Math.floor(rounds / 2)]);
  if (ours === undefined || theirs === undefined) throw new Error('A comparison needs at least one round.');
  return [ours, theirs];
}
