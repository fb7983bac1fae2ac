import { CrossledgerError } from '@crossledger/core';
import type { Pass } from '../../format.js';
import type { LedgerFileOptions } from '../../options.js';
import { type Columns, hasTwoAccounts, missingRole, type Positions } from '../columns.js';
import type { Table } from '../read.js';
import { ROLES } from '../roles.js';
import { cellText, type Row } from '../rows.js';
import { findTypeColumn } from '../unread-columns.js';
import { dateColumn } from './date-column.js';
import { Doubt } from './doubt.js';
import { Evidence } from './evidence.js';
import { withWholePairs } from './half-pairs.js';
import { type Header, isDataRow, isWords } from './header-rows.js';
import { inferReading } from './infer.js';
import { hasOtherAccounts, misleads } from './known-names.js';
import { languageOf } from './language.js';
import { contraDoubt, unbalancedDoubt } from './one-sided.js';
import type { InferredReading } from './reading.js';
import { reviewed } from './review.js';
import { firstRows, type Sample, wholeDays } from './sample.js';
import { noteOn, refusalOf } from './wording.js';

/** A text under one separator, or a sheet. */
export interface Source extends Omit<Table, 'columns'> {
  readonly preview: readonly Row[];
  readonly header: Header;
  /** The columns by the headers that are known in full. */
  readonly known: Columns | undefined;
}

/** A row with fewer words can be a heading. */
const FEWEST_CAPTIONS = 6;

export const isComplete = (known: Columns | undefined): known is Columns =>
  known !== undefined && !known.unknown && !missingRole(known);

/** A fault further down is reported when the table is read, with its place. */
async function sampleOf(pass: Pass, source: Source): Promise<Sample> {
  try {
    return await firstRows(pass, source);
  } catch (error) {
    if (error instanceof CrossledgerError && error.code === 'bad-file') return { rows: source.preview, isWhole: true };
    throw error;
  }
}

function columnsOf({ header, columns, rows }: Evidence, reading: InferredReading, known: Columns | undefined): Columns {
  const at: Positions = {};
  for (const role of ROLES) if (reading.roles[role]) at[role] = reading.roles[role].at;
  const { line, headers } = header;
  const unread = [...headers.keys()].filter((position) => !Object.values(at).includes(position));
  return {
    line,
    headers,
    at,
    language: languageOf(columns) ?? (known?.language === 'en' ? 'en' : undefined),
    isOwn: false,
    typeAt: findTypeColumn({ headers, unread, rows }),
    isSideInferred: reading.roles.side?.meaning.ideas.has('side') === false && !known?.at.side,
    creditAmountAt: reading.creditAmount?.at,
    note: noteOn(reading),
  };
}

/** Leaves out the further rows of a header, such as its second half or a row of units, also on later pages. */
function withoutHeaderRows(source: Source, { at, line, headers }: Columns): Table['rows'] {
  const firstData = source.preview.find((row) => row.line > line && isDataRow(row))?.line ?? 0;
  const hasWordForAmount = ({ cells }: Row): boolean =>
    /^\p{L}\D*$/u.test(cellText(cells[at.amount ?? at.debit ?? -1]));
  const isWide = (row: Row): boolean => isWords(row, Math.max(FEWEST_CAPTIONS, headers.length / 2));
  const further = source.preview.filter(
    (row) => row.line > line && row.line < firstData && (hasWordForAmount(row) || isWide(row)),
  );
  const headerRows = [...source.header.rows, ...further].map(({ cells }) => cells.map(cellText));
  if (headerRows.length < 2) return source.rows;
  const isHeaderRow = ({ cells }: Row): boolean =>
    headerRows.some((texts) => texts.every((text, i) => cellText(cells[i]) === text));
  return async function* rows(pass) {
    for await (const batch of source.rows(pass)) yield batch.filter((row) => !isHeaderRow(row));
  };
}

/** A number that is on many rows and comes with known headers for all else needs no second look at a long file. */
function needsWholeDays({ roles, confirmedBy }: InferredReading, { known }: Source): boolean {
  if (confirmedBy === 'journals' || confirmedBy === 'construction') return false;
  const isKnown = isComplete(known) && known.at.account !== undefined && known.at.date !== undefined;
  return (
    !isKnown ||
    (known.at.number !== undefined && roles.number !== undefined && known.at.number !== roles.number.at) ||
    roles.number?.meaning.ideas.has('entered') === true
  );
}

