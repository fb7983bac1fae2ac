import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from '#fixtures/support';
import { run } from '../src/cli.js';

/** The command, run in this process in a folder of its own. */
export function commandLine(env = {}) {
  const cwd = scratchFolder();
  const start = (args) => {
    const output = { stdout: '', stderr: '' };
    const sink = (name) =>
      new Writable({
        write(chunk, _, done) {
          output[name] += chunk;
          done();
        },
      });
    const interrupt = new AbortController();
    const io = { stdout: sink('stdout'), stderr: sink('stderr'), cwd, env, signal: interrupt.signal };
    const ended = run(args, io).then((code) => ({ code, ...output, json: () => JSON.parse(output.stdout) }));
    const stop = () => {
      interrupt.abort();
      return ended;
    };
    onTestFinished(stop);
    return { output, ended, stop };
  };
  return {
    env,
    path: (name) => join(cwd, name),
    start,
    run: (...args) => start(args).ended,
    /** Starts the mock, and waits for its config. */
    async mock(...args) {
      const server = start(['mock', '--port', '0', '--write-config', 'crossledger.config.json', ...args]);
      await vi.waitFor(
        () => {
          if (!existsSync(join(cwd, 'crossledger.config.json')))
            throw new Error(`No config yet. ${server.output.stderr}`);
        },
        { timeout: 30_000 },
      );
      return server;
    },
  };
}

export const journal = (id, amount = '10.00', more = {}) => ({
  id,
  date: '2025-03-10',
  lines: [
    { account: '4100', amount },
    { account: '1100', amount: `-${amount}` },
  ],
  ...more,
});

export const ndjson = (...journals) => journals.map((one) => `${JSON.stringify(one)}\n`).join('');
