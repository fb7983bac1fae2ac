import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { docExamplePlugin } from './test-fixtures/doc-examples.js';

const inRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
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
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts', 'scripts/*.test.ts'],
    setupFiles: ['test-fixtures/setup.ts'],
    expect: { requireAssertions: true },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
