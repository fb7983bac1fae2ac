import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '#fixtures/support';

it.each([
  ['packages/core/src/a.ts', '@crossledger/wire', false],
  ['packages/core/src/a.ts', 'node:fs/promises', false],
  ['packages/mock/src/a.ts', '@crossledger/wire', false],
  ['packages/mock/src/a.ts', '@crossledger/core/adapter', true],
  ['packages/reconcile/src/a.ts', '@crossledger/files', false],
  ['packages/twinfield/src/deep/a.ts', '@crossledger/netvisor', false],
  ['packages/twinfield/src/a.ts', '@crossledger/mock/msw', false],
  ['packages/twinfield/src/a.ts', '@crossledger/wire', true],
  ['packages/twinfield/src/a.test.ts', '@crossledger/mock', true],
])('%s importing %s is allowed: %s', (file, specifier, allowed) => {
  const cwd = scratchFolder();
  const { vcs: _, ...config } = JSON.parse(readFileSync('biome.json', 'utf8'));
  writeFileSync(join(cwd, 'biome.json'), JSON.stringify(config));
  mkdirSync(dirname(join(cwd, file)), { recursive: true });
  writeFileSync(join(cwd, file), `export { a } from '${specifier}';\n`);
  const args = [resolve('node_modules/@biomejs/biome/bin/biome'), 'lint', file];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(stdout + stderr).toContain('Checked 1 file');
  expect(stderr.includes('noRestrictedImports')).toBe(!allowed);
});
