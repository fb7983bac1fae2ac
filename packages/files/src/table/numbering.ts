import { CrossledgerError, sumAmounts } from '@crossledger/core';
import { Findings } from '../findings.js';
import type { Pass } from '../format.js';
import type { LedgerFileOptions } from '../options.js';
import { quoted } from '../refusals.js';
import type { Positions } from './columns.js';
import type { Conventions } from './conventions.js';
import { type DateOrder, writtenDate } from './dates.js';
import { balancedStart, firstRows, wholeDays } from './infer/sample.js';
import { eachRow, gather, type Table } from './read.js';
import { cellText, type Row } from './rows.js';
import { Survey } from './survey.js';

/** A table with its columns settled, and how its cells are written. */
export interface Reading {
  readonly table: Table;
  readonly conventions: Conventions;
}

/** The columns of the daybook and the number, and what to tell the user about them. */
interface Choice {
  readonly table: Table;
  readonly note?: string;
}

/** The journals that a choice gives. */
interface Trial extends Choice {
  readonly journals: number;
  readonly numbers: number;
  readonly unbalanced: number;
  readonly ofSeveralDays: number;
}

/** A column of numbers under which more journals than this fail to balance is something else. */
const MOST_UNBALANCED = 0.34;
const MOST_ROWS_TRIED = 20_000;

async function surveyed(pass: Pass, table: Table, options: LedgerFileOptions): Promise<Reading> {
  const survey = new Survey(pass.name, table.columns, options);
  await eachRow(pass, table, (row) => survey.add(row));
  return { table, conventions: survey.decide() };
}

/** The rows to try: all of a short table, and of a long one its start or some whole days. */
async function rowsToTry(pass: Pass, table: Table): Promise<readonly Row[]> {
  const { rows, isWhole } = await firstRows(pass, table, MOST_ROWS_TRIED);
  if (isWhole) return rows;
  const hasDates = table.columns.at.date !== undefined;
  return balancedStart(rows, table.columns) ?? (hasDates ? wholeDays(pass, table, table.columns) : rows);
}

/** A sample's dates can fit two orders where the file's do not. Either parts the days alike. */
function orderToTry(sample: readonly Row[], { columns }: Table): DateOrder | undefined {
  const dates = sample.flatMap(({ cells }) => writtenDate(cellText(cells[columns.at.date ?? -1]), true) ?? []);
  return dates.length > 0 && dates.every(({ readings }) => readings.dmy && readings.mdy) ? 'dmy' : undefined;
}

/** Reads a sample of a table with other columns as its daybook and number. */
class Trials {
  readonly #pass: Pass;
  readonly #table: Table;
  readonly #options: LedgerFileOptions;

  constructor(pass: Pass, table: Table, options: LedgerFileOptions) {
    this.#pass = pass;
    this.#table = table;
    this.#options = options;
  }

  /** Nothing when the file is refused that way. */
  async with(positions: Positions): Promise<Trial | undefined> {
    const { columns } = this.#table;
    const table = { ...this.#table, columns: { ...columns, at: { ...columns.at, ...positions } } };
    try {
      const reading = await surveyed(this.#pass, table, this.#options);
      const { groups } = await gather(this.#pass, table, reading.conventions);
      const numbers = new Set<string>();
      const counts = { journals: 0, unbalanced: 0, ofSeveralDays: 0 };
      for (const { daybook, number, lines } of groups.journals(undefined)) {
        counts.journals++;
        if (number !== undefined) numbers.add(`${daybook}\n${number}`);
        if (sumAmounts(lines.map(({ amount }) => amount)) !== '0.00') counts.unbalanced++;
        if (lines.some(({ date }) => date !== undefined)) counts.ofSeveralDays++;
      }
      return { table, ...counts, numbers: numbers.size };
    } catch (error) {
      if (error instanceof CrossledgerError && error.code === 'bad-file') return undefined;
      throw error;
    }
  }

  /** The first unread column that proves to hold the numbers: each is one journal of one day, and they balance. */
  async provenNumbers(positions: Positions): Promise<Trial | undefined> {
    const { numberCandidates = [], headers } = this.#table.columns;
    for (const number of numberCandidates) {
      const trial = await this.with({ ...positions, number });
      if (trial === undefined || trial.ofSeveralDays > 0) continue;
      if (trial.unbalanced > MOST_UNBALANCED * trial.journals || trial.numbers * 2 <= trial.journals) continue;
      const note = `Column ${number + 1}, ${quoted(headers[number] ?? '')}, is read as the journal number, since the journals balance by it; --column number=HEADER names another.`;
      return { ...trial, note };
    }
    return undefined;
  }
}

/** Ids are posting keys, so journals that are whole without a number do not get one. */
async function unnumbered(trials: Trials): Promise<Choice | undefined> {
  const plain = await trials.with({});
  if (plain === undefined || plain.unbalanced === 0) return plain;
  const numbered = await trials.provenNumbers({});
  return numbered && numbered.unbalanced < plain.unbalanced ? numbered : plain;
}

/** "Journal" holds names such as Bank. Where it alone parts the journals rightly, their ids are made of it. */
async function namedDaybooks(trials: Trials, journalAt: number): Promise<Choice | undefined> {
  const best = (await trials.provenNumbers({})) ?? (await trials.with({}));
  const asNumbers = await trials.with({ daybook: undefined, number: journalAt });
  if (best === undefined || asNumbers?.journals !== best.journals) return best;
  return { ...best, table: { ...best.table, isDaybookTheNumber: true } };
}

/** "Journal" holds codes such as 70 or BNK1: journal numbers, unless they span days and another column does better. */
async function codedJournals(trials: Trials, journalAt: number): Promise<Choice | undefined> {
  const asNumbers = await trials.with({});
  if (asNumbers === undefined || asNumbers.ofSeveralDays === 0) return asNumbers;
  const note =
    'The column "Journal" is read as the journal number, although one number has several dates; --column daybook=Journal changes that.';
  return (await trials.provenNumbers({ daybook: journalAt })) ?? { ...asNumbers, note };
}

async function chooseNumbers(pass: Pass, table: Table, options: LedgerFileOptions): Promise<Choice | undefined> {
  const { at, journalAt, numberCandidates = [] } = table.columns;
  if (journalAt === undefined && numberCandidates.length === 0) return undefined;
  const quiet = { ...pass, findings: new Findings() };
  const sample = await rowsToTry(quiet, table);
  async function* rows(): AsyncGenerator<readonly Row[]> {
    yield sample;
  }
  const trials = new Trials(
    quiet,
    { ...table, rows },
    { ...options, dateOrder: options.dateOrder ?? orderToTry(sample, table) },
  );
  if (journalAt === undefined) return unnumbered(trials);
  return at.daybook === journalAt ? namedDaybooks(trials, journalAt) : codedJournals(trials, journalAt);
}

/** Decides which column numbers the journals where the headers leave that open, and then how cells are written. */
export async function settleReading(pass: Pass, table: Table, options: LedgerFileOptions): Promise<Reading> {
  const choice = await chooseNumbers(pass, table, options);
  const reading = await surveyed(pass, { ...(choice?.table ?? table), rows: table.rows }, options);
  if (choice?.note === undefined) return reading;
  return { ...reading, conventions: { ...reading.conventions, notes: [...reading.conventions.notes, choice.note] } };
}
