import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Benchmark, type Figure, misses } from './benchmark.js';

const BENCHMARKS: Readonly<Record<string, () => Promise<Benchmark>>> = {
  twinfield: async () => (await import('./twinfield/benchmark.js')).twinfield,
  netvisor: async () => (await import('./netvisor/benchmark.js')).netvisor,
  xaf: async () => (await import('./xaf/benchmark.js')).xaf,
  csv: async () => (await import('./csv/benchmark.js')).csv,
  matching: async () => (await import('./matching/benchmark.js')).matching,
  reconcile: async () => (await import('./reconcile/benchmark.js')).reconcile,
  copy: async () => (await import('./copy/benchmark.js')).copy,
  feed: async () => (await import('./feed/benchmark.js')).feed,
  review: async () => (await import('./review/benchmark.js')).review,
  workers: async () => (await import('./workers/benchmark.js')).workers,
};

/** These run only when they are named. */
const OPTIONAL: typeof BENCHMARKS = {
  'reconcile-large': async () => (await import('./reconcile/benchmark.js')).reconcileLarge,
};
const ALL = { ...BENCHMARKS, ...OPTIONAL };

function describe(figure: Figure): string {
  const { name, value, unit, atMost, atLeast } = figure;
  const target = atMost === undefined ? atLeast !== undefined && `at least ${atLeast}` : `at most ${atMost}`;
  const shown = value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 });
  const verdict = target ? `${misses(figure) ? 'MISSES' : 'meets'} ${target}` : '';
  return `  ${name.padEnd(64)} ${shown.padStart(10)} ${unit.padEnd(9)} ${verdict}`.trimEnd();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
console.log(`Node ${process.versions.node}, ${cpus().length} cores, ${cpus()[0]?.model}`);
for (const name of names) {
  const load = ALL[name];
  if (load === undefined) {
    console.error(`There is no benchmark "${name}". Choose from: ${Object.keys(ALL).join(', ')}.`);
    process.exit(2);
  }
  const folder = await mkdtemp(join(tmpdir(), 'crossledger-bench-'));
  try {
    const figures = await (await load())(folder);
    console.log([`\n${name}`, ...figures.map(describe)].join('\n'));
    if (figures.some(misses)) process.exitCode = 1;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
