// The closing line of `.ci/run`, from vitest's JSON report and the names of the steps that failed.
import { readFileSync } from 'node:fs';

const [report, ...failedSteps] = process.argv.slice(2);
const results = JSON.parse(readFileSync(report, 'utf8') || '{}');
const { numPassedTests: passed = 0, numFailedTests: failedTests = 0, testResults = [] } = results;
// A check of the contract that a ledger's capabilities rule out does not apply, which is not the same as skipped.
const applies = ({ ancestorTitles }) => !ancestorTitles.some((title) => title.startsWith('the ledger contract'));
const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
const skipped = tests.filter((test) => !['passed', 'failed'].includes(test.status) && applies(test)).length;

if (skipped > 0 && process.env.CI)
  failedSteps.push('skipped tests (CI needs the samples, xmllint, PostgreSQL and Chromium)');
if (passed === 0) failedSteps.push('no test ran');
for (const step of failedSteps) console.log(`FAILED: ${step}`);

const failed = failedTests + failedSteps.filter((step) => step !== 'test' || failedTests === 0).length;
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed === 0 ? 0 : 1;
