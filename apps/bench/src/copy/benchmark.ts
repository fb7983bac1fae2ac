import { z } from 'zod';
import { type Benchmark, expectSame } from '../benchmark.js';
import { measure } from '../measure.js';
import { LINES } from './jobs.js';

const syncsSchema = z.object({ first: z.number(), next: z.number(), counts: z.array(z.number()) });
const queriesSchema = z.object({ ours: z.number(), alone: z.number(), rows: z.array(z.number()) });

export const copy: Benchmark = async (folder) => {
  const module = new URL('./jobs.js', import.meta.url);
  const syncs = await measure({ module, name: 'syncTwice', args: [folder, ''] });
  const queries = await measure({ module, name: 'trialBalances', args: [folder] });
  const { first, next, counts } = syncsSchema.parse(syncs.result);
  const { ours, alone, rows } = queriesSchema.parse(queries.result);
  expectSame('Lines, changed journals and growth', counts, [LINES, 10, 0]);
  expectSame('Accounts in the trial balance', rows[0], rows[1]);
  return [
    { name: 'The first sync of a million lines', value: first, unit: 's' },
    { name: 'A sync with ten changed journals', value: next, unit: 's' },
    { name: 'Time against the first', value: next / first, unit: 'times', atMost: 0.1 },
    { name: 'A trial balance by SQL', value: 1000 * ours, unit: 'ms' },
    { name: 'DuckDB alone on those files', value: 1000 * alone, unit: 'ms' },
    { name: 'Time against DuckDB', value: ours / alone, unit: 'times', atMost: 2 },
    { name: 'Memory', value: Math.max(syncs.megabytes, queries.megabytes), unit: 'MB', atMost: 1000 },
  ];
};
