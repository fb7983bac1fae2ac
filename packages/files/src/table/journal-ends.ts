import { leadingCode } from './codes.js';
import { type Columns, hasTwoAccounts } from './columns.js';
import { writtenDate } from './dates.js';
import { isDash } from './numbers.js';
import { ownKeyReader } from './own-table.js';
import { periodIn } from './periods.js';
import { type JournalEnds, numberKey, recurrencesOf } from './recurrences.js';
import type { RoughRow } from './rough-row.js';
import { inlineHeading, plainNumber } from './row-reading.js';
import type { Row } from './rows.js';

interface Series {
  readonly year?: number;
  readonly daybook?: string;
}

const codeIn = (text: string): string => (text === '' || isDash(text) ? '' : leadingCode(text).code);

/** Notes every row that may state a journal's number. A row too many only makes a journal wait longer. */
export class JournalEndSurvey {
  readonly #hasTwoAccounts: boolean;
  readonly #ownKey: ((row: Row) => string) | undefined;
  /** These three lists have one item for each unbroken stretch of rows with one number. */
  readonly #numbers: string[] = [];
  readonly #series: Series[] = [];
  readonly #lastLines: number[] = [];
  readonly #knownSeries = new Map<string, Series>();
  #above: Series = {};
  #isInStretch = false;
  #inheritsSeries = false;

  constructor(columns: Columns) {
    this.#hasTwoAccounts = hasTwoAccounts(columns);
    this.#ownKey = columns.isOwn ? ownKeyReader(columns) : undefined;
  }

  #note(number: string, series: Series, line: number): void {
    const last = this.#numbers.length - 1;
    if (this.#isInStretch && this.#numbers[last] === number && this.#series[last] === series) {
      this.#lastLines[last] = line;
      return;
    }
    this.#numbers.push(number);
    this.#series.push(series);
    this.#lastLines.push(line);
    this.#isInStretch = true;
  }

  /** One object for each year and daybook. */
  #seriesOf(year: number | undefined, daybook: string | undefined): Series {
    if (year === this.#above.year && daybook === this.#above.daybook) return this.#above;
    const key = numberKey(year, daybook, '');
    const series = this.#knownSeries.get(key) ?? { year, daybook };
    this.#knownSeries.set(key, series);
    return series;
  }

  addOwn(row: Row): void {
    this.#note(this.#ownKey?.(row) ?? '', this.#above, row.line);
  }

  add(rough: RoughRow): void {
    const { row, text, hasFigure } = rough;
    const number = plainNumber(rough.number);
    const { year } = periodIn(codeIn(text('period')), text('year'));
    const daybook = codeIn(rough.daybook) || undefined;
    const above = this.#above;
    const isDated = writtenDate(rough.date, true) !== undefined;
    // A word in the column of numbers can be a label, and then the row is one without a number.
    const isSure = number !== '' && (isDated || /^\d/.test(number));
    if (!isSure) {
      this.#inheritsSeries ||= (year ?? above.year) !== above.year || (daybook ?? above.daybook) !== above.daybook;
      this.#isInStretch = false;
    }
    if (number !== '') {
      const lacksPart = (year === undefined && above.year !== undefined) || (!daybook && above.daybook !== undefined);
      this.#inheritsSeries ||= lacksPart;
      this.#above = this.#seriesOf(year, daybook);
      this.#note(number, this.#above, row.line);
    }
    const heading = isDated || (hasFigure && !this.#hasTwoAccounts) ? undefined : inlineHeading(row);
    if (heading === undefined || writtenDate(heading.after, false) === undefined) return;
    this.#inheritsSeries = true;
    this.#isInStretch = false;
    this.#note(heading.number, this.#above, row.line);
    this.#isInStretch = false;
  }

  decide(): JournalEnds {
    const hasSeries = !this.#inheritsSeries && this.#ownKey === undefined;
    const recurrences = recurrencesOf(this.#numbers.length, (i) => {
      const [number = '', series] = [this.#numbers[i], this.#series[i]];
      return [hasSeries ? numberKey(series?.year, series?.daybook, number) : number, this.#lastLines[i] ?? 0];
    });
    return { hasSeries, recurrences };
  }
}
