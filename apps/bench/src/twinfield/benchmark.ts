import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Benchmark, expectSame } from '../benchmark.js';
import { compare, type Job, measure } from '../measure.js';
import { LINES_A_YEAR, ledgerAnswer, monthsOf } from './answers.js';
import { serveLedger } from './server.js';

function reading(url: string): Job {
  return { module: new URL('./read.js', import.meta.url), name: 'readLedger', args: [url] };
}

export const twinfield: Benchmark = async (folder) => {
  const file = join(folder, 'answer.xml');
  await writeFile(file, ledgerAnswer(monthsOf([2025])));
  const year = await serveLedger([2025], file);
  const decade = await serveLedger(Array.from({ length: 10 }, (_, i) => 2016 + i));
  try {
    const baseline = { module: new URL('../saxes-pass.js', import.meta.url), name: 'saxesPass', args: [file] };
    const [ours, saxes] = await compare(reading(year.url), baseline);
    const tenfold = await measure(reading(decade.url));
    expectSame('Lines read', [ours.result, tenfold.result], [LINES_A_YEAR, 10 * LINES_A_YEAR]);
    return [
      { name: 'Reading 200,000 lines', value: ours.seconds, unit: 's' },
      { name: 'A bare saxes pass over the same answer', value: saxes.seconds, unit: 's' },
      { name: 'Time against saxes', value: ours.seconds / saxes.seconds, unit: 'times', atMost: 1.5 },
      { name: 'Memory', value: ours.megabytes, unit: 'MB', atMost: 400 },
      {
        name: 'Memory for 2,000,000 lines against that',
        value: tenfold.megabytes / ours.megabytes,
        unit: 'times',
        atMost: 2,
      },
    ];
  } finally {
    year.close();
    decade.close();
  }
};
