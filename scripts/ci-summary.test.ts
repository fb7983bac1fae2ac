import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '#fixtures/support';

const report = (...statuses) =>
  JSON.stringify({
    numPassedTests: statuses.filter((status) => status === 'passed').length,
    numFailedTests: statuses.filter((status) => status === 'failed').length,
    testResults: [{ assertionResults: statuses.map((status) => ({ status, ancestorTitles: [] })) }],
  });

it.each([
  ['adds up the suites', report('passed'), [], '3 passed, 0 failed', 0],
  ['counts a failed test once', report('failed'), ['browser'], '2 passed, 1 failed', 1],
  ['counts a crashed suite beside a failed step', '', ['browser', 'lint'], '2 passed, 2 failed', 1],
  ['fails a suite that ran nothing', report(), [], '2 passed, 1 failed', 1],
  ['fails a skipped test', report('skipped'), [], '2 passed, 1 failed, 1 skipped', 1],
])('the closing line of CI %s', (_, browser, failedSteps, line, code) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'test.json'), report('passed', 'passed'));
  writeFileSync(join(folder, 'browser.json'), browser);
  const { status, stdout } = spawnSync(process.execPath, ['scripts/ci-summary.mjs', folder, ...failedSteps], {
    env: { CI: 'true' },
    encoding: 'utf8',
  });
  expect([stdout.trim().split('\n').at(-1), status]).toEqual([line, code]);
});