/** The known headers decide although the contents leave a doubt. */
function isReadAsKnown({ kind, role, choices }: Doubt, known: Columns | undefined): boolean {
  if (!isComplete(known)) return false;
  const hasPostingColumns = known.at.date !== undefined && known.at.account !== undefined;
  return hasPostingColumns || (kind === 'missing' && (choices.length === 0 || role === 'amount'));
}

/** The columns by which to pick whole days out of a long table, if its first rows did not settle it. */
function columnsForDays(evidence: Evidence, reading: InferredReading | Doubt, source: Source): Columns | undefined {
  // In a ledger by account, the rows of the contra accounts come later in the file.
  if (source.known && contraDoubt(evidence, source.known, reading)) return source.known;
  if (!(reading instanceof Doubt))
    return needsWholeDays(reading, source) ? columnsOf(evidence, reading, source.known) : undefined;
  const date = dateColumn(evidence);
  const hasKnownAccounts = source.known?.at.account !== undefined && isReadAsKnown(reading, source.known);
  if (date instanceof Doubt || hasKnownAccounts) return undefined;
  const { line, headers } = evidence.header;
  return { line, headers, at: { date: date.column.at }, language: undefined, isOwn: false };
}

/** An unread column that may number the journals. It is used only where they do not balance without it. */
function withNumberCandidate(known: Columns, { roles: { number } }: InferredReading): Columns {
  const { at, journalAt, numberCandidates = [] } = known;
  const isRead = (position: number): boolean => [...Object.values(at), ...numberCandidates].includes(position);
  if ((at.number ?? journalAt) !== undefined || number === undefined || isRead(number.at)) return known;
  return { ...known, numberCandidates: [...numberCandidates, number.at] };
}

function withCreditAmount(known: Columns, { roles, creditAmount }: InferredReading): Columns {
  return hasTwoAccounts(known) && known.at.amount === roles.amount?.at
    ? { ...known, creditAmountAt: creditAmount?.at }
    : known;
}

/** The table with its columns, or the refusal that says what is in doubt. */
export async function settleColumns(pass: Pass, source: Source, options: LedgerFileOptions): Promise<Table | Error> {
  const { known, header, separator, sheet } = source;
  const asKnown = isComplete(known) ? { separator, sheet, rows: source.rows, columns: known } : undefined;
  if (asKnown && (asKnown.columns.isOwn || asKnown.columns.at.dateOrAccount !== undefined)) return asKnown;

  const sample = await sampleOf(pass, source);
  let evidence = new Evidence(header, sample.rows, options);
  let reading = inferReading(evidence);
  const forDays = sample.isWhole ? undefined : columnsForDays(evidence, reading, source);
  if (forDays !== undefined) {
    const days = new Evidence(header, await wholeDays(pass, source, forDays), options);
    const second = inferReading(days);
    if (!(second instanceof Doubt) && second.confirmedBy === 'journals') {
      evidence = days;
      reading = second;
    }
  }
  const finished = (doubt: Doubt | undefined, chosen: Columns, rows: Table['rows']): Table | Error => {
    const columns = doubt ?? reviewed(evidence, chosen, reading);
    return columns instanceof Doubt ? refusalOf(pass.name, evidence, columns) : { separator, sheet, columns, rows };
  };
  if (reading instanceof Doubt) {
    if (!asKnown || !isReadAsKnown(reading, known) || hasOtherAccounts(known, evidence))
      return refusalOf(pass.name, evidence, withWholePairs(evidence, reading));
    return finished(contraDoubt(evidence, asKnown.columns, reading), asKnown.columns, source.rows);
  }
  if (asKnown && !misleads(asKnown.columns, evidence, reading)) {
    const columns = withCreditAmount(withNumberCandidate(asKnown.columns, reading), reading);
    return finished(contraDoubt(evidence, columns, reading), columns, source.rows);
  }
  const columns = columnsOf(evidence, reading, known);
  return finished(unbalancedDoubt(evidence, reading), columns, withoutHeaderRows(source, columns));
}
