import type { Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Batch, Format, MasterData, Pass } from '../format.js';
import { notRead } from '../input/signatures.js';
import { JournalIds } from '../journal-ids.js';
import { columnsOf, dayOf, NamedRow } from '../named-row.js';
import { badFile, EXPORT_AGAIN, quoted } from '../refusals.js';
import { csvRows } from '../table/csv.js';
import { cellText, isBlank, type Row } from '../table/rows.js';
import { UsedCodes } from '../used-codes.js';
import { type BatchHeader, dateOf, linesOf } from './booking.js';

const BOOKINGS = '21';
const FIELD = { category: 2, formatName: 3, yearStart: 12, accountLength: 13, currency: 21 };
const GROSS =
  'DATEV amounts include their tax, which DATEV books itself. Against books that have tax lines, compare with --gross.';

function readHeader(name: string, { cells }: Row): BatchHeader {
  const field = (index: number): string => cellText(cells[index]);
  if (field(FIELD.category) !== BOOKINGS) {
    throw notRead(name, `a DATEV file of ${quoted(field(FIELD.formatName))}`, 'Export the Buchungsstapel.');
  }
  const yearStart = dayOf(field(FIELD.yearStart));
  if (yearStart === undefined) throw badFile(`${name}, line 1: the fiscal year's start is no date.`, EXPORT_AGAIN);
  return {
    yearStart,
    accountLength: Number(field(FIELD.accountLength)) || 4,
    currency: field(FIELD.currency) || 'EUR',
  };
}

async function* readDatev(pass: Pass, separator: string): AsyncGenerator<Batch, MasterData> {
  const { name, findings } = pass;
  const ids = new JournalIds(name);
  const used = new UsedCodes();
  let header: BatchHeader | undefined;
  let columns: ReadonlyMap<string, number> | undefined;
  let width = 0;

  function toJournal(row: NamedRow, batch: BatchHeader, line: number): Journal {
    const date = dateOf(row, batch);
    const reference = row.text('Belegfeld1');
    if ((row.amount('Skonto') ?? '0.00') !== '0.00') {
      const message = `Line ${line} has a Skonto, which DATEV books on an account that the file does not name. It is left out, as are others like it.`;
      findings.add({ code: 'value-left-out', message, blocking: true }, 'Skonto');
    }
    const id = ids.next(Number(batch.yearStart.slice(0, 4)), undefined, reference);
    const lines = linesOf(row, batch, date);
    const journal = compact({
      id,
      date,
      currency: batch.currency,
      reference,
      description: row.text('Buchungstext'),
      lines,
    });
    used.add(journal);
    return journal;
  }

  function take(row: Row): Journal[] {
    if (isBlank(row)) return [];
    if (header === undefined) header = readHeader(name, row);
    else if (columns === undefined) [columns, width] = [columnsOf(row), row.cells.length];
    else if (row.unterminated && row.cells.length < width) {
      throw badFile(`${name} is cut off inside line ${row.line}.`, EXPORT_AGAIN);
    } else return [toJournal(new NamedRow(name, columns, row), header, row.line)];
    return [];
  }

  for await (const rows of csvRows(name, pass.text(), separator)) yield { journals: rows.flatMap(take) };
  if (!columns?.has('umsatz')) throw badFile(`${name} lacks the column names on its second line.`, EXPORT_AGAIN);
  findings.add({ code: 'gross-amounts', message: GROSS });
  return { ...used.masterData(), company: compact({ currency: header?.currency }) };
}

/** A DATEV Buchungsstapel. Each row is a journal of two lines. */
export const datevFormat = (separator: string): Format => ({
  name: 'datev',
  holds: ['reference', 'description', 'line.party', 'line.dimensions', 'line.tax', 'line.foreign'],
  holdsOnly: 'journals',
  hasOpeningBalances: false,
  read: (pass) => readDatev(pass, separator),
});
