import { describe, it } from 'vitest';
import type { SetUp } from './check.js';
import { CHECKS, checkRunner } from './run.js';

const TIMEOUT_MS = 60_000;

/** Enrols a ledger in the whole contract, in a vitest file. What its capabilities do not declare is skipped. */
export function describeLedger(name: string, setUp: SetUp): void {
  describe(`the ledger contract: ${name}`, () => {
    const run = checkRunner(setUp);
    for (const check of CHECKS) {
      it(check.name, { timeout: TIMEOUT_MS }, async ({ expect, skip }) => {
        const result = await run(check);
        if (result.outcome === 'skipped') skip(result.reason);
        if (result.outcome === 'failed') throw result.error;
        expect(result.outcome).toBe('passed');
      });
    }
  });
}
