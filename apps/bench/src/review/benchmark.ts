import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fieldOf } from '@crossledger/core/adapter';
import { z } from 'zod';
import { type Benchmark, expectSame } from '../benchmark.js';
import { startServing, writeConfig } from '../command.js';
import { median } from '../copy/jobs.js';
import { inventJournal } from '../matching/books.js';
import { Random } from '../random.js';

const startedSchema = z.object({ id: z.string() });
const runSchema = z.object({ status: z.string() });
const overviewSchema = z.object({ differences: z.object({ count: z.int() }) });

function dataOf<T>(answer: string, schema: z.ZodType<T>): T {
  return schema.parse(fieldOf(JSON.parse(answer), 'data'));
}

/** The milliseconds that the server takes for what the review page asks, in a run with this many differences. */
async function reviewTimes(
  folder: string,
  differences: number,
): Promise<Record<'open' | 'page' | 'search' | 'decide', number>> {
  const random = new Random(4);
  await writeFile(
    join(folder, 'left'),
    Array.from({ length: differences }, (_, n) => `${JSON.stringify(inventJournal(random, n))}\n`).join(''),
  );
  const { call, stop } = await startServing(folder);
  try {
    const started = await call('/api/v1/reconciliations', { left: 'left', right: 'right' });
    const run = `/api/v1/reconciliations/${dataOf(started, startedSchema).id}`;
    while (dataOf(await call(run), runSchema).status === 'running') await sleep(100);
    const [open, overview] = await median(1, () => call(`${run}/overview`));
    expectSame('Differences', dataOf(overview, overviewSchema).differences.count, differences);
    const [page] = await median(21, () =>
      call(`${run}/entries?limit=100&offset=${random.between(0, differences - 100)}`),
    );
    const [search] = await median(5, () => call(`${run}/entries?limit=100&search=INV-10${random.between(0, 999)}`));
    const [decide] = await median(3, async () => {
      await call(`${run}/decisions`, {
        action: 'explain',
        keys: [`left L${random.between(0, differences - 1)}`],
        note: 'Known',
      });
      await Promise.all([call(`${run}/entries?limit=100`), call(`${run}/overview`)]);
    });
    return { open: 1000 * open, page: 1000 * page, search: 1000 * search, decide: 1000 * decide };
  } finally {
    await stop();
  }
}

export const review: Benchmark = async (folder) => {
  await writeFile(join(folder, 'right'), '[]');
  await writeConfig(folder, { left: { type: 'file', path: 'left' }, right: { type: 'file', path: 'right' } });
  const [large, small] = [await reviewTimes(folder, 100_000), await reviewTimes(folder, 1000)];
  return [
    { name: 'Opening a stored run with 100,000 differences', value: large.open, unit: 'ms' },
    { name: 'A search', value: large.search, unit: 'ms' },
    { name: 'A decision, with the new overview', value: large.decide, unit: 'ms' },
    { name: 'A page of 100', value: large.page, unit: 'ms' },
    { name: 'A page against one in a run with 1,000', value: large.page / small.page, unit: 'times', atMost: 2 },
  ];
};
