import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '#fixtures/support';
import { gatherBuilds } from './gather-builds.mjs';

const target = (name) => ({ types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` });

/** Gathers two public packages, two internal ones, and a command that reaches the internal ones by their wildcards. */
function gatherSample() {
  const root = scratchFolder();
  const project = (name, exports, files) => {
    const folder = join(root, name);
    mkdirSync(join(folder, 'dist'), { recursive: true });
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ name: `@crossledger/${name}`, type: 'module', exports }),
    );
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, 'dist', file), text);
    return folder;
  };
  const projects = [
    project('core', { '.': target('index') }, { 'index.d.ts': 'export type Amount = string;' }),
    project('wire', { '.': target('index') }, { 'index.d.ts': "export type { Amount } from '@crossledger/core';" }),
    project(
      'reports',
      { '.': target('index'), './internal/*': target('*') },
      { 'text.js': "export const text = 'ok';" },
    ),
    project('service', { './*': target('*') }, { 'runs.js': "export * from '@crossledger/reports/internal/text';" }),
    project('reconciler', undefined, {
      'main.js': "import { text } from '@crossledger/service/runs'; console.log(text);",
    }),
  ];
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  gatherBuilds(projects, join(root, 'dist'));
  return join(root, 'dist');
}

it('gives no entry to a path with a wildcard', () => {
  const names = readdirSync(gatherSample()).sort();
  expect(names).toEqual([
    'core.d.ts',
    'core.js',
    'crossledger.js',
    'node_modules',
    'reports.d.ts',
    'reports.js',
    'types',
    'wire.d.ts',
    'wire.js',
  ]);
});

it('lets packages import each other through wildcards', () => {
  expect(execFileSync(process.execPath, [join(gatherSample(), 'crossledger.js')], { encoding: 'utf8' })).toBe('ok\n');
});

it('keeps public declarations out of node_modules', () => {
  const dist = gatherSample();
  expect(readFileSync(join(dist, 'wire.d.ts'), 'utf8')).toContain("from './types/wire/dist/index.js'");
  expect(readFileSync(join(dist, 'types/wire/dist/index.d.ts'), 'utf8')).toContain("from '../../../core.js'");
});
