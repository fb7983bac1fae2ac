import type {
  Account,
  Capabilities,
  Company,
  Daybook,
  Dimension,
  Finding,
  Journal,
  JournalField,
  OpeningBalance,
  Party,
  Period,
  StatedBalances,
  TaxCode,
} from '@crossledger/core';
import type { Findings } from './findings.js';
import type { Statement } from './statements/statement.js';
import type { TableLayout } from './table/layout.js';

/** The formats that are read. Later releases add names. */
export type LedgerFileFormat =
  | 'xaf-2.0'
  | 'xaf-3.1'
  | 'xaf-3.2'
  | 'xaf-4.0'
  | 'saf-t'
  | 'sie1'
  | 'sie2'
  | 'sie3'
  | 'sie4'
  | 'fec'
  | 'datev'
  | 'camt'
  | 'mt940'
  | 'ofx'
  | 'csv'
  | 'xlsx'
  | 'xls'
  | 'ods'
  | 'html'
  | 'spreadsheetml'
  | 'ndjson'
  | 'json';

/** What a format is given for one pass over a file. */
export interface Pass {
  /** The file's name, to start a message with. */
  readonly name: string;
  readonly findings: Findings;
  readonly signal: AbortSignal | undefined;
  /** The decoded text from its start, in pieces. Each call reads the file anew. */
  text(): AsyncIterable<string>;
}

/** The journals in one piece of the file. Batches keep promises out of the work per journal. */
export interface Batch {
  readonly journals: readonly Journal[];
  /** Given as soon as it is known, so that asking for it needs no whole pass. */
  readonly company?: Company;
}

/** What a file holds beside its journals. */
export interface MasterData {
  readonly company: Company;
  readonly accounts: readonly Account[];
  readonly parties: readonly Party[];
  readonly dimensions: readonly Dimension[];
  readonly periods: readonly Period[];
  readonly daybooks: readonly Daybook[];
  readonly taxCodes: readonly TaxCode[];
  readonly openingBalances?: readonly OpeningBalance[];
  readonly statedBalances?: StatedBalances;
}

/** What a complete pass has learnt. */
export interface Summary extends MasterData {
  readonly findings: readonly Finding[];
}

/** How to read one kind of file. */
export interface Format {
  readonly name: LedgerFileFormat;
  readonly holds: readonly JournalField[];
  readonly holdsOnly?: Capabilities['holdsOnly'];
  readonly isStatement?: Capabilities['isStatement'];
  readonly hasOpeningBalances: boolean;
  /** Its master data comes with `statedBalances`. */
  readonly statesBalances?: boolean;
  /** Only of a bank statement: what the file holds, before it is joined and checked. */
  statements?(pass: Pass): Promise<readonly Statement[]>;
  layout?(pass: Pass): Promise<TableLayout>;
  /** Gives every journal and then the master data. It throws on a file that is cut off. */
  read(pass: Pass): AsyncGenerator<Batch, MasterData>;
}

/** A format that its first bytes give away. To add one, write this and list it in `detect.ts`. */
export interface MarkedFormat extends Format {
  /** Judges by the first 64 kB of text. */
  recognises(head: string): boolean;
}
