import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const DEBIAN = '/usr/lib/postgresql';
const programs = existsSync(DEBIAN)
  ? readdirSync(DEBIAN)
      .map((version) => join(DEBIAN, version, 'bin'))
      .findLast((folder) => existsSync(join(folder, 'initdb')))
  : undefined;

export const noPostgres = programs === undefined;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  await once(server.close(), 'close');
  if (address === null || typeof address === 'string') throw new Error('The server got no port.');
  return address.port;
}

export interface Postgres {
  newDatabase(): Promise<string>;
  /** As after a crash. */
  restart(): Promise<unknown>;
  stop(): Promise<unknown>;
}

/** A PostgreSQL of its own, on loopback. It refuses to run as root, so root runs it as the user postgres. */
export async function startPostgres(): Promise<Postgres> {
  if (programs === undefined) throw new Error(`PostgreSQL is not installed in ${DEBIAN}.`);
  const folder = mkdtempSync(join(tmpdir(), 'crossledger-pg-'));
  const isRoot = process.getuid?.() === 0;
  if (isRoot) chmodSync(folder, 0o777);
  const run = (name: string, ...args: string[]): Promise<unknown> => {
    const [command = '', ...rest] = [
      ...(isRoot ? ['runuser', '-u', 'postgres', '--'] : []),
      join(programs, name),
      ...args,
    ];
    return promisify(execFile)(command, rest, {
      cwd: folder,
      env: { PATH: `${process.env.PATH}:/usr/sbin:/sbin`, LC_ALL: 'C' },
    });
  };
  const [data, port] = [join(folder, 'data'), await freePort()];
  const control = (...args: string[]): Promise<unknown> =>
    run('pg_ctl', '-D', data, '-l', join(folder, 'log'), '-w', ...args);
  await run('initdb', '-D', data, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-sync');
  await control('-o', `-h 127.0.0.1 -p ${port} -k ${folder} -F`, 'start');
  let databases = 0;
  return {
    async newDatabase() {
      const name = `test${++databases}`;
      await run('createdb', '-h', '127.0.0.1', '-p', String(port), '-U', 'test', name);
      return `postgres://test@127.0.0.1:${port}/${name}`;
    },
    restart: () => control('-m', 'immediate', 'restart'),
    stop: () => control('-m', 'immediate', 'stop').finally(() => rmSync(folder, { recursive: true, force: true })),
  };
}
