import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Benchmark, expectSame } from '../benchmark.js';
import { serve } from '../loopback.js';
import { compare } from '../measure.js';
import { LINES, ledgerAnswer, MASTER_DATA, ok } from './answers.js';

export const netvisor: Benchmark = async (folder) => {
  const file = join(folder, 'answer.xml');
  await writeFile(file, ledgerAnswer());
  const months = Array.from({ length: 12 }, (_, i) => Buffer.from(ledgerAnswer(i + 1)));
  const server = await serve(({ url = '' }, response) => {
    const month = Number(/startdate=2025-(\d\d)/.exec(url)?.[1]);
    response.end(months[month - 1] ?? ok(MASTER_DATA[url.slice(1, url.indexOf('.nv'))] ?? ''));
  });
  try {
    const [ours, parser] = await compare(
      { module: new URL('./read.js', import.meta.url), name: 'readLedger', args: [server.url] },
      { module: new URL('./parse-whole.js', import.meta.url), name: 'parseWhole', args: [file] },
    );
    expectSame('Lines and vouchers read', [ours.result, parser.result], [LINES, LINES / 4]);
    return [
      { name: 'Reading 200,000 lines', value: ours.seconds, unit: 's' },
      { name: 'fast-xml-parser parsing them as one answer', value: parser.seconds, unit: 's' },
      { name: 'Speed against fast-xml-parser', value: parser.seconds / ours.seconds, unit: 'times', atLeast: 4 },
      { name: 'Memory', value: ours.megabytes, unit: 'MB', atMost: 200 },
    ];
  } finally {
    server.close();
  }
};
