import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json, lines } from '@crossledger/reports/internal/text';
import { configFrom } from '@crossledger/service/config/config';
import { LazyState } from '@crossledger/service/lazy-state';
import type { CommandContext, ExitCode } from '../io.js';
import type { BothErps } from '../mock/both-erps.js';
import { CHART_MAPPING } from '../mock/other-chart.js';
import { serveConfig } from './serve.js';

/** Serves the demo's books. Its state is in a temporary folder, so that it never mixes with real runs. */
export async function serveDemo(given: CommandContext, erps: BothErps, port: number): Promise<ExitCode> {
  const dataDir = await mkdtemp(join(tmpdir(), 'crossledger-demo-'));
  const state = new LazyState(join(dataDir, 'state.db'), {}, given.listener.tell);
  const connections = {
    twinfield: { type: 'twinfield', ...erps.twinfield },
    netvisor: { type: 'netvisor', ...erps.netvisor },
  };
  const file = join(dataDir, 'config.json');
  try {
    await writeFile(file, json({ connections }));
    given.stdout.write(
      lines(['', `To post corrections: crossledger post FILE netvisor --config ${file} --data-dir ${dataDir}`, '']),
    );
    return await serveConfig(
      { ...given, dataDir, state },
      await configFrom({ connections }, file, dataDir),
      { port },
      async ({ runner }) => {
        const { id } = await runner.start({
          left: 'twinfield',
          right: 'netvisor',
          mapping: CHART_MAPPING,
          author: 'demo',
        });
        return `/runs/${id}`;
      },
    );
  } finally {
    await state.close();
    await rm(dataDir, { recursive: true, force: true });
  }
}
