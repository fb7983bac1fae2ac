import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Context, ExitCode } from '../context.js';
import { Memory } from '../memory.js';
import type { BothErps } from '../mock/both-erps.js';
import { json, lines } from '../terminal/text.js';
import { serveConfig } from './serve.js';

/** Serves the demo's books. Its state is in a temporary folder, so that it never mixes with real runs. */
export async function serveDemo(given: Context, erps: BothErps, port: number): Promise<ExitCode> {
  const dataDir = await mkdtemp(join(tmpdir(), 'crossledger-demo-'));
  const memory = new Memory({ ...given, env: {} }, join(dataDir, 'state.db'));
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
      { ...given, dataDir, memory },
      { file, connections: new Map(Object.entries(connections)) },
      { port },
      async ({ runner }) => {
        const { id } = await runner.start({ left: 'twinfield', right: 'netvisor', author: 'demo' });
        return `/runs/${id}`;
      },
    );
  } finally {
    await memory.close();
    await rm(dataDir, { recursive: true, force: true });
  }
}
