import type { JournalField, Ledger, Readable, Writable, WritableLedger } from '@crossledger/core';
import type { ContractBooks } from './books.js';

/** A ledger under test, and what only its test bed can do to it. A check that needs a missing hook is skipped. */
export interface Subject {
  readonly ledger: Ledger | WritableLedger;
  /** Another client of the same books, which remembers nothing. */
  reopen?(): WritableLedger | Promise<WritableLedger>;
  /** Deletes a journal as a person would. */
  removeJournal?(id: string): void | Promise<void>;
  /** Makes the next write succeed, and its answer get lost. */
  loseNextAnswer?(): void;
  close?(): void | Promise<void>;
}

/** Gives a ledger that holds these books. It is called anew for each check. */
export type SetUp = (books: ContractBooks) => Subject | Promise<Subject>;

export interface Bed extends Omit<Subject, 'ledger'> {
  /** It has the writing methods whenever the check needs them. */
  readonly ledger: WritableLedger;
  readonly books: ContractBooks;
}

export interface Check {
  readonly name: string;
  readonly reads?: Readable;
  readonly writes?: Writable;
  readonly holds?: JournalField;
  readonly hook?: 'reopen' | 'removeJournal' | 'loseNextAnswer';
  /** Throws when the ledger breaks the contract. */
  run(bed: Bed): Promise<void>;
}

export function reasonToSkip({ reads, writes, holds, hook }: Check, subject: Subject): string | undefined {
  const { capabilities } = subject.ledger;
  if (reads && !capabilities.read.includes(reads)) return `the ledger does not read ${reads}`;
  if (writes && !capabilities.write.includes(writes)) return `the ledger does not write ${writes}`;
  if (holds && !capabilities.holds.includes(holds)) return `the ledger does not hold ${holds}`;
  return hook && subject[hook] === undefined ? `the set-up has no ${hook}` : undefined;
}
