import { contractBooks } from './books.js';
import { type Check, reasonToSkip, type SetUp } from './check.js';
import { capabilityChecks } from './checks/capabilities.js';
import { changeChecks } from './checks/changes.js';
import { masterDataChecks } from './checks/master-data.js';
import { postingChecks } from './checks/posting.js';
import { readingChecks } from './checks/reading.js';

export const CHECKS: readonly Check[] = [
  ...capabilityChecks,
  ...readingChecks,
  ...postingChecks,
  ...changeChecks,
  ...masterDataChecks,
];

export type CheckOutcome =
  | { readonly outcome: 'passed' }
  | { readonly outcome: 'skipped'; readonly reason: string }
  | { readonly outcome: 'failed'; readonly error: unknown };

/** Runs one check on books of its own. */
export async function runCheck(check: Check, setUp: SetUp): Promise<CheckOutcome> {
  const subject = await setUp(contractBooks());
  try {
    const reason = reasonToSkip(check, subject);
    if (reason !== undefined) return { outcome: 'skipped', reason };
    // A write that is declared and missing must fail in the check, so the ledger is taken at its word.
    await check.run({ ...subject, ledger: Object(subject.ledger), books: contractBooks() });
    return { outcome: 'passed' };
  } catch (error) {
    return { outcome: 'failed', error };
  } finally {
    await subject.close?.();
  }
}
