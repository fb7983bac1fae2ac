import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Journal } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { z } from 'zod';
import { type Benchmark, expectSame } from '../benchmark.js';
import { inventJournal } from '../matching/books.js';
import { PLANTS } from '../matching/plants.js';
import { compare, type Job, measure } from '../measure.js';
import { Random } from '../random.js';
import { writePieces } from '../write-pieces.js';

const reportSchema = z.object({
  left: z.object({ lines: z.int(), journals: z.int() }),
  matches: z.array(z.unknown()),
});

const SAME_AMOUNT = [
  { account: '1100', amount: '9.95' },
  { account: '8000', amount: '-9.95' },
];

/** One side of books of some size. One journal in a hundred differs on the right. */
function* side(isRight: boolean, lines: number, sameAmount: number): Generator<string> {
  const [random, plants] = [new Random(1), new Random(2)];
  for (let n = 0, written = 0; written < lines; n++) {
    const date = addDays('2025-01-01', n % 365);
    const journal: Journal = n < sameAmount ? { id: `L${n}`, date, lines: SAME_AMOUNT } : inventJournal(random, n);
    written += journal.lines.length;
    const copies = isRight && plants.chance(0.01) ? plants.pick(Object.values(PLANTS))(journal, plants) : undefined;
    for (const [i, copy] of (copies ?? [journal]).entries()) {
      yield `${JSON.stringify(isRight ? { ...copy, id: `${plants.between(0, 1e9)}-${n}-${i}` } : copy)}\n`;
    }
  }
}

export const reconcile: Benchmark = async (folder) => {
  const module = new URL('./jobs.js', import.meta.url);
  const [left, right, output] = [
    join(folder, 'left.ndjson'),
    join(folder, 'right.ndjson'),
    join(folder, 'report.json'),
  ];
  const command: Job = { module, name: 'runCommand', args: [output, 'reconcile', left, right, '--json'] };
  const write = async (lines: number, sameAmount: number): Promise<void> => {
    await writePieces(left, side(false, lines, sameAmount));
    await writePieces(right, side(true, lines, sameAmount));
  };
  const seconds = async (lines: number, sameAmount: number): Promise<number> => {
    await write(lines, sameAmount);
    const run = await measure(command);
    expectSame('Exit code', run.result, 1);
    return run.seconds;
  };

  await write(1_000_000, 0);
  const [ours, baseline] = await compare(command, { module, name: 'parseLines', args: [left, right] });
  const report = reportSchema.parse(JSON.parse(await readFile(output, 'utf8')));
  expectSame(
    'A million lines, nearly all matched',
    [report.left.lines >= 1_000_000, report.matches.length > 0.99 * report.left.journals],
    [true, true],
  );
  const small = await seconds(100_000, 0);
  return [
    { name: 'Reconciling a million lines a side', value: ours.seconds, unit: 's' },
    { name: 'Parsing both files line by line', value: baseline.seconds, unit: 's' },
    { name: 'Time against parsing', value: ours.seconds / baseline.seconds, unit: 'times', atMost: 5 },
    { name: 'Memory', value: ours.megabytes, unit: 'MB', atMost: 1500 },
    { name: 'Time against 100,000 lines', value: ours.seconds / small, unit: 'times', atMost: 12 },
    {
      name: '100,000 lines of one amount against ordinary ones',
      value: (await seconds(100_000, 50_000)) / small,
      unit: 'times',
      atMost: 2,
    },
    {
      name: 'A million with 50,000 such journals against none',
      value: (await seconds(1_000_000, 50_000)) / ours.seconds,
      unit: 'times',
      atMost: 1.5,
    },
  ];
};
