// Installs Crossledger in empty folders as users do, from the packed tarballs and from a git URL, and uses it there.
// It needs the registry, so it is a step of CI and not a test. The git URL gives the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkTypes, USERS_TYPESCRIPT } from './check-types.mjs';
import { published, root } from './workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'crossledger-packages-'));
const tool = (name) => join(root, 'node_modules', '.bin', name);
// What pnpm sets would make npm act as if it were in this workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(user_agent|local_prefix))|NODE_PATH)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function install(name, ...specs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', '@types/node@20', ...specs);
  return folder;
}

const program = (scope) => `
import type { Journal } from '${scope}/core';
import { openLedgerFile } from '${scope}/files';
import { createMockNetvisor, createMockTwinfield } from '${scope}/mock';
import { createNetvisor } from '${scope}/netvisor';
import { createTwinfield } from '${scope}/twinfield';

const [tw, nv] = [createMockTwinfield(), createMockNetvisor()];
const ledgers = [
  createTwinfield({ ...tw.credentials, fetch: tw.fetch }),
  createNetvisor({ ...nv.credentials, fetch: nv.fetch }),
  await openLedgerFile(${JSON.stringify(join(root, 'test-fixtures/files/bakery.xaf'))}),
];
for (const ledger of ledgers) console.log((await ledger.accounts()).length > 0);
// @ts-expect-error An amount is text. Were the types lost, this would compile.
export const wrong: Journal['lines'] = [{ account: '1', amount: 1 }];
`;

async function use(folder, scope) {
  checkTypes(folder, scope);
  writeFileSync(join(folder, 'use.ts'), program(scope));
  run(folder, tool('tsc'), 'use.ts', '--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node');
  assert.equal(run(folder, 'node', 'use.js'), 'true\ntrue\ntrue\n');
  const command = join(folder, 'node_modules', '.bin', 'crossledger');
  assert.match(run(folder, command, 'demo'), /Swapped digits/);
  assert.match(run(folder, command, 'sql', 'SELECT 6 * 7'), /42/);

  const server = spawn(command, ['serve', '--port', '0'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const [url] = /http:\/\/[\d.:]+/.exec(greeting);
    for (const path of ['/', '/app.js', '/app.css', '/health'])
      assert.equal((await fetch(url + path)).status, 200, path);
  } finally {
    server.kill();
  }
}

try {
  for (const project of published) run(project, 'pnpm', 'pack', '--pack-destination', scratch);
  const tarballs = readdirSync(scratch).map((name) => join(scratch, name));
  for (const tarball of tarballs) {
    run(root, tool('publint'), 'run', tarball, '--strict');
    const files = run(root, 'tar', '-tzf', tarball).trim().split('\n');
    assert.deepEqual(
      files.filter((file) => !file.startsWith('package/dist/') || file.includes('.test.')).sort(),
      ['package/LICENSE', 'package/README.md', 'package/package.json'],
      tarball,
    );
  }
  console.log(`${published.length} packages pass publint and hold only their build.`);

  const alone = install('alone', ...tarballs.filter((tarball) => /-(core|wire|twinfield|netvisor)-\d/.test(tarball)));
  const heavy = ['msw', 'libsql', 'pg', '@duckdb', 'preact'].filter((name) =>
    existsSync(join(alone, 'node_modules', name)),
  );
  assert.deepEqual(heavy, [], 'An adapter must bring no database, mock or page with it.');

  await use(install('tarballs', USERS_TYPESCRIPT, ...tarballs), '@crossledger');
  console.log('The tarballs install and work.');
  await use(install('git', USERS_TYPESCRIPT, `git+${pathToFileURL(root)}`), 'crossledger');
  console.log('The git URL installs and works.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
