import type { JournalField, Ledger, Readable, Writable, WritableLedger } from '@crossledger/core';
import type { ContractBooks } from './books.js';
import type { Loaded } from './watched-books.js';

/** A ledger under test, and what only its test bed can do to it. A check that needs a missing hook is skipped. */
export interface Subject {
  readonly ledger: Ledger | WritableLedger;
  /** Another client of the same books, which remembers nothing. */
  reopen?(): WritableLedger | Promise<WritableLedger>;
  /** Deletes a journal as a person would. */
  removeJournal?(id: string): void | Promise<void>;
  /** Makes the next write succeed, and its answer get lost. */
  loseNextAnswer?(): void;
  /**
   * Lets `after` reads of the source succeed, and makes the next one fail, also when it is tried again. Other reads and
   * all writes keep working. The function that it returns ends the fault, and says whether a read met it.
   */
  failRead?(after: number): () => boolean;
  close?(): void | Promise<void>;
}

/** Gives a ledger that holds these books. It is called anew for each check that runs, and the books differ. */
export type SetUp = (books: ContractBooks) => Subject | Promise<Subject>;

/** What a check works with. */
export interface Bed<Tested extends Ledger = Ledger> extends Omit<Subject, 'ledger'> {
  readonly ledger: Tested;
  readonly books: ContractBooks;
  readonly loaded: Loaded;
}

interface CheckOf<Tested extends Ledger> {
  readonly name: string;
  readonly reads?: Readable;
  readonly holds?: JournalField;
  readonly hooks?: readonly Exclude<keyof Subject, 'ledger' | 'close'>[];
  /** The small books by default. */
  readonly books?: () => ContractBooks;
  /** Set when the check asks `loaded` what the set-up took from the books. */
  readonly watchesSetUp?: boolean;
  /** Throws when the ledger breaks the contract, and throws `Unchecked` when it could not see everything. */
  readonly run: (bed: Bed<Tested>) => Promise<void>;
}

export interface ReadingCheck extends CheckOf<Ledger> {
  readonly writes?: undefined;
}

export interface WritingCheck extends CheckOf<WritableLedger> {
  readonly writes: Writable;
}

export type Check = ReadingCheck | WritingCheck;

/** Ends a check that found no fault but left something out, so that it shows as skipped and not as passed. */
export class Unchecked extends Error {}

export const WRITE_METHODS: Readonly<Record<Writable, keyof WritableLedger>> = {
  journals: 'post',
  invoices: 'postInvoices',
  parties: 'saveParty',
  dimensions: 'saveDimension',
  reversals: 'reverse',
};

export function methodOf(ledger: Ledger, write: Writable): unknown {
  return Reflect.get(ledger, WRITE_METHODS[write]);
}

/** A ledger may lack the writes that it does not declare, so only the one that a check needs is looked for. */
export function canWrite(ledger: Ledger, write: Writable): ledger is WritableLedger {
  return typeof methodOf(ledger, write) === 'function';
}

/** What a check needs and a set-up lacks, whichever books it is given. */
export function missingAbility({ reads, writes, hooks = [] }: Check, subject: Subject): string | undefined {
  const { capabilities } = subject.ledger;
  if (reads && !capabilities.read.includes(reads)) return `the ledger does not read ${reads}`;
  if (writes && !capabilities.write.includes(writes)) return `the ledger does not write ${writes}`;
  const missingHook = hooks.find((hook) => subject[hook] === undefined);
  return missingHook && `the set-up has no ${missingHook}`;
}

export function reasonToSkip(check: Check, subject: Subject): string | undefined {
  const { holds } = check;
  if (holds && !subject.ledger.capabilities.holds.includes(holds)) return `the ledger does not hold ${holds}`;
  return missingAbility(check, subject);
}
