import assert from 'node:assert/strict';
import { smallBooks } from './books.js';
import {
  type Bed,
  type Check,
  canWrite,
  missingAbility,
  reasonToSkip,
  type SetUp,
  Unchecked,
  WRITE_METHODS,
} from './check.js';
import { capabilityChecks } from './checks/capabilities.js';
import { changeChecks } from './checks/changes.js';
import { failureChecks } from './checks/failures.js';
import { fieldChecks } from './checks/fields.js';
import { invoiceChecks } from './checks/invoices.js';
import { masterDataChecks } from './checks/master-data.js';
import { pagingChecks } from './checks/paging.js';
import { postingChecks } from './checks/posting.js';
import { readingChecks } from './checks/reading.js';
import { unwatched, watched } from './watched-books.js';

export const CHECKS: readonly Check[] = [
  ...capabilityChecks,
  ...readingChecks,
  ...postingChecks,
  ...fieldChecks,
  ...changeChecks,
  ...invoiceChecks,
  ...masterDataChecks,
  ...failureChecks,
  ...pagingChecks,
];

export type CheckOutcome =
  | { readonly outcome: 'passed' }
  | { readonly outcome: 'skipped'; readonly reason: string }
  | { readonly outcome: 'failed'; readonly error: unknown };

function runOn(check: Check, bed: Bed): Promise<void> {
  if (check.writes === undefined) return check.run(bed);
  const { ledger } = bed;
  assert.ok(canWrite(ledger, check.writes), `${WRITE_METHODS[check.writes]} is declared, and missing`);
  return check.run({ ...bed, ledger });
}

/** Runs one check on books of its own. */
export async function runCheck(check: Check, setUp: SetUp): Promise<CheckOutcome> {
  const makeBooks = check.books ?? smallBooks;
  const given = check.watchesSetUp ? watched(makeBooks()) : unwatched(makeBooks());
  const subject = await setUp(given.books);
  try {
    const reason = reasonToSkip(check, subject);
    if (reason !== undefined) return { outcome: 'skipped', reason };
    // The check gets a copy of its own, since a set-up may change the books that it was given.
    await runOn(check, { ...subject, books: makeBooks(), loaded: given.endSetUp() });
    return { outcome: 'passed' };
  } catch (error) {
    return error instanceof Unchecked ? { outcome: 'skipped', reason: error.message } : { outcome: 'failed', error };
  } finally {
    await subject.close?.();
  }
}

/** Runs checks on one set-up. Once that has shown what it lacks, checks that need it are skipped without a set-up. */
export function checkRunner(setUp: SetUp): (check: Check) => Promise<CheckOutcome> {
  let reasons: ReadonlyMap<Check, string | undefined> | undefined;
  const setUpAndLearn: SetUp = async (books) => {
    const subject = await setUp(books);
    reasons ??= new Map(CHECKS.map((check) => [check, missingAbility(check, subject)]));
    return subject;
  };
  return async (check) => {
    const reason = reasons?.get(check);
    return reason === undefined ? runCheck(check, setUpAndLearn) : { outcome: 'skipped', reason };
  };
}
