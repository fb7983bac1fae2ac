import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { docExamplePlugin } from './test-fixtures/doc-examples.js';

const inRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const testsIn = (group: string): string[] => [`${group}/*/{src,test}/**/*.test.ts`];

const SIMULATIONS = ['apps/reconciler/test/workers-killed.test.ts', 'apps/bench/src/simulation/simulate.test.ts'];
const BROWSER = ['apps/*/{src,test}/**/browser*.test.ts'];

// Vitest runs a project's global set-up only when one of its files is to run.
const onTheBuild = { globalSetup: 'scripts/build-for-tests.mjs' };
// Importing the source anew for each file takes longer than most files' tests.
const sharingModules = { isolate: false };

const project = (test: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration => ({
  plugins: [docExamplePlugin()],
  // Tests run on the source of every package, so a change needs no build first.
  resolve: {
    alias: [
      { find: '@crossledger/core/adapter', replacement: inRoot('packages/core/src/adapter/index.ts') },
      { find: '@crossledger/mock/msw', replacement: inRoot('packages/mock/src/msw.ts') },
      { find: /^@crossledger\/reports\/internal\/(.+)$/, replacement: inRoot('packages/reports/src/$1.ts') },
      { find: /^@crossledger\/service\/(.+)$/, replacement: inRoot('packages/service/src/$1.ts') },
      { find: /^@crossledger\/server\/(.+)$/, replacement: inRoot('apps/server/src/$1.ts') },
      { find: /^@crossledger\/(\w+)$/, replacement: inRoot('packages/$1/src/index.ts') },
      { find: /^#fixtures\/(.+)$/, replacement: inRoot('test-fixtures/$1.ts') },
    ],
  },
  test: {
    setupFiles: ['test-fixtures/setup.ts'],
    expect: { requireAssertions: true },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    experimental: { fsModuleCache: true },
    ...test,
  },
});

export default defineConfig({
  test: {
    // The default leaves a core free, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      project({ name: 'packages', include: testsIn('packages'), ...sharingModules }),
      project({
        name: 'apps',
        include: testsIn('apps'),
        exclude: [...defaultExclude, ...SIMULATIONS, ...BROWSER],
        ...sharingModules,
        ...onTheBuild,
      }),
      project({ name: 'scripts', include: ['scripts/*.test.ts'] }),
      project({ name: 'simulations', include: SIMULATIONS, testTimeout: 300_000, ...onTheBuild }),
      project({ name: 'browser', include: BROWSER, ...onTheBuild }),
    ],
  },
});
