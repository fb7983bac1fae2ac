// The closing line of `.ci/run`, from vitest's JSON report and the names of the steps that failed.
import { readFileSync } from 'node:fs';

const [report, ...failedSteps] = process.argv.slice(2);
const results = JSON.parse(readFileSync(report, 'utf8') || '{}');
const { numPassedTests: passed = 0, numFailedTests: failedTests = 0, numPendingTests: skipped = 0 } = results;

if (skipped > 0 && process.env.CI) failedSteps.push('skipped tests (CI needs the samples and xmllint)');
if (passed === 0) failedSteps.push('no test ran');
for (const step of failedSteps) console.log(`FAILED: ${step}`);

const failed = failedTests + failedSteps.filter((step) => step !== 'test' || failedTests === 0).length;
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed === 0 ? 0 : 1;
