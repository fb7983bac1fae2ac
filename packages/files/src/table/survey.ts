import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted } from '../refusals.js';
import { type Columns, hasTwoAccounts } from './columns.js';
import type { Conventions } from './conventions.js';
import { DatedFigureSurvey } from './dated-figures.js';
import { type DateOrder, writtenDate } from './dates.js';
import { HabitSurvey } from './habits.js';
import { type DecimalMark, markOf } from './numbers.js';
import type { ColumnRole } from './roles.js';
import { roughRow } from './rough-row.js';
import { cellText, type Row } from './rows.js';
import { SideSurvey } from './side-survey.js';
import { WholeNameSurvey } from './whole-names.js';

const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];
const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** Looks at every row, so that the decimal mark, the order of dates and the signs are decided once per file. */
export class Survey {
  readonly #name: string;
  readonly #columns: Columns;
  readonly #options: LedgerFileOptions;
  readonly #numberRoles: readonly ColumnRole[];
  /** The first cell that shows each thing, as a message quotes it. */
  readonly #marks = new Map<DecimalMark | 'either', string>();
  readonly #ruledOut = new Map<DateOrder, string>();
  readonly #openDates = new Map<string, { readonly place: string; readonly written: ReturnType<typeof writtenDate> }>();
  readonly #fitsPeriod = { dmy: 0, mdy: 0, ymd: 0 };
  readonly #habits: HabitSurvey;
  readonly #sides: SideSurvey;
  readonly #names: WholeNameSurvey;
  readonly #figures: DatedFigureSurvey;

  constructor(name: string, columns: Columns, options: LedgerFileOptions) {
    this.#name = name;
    this.#columns = columns;
    this.#options = options;
    this.#habits = new HabitSurvey(columns);
    this.#sides = new SideSurvey(name, columns, options);
    this.#names = new WholeNameSurvey(columns);
    this.#figures = new DatedFigureSurvey(columns);
    this.#numberRoles = hasTwoAccounts(columns) ? ['amount'] : ['debit', 'credit', 'amount', 'balance'];
  }

  add(row: Row): void {
    const { cells, line } = row;
    if (!this.#columns.isOwn) {
      const rough = roughRow(row, this.#columns);
      this.#habits.add(rough);
      this.#sides.add(rough);
      this.#names.add(rough);
      if (!hasTwoAccounts(this.#columns)) this.#figures.add(rough);
    }
    const { at } = this.#columns;
    const text = (role: ColumnRole): string => cellText(cells[at[role] ?? -1]);
    for (const role of this.#numberRoles) {
      const cell = cells[at[role] ?? -1];
      if (!cell) continue;
      const mark = markOf(cell);
      if (mark && !this.#marks.has(mark)) this.#marks.set(mark, `${quoted(text(role))} on line ${line}`);
    }

    // A heading row has its date in any cell.
    const dated = at.date === undefined ? cells.flatMap((cell) => cellText(cell).split(/\s+/, 4)) : [text('date')];
    for (const date of dated) {
      const known = this.#openDates.get(date);
      const written = known?.written ?? writtenDate(date, at.date !== undefined);
      if (!written?.mark) continue;
      const place = known?.place ?? `${quoted(date)} on line ${line}`;
      if (!known && this.#openDates.size < 10_000) this.#openDates.set(date, { place, written });
      const period = Number(/\d\d?$/.exec(text('period'))?.[0]);
      for (const order of ORDERS) {
        const reading = written.readings[order];
        if (reading === undefined && !this.#ruledOut.has(order)) this.#ruledOut.set(order, place);
        if (Number(reading?.slice(5, 7)) === period) this.#fitsPeriod[order]++;
      }
    }
  }

  #decimal(): DecimalMark | undefined {
    if (this.#options.decimal) return this.#options.decimal;
    const [point, comma, either] = (['.', ',', 'either'] as const).map((mark) => this.#marks.get(mark));
    if (point && comma) {
      throw badFile(`${this.#name} mixes decimal marks: ${point}, but ${comma}.`, 'Write all amounts the same way.');
    }
    if (point || comma || !either || this.#columns.isOwn) return point ? '.' : comma ? ',' : undefined;
    throw badFile(
      `${this.#name} is ambiguous: in ${either} the mark can be a decimal mark or stand between thousands, and no other amount tells.`,
      `Name the decimal mark with ${option('decimal', ',')} or ${option('decimal', '.')}`,
    );
  }

  #dateOrder(notes: string[]): DateOrder | undefined {
    const dates = [...this.#openDates.values()];
    if (this.#options.dateOrder || dates.length === 0) return this.#options.dateOrder;
    const { language } = this.#columns;
    let possible = ORDERS.filter((order) => !this.#ruledOut.has(order));
    // Only in Sweden is 26-03-10 a day in 2026.
    if (possible.length > 1 && possible.includes('ymd') && language !== 'sv') {
      possible = possible.filter((order) => order !== 'ymd');
      if (dates[0]?.written?.mark === '-')
        notes.push(`Years have two digits, and are read as coming last; ${option('dateOrder', 'ymd')} changes that.`);
    }
    const [first, second] = possible;
    if (first === undefined) {
      const [dmy, mdy] = [this.#ruledOut.get('dmy'), this.#ruledOut.get('mdy')];
      throw badFile(
        `${this.#name} mixes date orders: ${dmy} is not day first, and ${mdy} is not month first.`,
        'Write all dates the same way.',
      );
    }
    const open = dates.find(({ written }) =>
      possible.some((order) => written?.readings[order] !== written?.readings[first]),
    );
    if (second === undefined || open === undefined) return first;

    const mark = open.written?.mark;
    if (mark === '.' && first === 'dmy' && !possible.includes('ymd')) return first;
    const [best, next] = possible.toSorted((a, b) => this.#fitsPeriod[b] - this.#fitsPeriod[a]);
    if (best && next && this.#fitsPeriod[best] > 2 * this.#fitsPeriod[next]) return best;
    if (first === 'dmy' && (language === 'nl' || (language === 'fi' && mark === '-'))) {
      notes.push(
        `Every date also fits month first. The headers are ${language === 'nl' ? 'Dutch' : 'Finnish'}, so dates are read day first; ${option('dateOrder', 'mdy')} changes that.`,
      );
      return first;
    }
    throw badFile(
      `${this.#name} is ambiguous: every date, such as ${open.place}, fits ${possible.map((order) => ORDER_NAMES[order]).join(' and ')}.`,
      `Settle it with ${option('dateOrder', possible.join(' or '))}.`,
    );
  }

  decide(): Conventions {
    const notes: string[] = [];
    this.#sides.check(notes);
    return {
      decimal: this.#decimal(),
      dateOrder: this.#dateOrder(notes),
      ...this.#habits.decide(this.#options, notes),
      wholeNames: this.#names.decide(notes),
      datedFigures: this.#figures.decide(notes),
      notes,
    };
  }
}
