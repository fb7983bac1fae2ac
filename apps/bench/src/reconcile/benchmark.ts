import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { type Benchmark, expectSame } from '../benchmark.js';
import { compare, type Job, type Measurement, measure } from '../measure.js';
import { writePieces } from '../write-pieces.js';
import { side } from './books.js';

const reportSchema = z.object({
  left: z.object({ lines: z.int(), journals: z.int() }),
  matches: z.array(z.object({ left: z.array(z.string()), status: z.string() })),
  unmatched: z.object({ left: z.array(z.string()) }),
});

const MILLION = 1_000_000;
const module = new URL('./jobs.js', import.meta.url);

/** Two files in a folder, and the command that compares them. */
class Pair {
  readonly command: Job;
  readonly parsing: Job;
  readonly #left: string;
  readonly #right: string;
  readonly #output: string;

  constructor(folder: string) {
    this.#left = join(folder, 'left.ndjson');
    this.#right = join(folder, 'right.ndjson');
    this.#output = join(folder, 'report.json');
    this.command = { module, name: 'runCommand', args: [this.#output, 'reconcile', this.#left, this.#right, '--json'] };
    this.parsing = { module, name: 'parseLines', args: [this.#left, this.#right] };
  }

  async write(lines: number, sameAmount = 0): Promise<void> {
    await writePieces(this.#left, side(false, lines, sameAmount));
    await writePieces(this.#right, side(true, lines, sameAmount));
  }

  async run(lines: number, sameAmount = 0): Promise<Measurement> {
    await this.write(lines, sameAmount);
    const run = await measure(this.command);
    expectSame('Exit code', run.result, 1);
    return run;
  }

  /** Of the last run: every journal has its place, and about eleven in twelve are matched. */
  async check(lines: number): Promise<void> {
    const { left, matches, unmatched } = reportSchema.parse(JSON.parse(await readFile(this.#output, 'utf8')));
    const placed = matches.reduce((count, match) => count + match.left.length, unmatched.left.length);
    const matched = matches.filter(({ status }) => status === 'matched').length / left.journals;
    expectSame('Lines read', left.lines >= lines, true);
    expectSame('Journals placed', placed, left.journals);
    expectSame('Between 90% and 96% matched', matched > 0.9 && matched < 0.96, true);
  }
}

export const reconcile: Benchmark = async (folder) => {
  const pair = new Pair(folder);
  await pair.write(MILLION);
  const [ours, baseline] = await compare(pair.command, pair.parsing);
  await pair.check(MILLION);
  const small = await pair.run(100_000);
  return [
    { name: 'Reconciling a million lines a side', value: ours.seconds, unit: 's' },
    { name: 'Parsing both files line by line', value: baseline.seconds, unit: 's' },
    { name: 'Time against parsing', value: ours.seconds / baseline.seconds, unit: 'times', atMost: 4 },
    { name: 'Memory', value: ours.megabytes, unit: 'MB', atMost: 600 },
    { name: 'Time against 100,000 lines', value: ours.seconds / small.seconds, unit: 'times', atMost: 12 },
    {
      name: '100,000 lines of one amount against ordinary ones',
      value: (await pair.run(100_000, 50_000)).seconds / small.seconds,
      unit: 'times',
      atMost: 2,
    },
    {
      name: 'A million with 50,000 such journals against none',
      value: (await pair.run(MILLION, 50_000)).seconds / ours.seconds,
      unit: 'times',
      atMost: 1.5,
    },
  ];
};

/** Five million lines a side, in Node's default heap. */
export const reconcileLarge: Benchmark = async (folder) => {
  const pair = new Pair(folder);
  const one = await pair.run(MILLION);
  const five = await pair.run(5 * MILLION);
  await pair.check(5 * MILLION);
  return [
    { name: 'Reconciling five million lines a side', value: five.seconds, unit: 's' },
    { name: 'Time against a million', value: five.seconds / one.seconds, unit: 'times', atMost: 6 },
    { name: 'Memory', value: five.megabytes, unit: 'MB' },
  ];
};
