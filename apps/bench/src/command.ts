import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const MAIN = createRequire(import.meta.url).resolve('@crossledger/reconciler/dist/main.js');

export function startCommand(cwd: string, env: Readonly<Record<string, string>>, ...args: string[]): ChildProcess {
  return spawn(process.execPath, [MAIN, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}

export async function stopCommand(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
}

export const writeConfig = (folder: string, connections: object): Promise<void> =>
  writeFile(join(folder, 'crossledger.config.json'), JSON.stringify({ connections }));

export interface Server {
  /** Throws on any answer but a success. */
  call(path: string, body?: object): Promise<string>;
  megabytes(): number;
  stop(): Promise<void>;
}

export async function startServing(folder: string): Promise<Server> {
  const child = startCommand(folder, { CROSSLEDGER_TOKEN: 'bench' }, 'serve', '--port', '0');
  const [output] = await once(child.stdout ?? child, 'data');
  const url = /http:\S+/.exec(String(output))?.[0];
  return {
    async call(path, body) {
      const headers = { authorization: 'Bearer bench', 'content-type': 'application/json' };
      const response = await fetch(new URL(path, url), {
        headers,
        method: body ? 'POST' : 'GET',
        body: body && JSON.stringify(body),
      });
      const text = await response.text();
      if (!response.ok) throw new Error(`${path}: ${text}`);
      return text;
    },
    megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)], { encoding: 'utf8' })) / 1024,
    stop: () => stopCommand(child),
  };
}
