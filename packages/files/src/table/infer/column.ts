import { writtenDate } from '../dates.js';
import { isDash, markOf, numberOf } from '../numbers.js';
import { cellText, type Row } from '../rows.js';
import { type Meaning, meaningOf } from './header-meaning.js';

const MOST_EXAMPLES = 200;
/** A column is of a kind when this share of its values are. The rest can be headings and labels. */
const MOSTLY = 0.8;
const CODE = /^(?:[A-Z]{0,3}\d[\d.\-/]{1,30}[A-Z\d]{0,10})(?:$|:?\s+\S)/;
const NOTHING = /^(?:NA|N\/A|NULL|NaN|None)$/i;

/** One column of a sample, with what its header and its values say. */
export class Column {
  readonly at: number;
  readonly header: string;
  readonly meaning: Meaning;
  /** One for each row of the sample. */
  readonly texts: readonly string[];
  /** Filled cells from all over the sample. */
  readonly examples: readonly string[];
  /** The export writes a word such as NULL for an empty cell. */
  readonly spellsNothing: boolean;
  readonly #rows: readonly Row[];
  #figures: readonly number[] | undefined;

  constructor(at: number, header: string, rows: readonly Row[]) {
    this.at = at;
    this.header = header;
    this.meaning = meaningOf(header);
    this.#rows = rows;
    const written = rows.map(({ cells }) => cellText(cells[at]));
    this.spellsNothing = written.some((text) => NOTHING.test(text));
    this.texts = written.map((text) => (NOTHING.test(text) || (text.length === 1 && isDash(text)) ? '' : text));
    const filled = this.texts.filter(Boolean);
    const step = Math.ceil(filled.length / MOST_EXAMPLES);
    this.examples = filled.filter((_, i) => i % step === 0);
  }

  get isEmpty(): boolean {
    return this.examples.length === 0;
  }

  mostly(test: (text: string) => boolean): boolean {
    return !this.isEmpty && this.examples.filter(test).length >= MOSTLY * this.examples.length;
  }

  /** Only a header can tell a serial date or 260331 from a code. */
  holdsDates(isNamedSo: boolean): boolean {
    const isPlain = (text: string): boolean => /^20\d{6}$|^\d{4}20\d\d$/.test(text);
    const isCode = (text: string): boolean => /^\d\.\d+\.\d\d$/.test(text);
    return this.mostly((text) => {
      const date = writtenDate(text, isNamedSo || isPlain(text));
      return date !== undefined && (isNamedSo || (date.rest === '' && !isCode(text)));
    });
  }

  get holdsNumbers(): boolean {
    return this.mostly((text) => isDash(text) || (numberOf(text, '.') ?? numberOf(text, ',')) !== undefined);
  }

  /** Some have cents or a sign, which codes and counters have not. */
  get holdsMoney(): boolean {
    return this.holdsNumbers && this.examples.some((text) => /[.,]\d\d$|[.,][1-9]$|^[-(]\d|\d-$/.test(text));
  }

  get holdsCodes(): boolean {
    return this.mostly((text) => CODE.test(text) && !/^\d+[.,]\d\d$/.test(text)) && !this.holdsDates(false);
  }

  /** The values as numbers, 0 where there is none. They are for votes only, never for an amount. */
  get figures(): readonly number[] {
    if (this.#figures === undefined) {
      const mark = this.examples.some((text) => markOf(text) === ',') ? ',' : '.';
      this.#figures = this.#rows.map(({ cells }) => Number(numberOf(cells[this.at] || '0', mark) ?? 0));
    }
    return this.#figures;
  }
}
