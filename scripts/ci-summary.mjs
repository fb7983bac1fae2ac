// The closing line of `.ci/run`, from a folder with vitest's JSON report of each suite, and the steps that failed.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

// A check of the contract that a ledger's capabilities rule out does not apply, which is not the same as skipped.
const applies = ({ ancestorTitles }) => !ancestorTitles.some((title) => title.startsWith('the ledger contract'));

function readSuite(report) {
  const results = JSON.parse(readFileSync(report, 'utf8') || '{}');
  const { numPassedTests: passed = 0, numFailedTests: failed = 0, testResults = [] } = results;
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  const skipped = tests.filter((test) => !['passed', 'failed'].includes(test.status) && applies(test)).length;
  return { name: basename(report, '.json'), passed, failed, skipped };
}

const [folder, ...failedSteps] = process.argv.slice(2);
const suites = readdirSync(folder).map((name) => readSuite(join(folder, name)));
const total = (count) => suites.reduce((sum, suite) => sum + suite[count], 0);
const skipped = total('skipped');

if (skipped > 0 && process.env.CI)
  failedSteps.push('skipped tests (CI needs the samples, xmllint, PostgreSQL and Chromium)');
for (const suite of suites) {
  const isEmpty = suite.passed + suite.failed + suite.skipped === 0;
  if (isEmpty && !failedSteps.includes(suite.name)) failedSteps.push(`no test ran in ${suite.name}`);
}
if (total('passed') === 0) failedSteps.push('no test passed');
for (const step of failedSteps) console.log(`FAILED: ${step}`);

const isCountedByItsTests = (step) => suites.some(({ name, failed }) => name === step && failed > 0);
const failed = total('failed') + failedSteps.filter((step) => !isCountedByItsTests(step)).length;
console.log(`${total('passed')} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed === 0 ? 0 : 1;
