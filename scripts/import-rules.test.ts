import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '#fixtures/support';

/** What the linter says about these files, under the repository's rules. */
function lint(files) {
  const cwd = scratchFolder();
  const { vcs: _, ...config } = JSON.parse(readFileSync('biome.json', 'utf8'));
  writeFileSync(join(cwd, 'biome.json'), JSON.stringify(config));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }
  const paths = Object.keys(files);
  const args = [resolve('node_modules/@biomejs/biome/bin/biome'), 'lint', ...paths];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(stdout + stderr).toContain(`Checked ${paths.length} file`);
  return { status, complaints: stderr };
}

it.each([
  ['packages/core/src/a.ts', '@crossledger/wire', false],
  ['packages/core/src/a.ts', 'node:fs/promises', false],
  ['packages/mock/src/a.ts', '@crossledger/wire', false],
  ['packages/mock/src/a.ts', '@crossledger/core/adapter', true],
  ['packages/reconcile/src/a.ts', '@crossledger/files', false],
  ['packages/reports/src/a.ts', '@crossledger/files', false],
  ['packages/service/src/a.ts', '@crossledger/mock', false],
  ['packages/service/src/a.ts', '@crossledger/server/server', false],
  ['apps/server/src/a.ts', '@crossledger/reconciler/dist/cli.js', false],
  ['apps/server/src/a.ts', '@crossledger/service/context', true],
  ['packages/twinfield/src/deep/a.ts', '@crossledger/netvisor', false],
  ['packages/twinfield/src/a.ts', '@crossledger/mock/msw', false],
  ['packages/twinfield/src/a.ts', '@crossledger/wire', true],
  ['packages/twinfield/src/a.test.ts', '@crossledger/mock', true],
])('%s importing %s is allowed: %s', (file, specifier, allowed) => {
  const { complaints } = lint({ [file]: `export { a } from '${specifier}';\n` });
  expect(complaints.includes('noRestrictedImports')).toBe(!allowed);
});

describe.each(['packages/core/src', 'packages/mock/src', 'apps/reconciler/src'])('in %s', (folder) => {
  const journal = "import type { Line } from './line.js';\nexport type Journal = { lines: Line[] };\n";
  const lintWithLine = (line) => lint({ [`${folder}/journal.ts`]: journal, [`${folder}/line.ts`]: line });

  it('a type may be imported one way', () => {
    expect(lintWithLine('export type Line = { amount: string };\n').status).toBe(0);
  });

  it('a cycle is refused although it imports only types', () => {
    const line = "import type { Journal } from './journal.js';\nexport type Line = { journal: Journal };\n";
    expect(lintWithLine(line)).toEqual({ status: 1, complaints: expect.stringContaining('noImportCycles') });
  });
});
