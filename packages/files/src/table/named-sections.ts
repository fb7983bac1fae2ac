import { isNought } from './rough-row.js';
import { headingAccount, isPageCounter, labelledAccount, wordsOf } from './row-reading.js';
import { cellText, hasDigit, type Row } from './rows.js';
import { figureLabel } from './total-rows.js';

interface Section {
  name: string | undefined;
  /** The rows of one cell above it, of which any can be its heading. */
  readonly headings: readonly string[];
  /** It is the first, or the one above has ended. A page's title can stand in the middle of a section. */
  readonly startsAfresh: boolean;
  isClosed: boolean;
  isNamedByTotal: boolean;
  net: number;
}

const MOST_HEADINGS = 5;

const isCoded = (name: string): boolean => hasDigit(headingAccount(name)?.code ?? '');

function isTotalOf(name: string, text: string): boolean {
  const around = text.replace(name, '').replace(/\s+/g, ' ').trim();
  return text.includes(name) && figureLabel([around]) === 'total' && around.split(' ').length <= 2;
}

/** A name, which QuickBooks follows with the opening balance. */
function mayBeHeading([name = '', balance, more]: readonly string[]): boolean {
  if (more !== undefined || !/\p{L}/u.test(name)) return false;
  if (balance === undefined) return true;
  const isLabel = figureLabel([name]) !== undefined && !/^opening balance equity$/i.test(name);
  return !isLabel && !name.endsWith(':') && !/\p{L}/u.test(balance);
}

/** Finds the sections of a report whose headings are bare names, as in `Sales` … `Total Sales`. */
export class NamedSections {
  readonly #sections: Section[] = [];
  #headings: string[] = [];
  /** The columns in which the headings start. */
  readonly #headingColumns = new Set<number>();
  /** There is a page counter, or a posting above the first heading. */
  #hasStrayRows = false;

  /** `net` is the row's debit less its credit, and only votes. */
  add(row: Row, isDated: boolean, net = 0): void {
    const words = wordsOf(row);
    const [first] = words;
    if (first === undefined) return;
    if (!isDated && net === 0 && mayBeHeading(words)) {
      const isHeading = !isPageCounter(first) && labelledAccount(row) === undefined;
      this.#hasStrayRows ||= !isHeading;
      if (!isHeading) return;
      this.#headings = [...this.#headings, first].slice(-MOST_HEADINGS);
      this.#headingColumns.add(row.cells.findIndex((cell) => cellText(cell) !== ''));
      return;
    }
    if (!words.some(hasDigit)) return;
    const section = this.#current();
    this.#hasStrayRows ||= section === undefined && isDated;
    if (section === undefined) return;
    if (isDated) {
      section.net += net;
      section.isClosed = false;
      return;
    }
    const named = section.headings.findLast((name) => isTotalOf(name, first));
    const label = figureLabel(words);
    section.isClosed ||= named !== undefined || label === 'total' || label === 'closing';
    if (named === undefined || section.isNamedByTotal) return;
    section.name = named;
    section.isNamedByTotal = true;
  }

  #current(): Section | undefined {
    const [above, headings] = [this.#sections.at(-1), this.#headings];
    if (headings.length === 0) return above;
    this.#headings = [];
    const name = headings.findLast((text) => figureLabel([text]) === undefined);
    const startsAfresh = above?.isClosed ?? true;
    const section = { name, headings, startsAfresh, isClosed: false, isNamedByTotal: false, net: 0 };
    this.#sections.push(section);
    return section;
  }

  /** Every section ends in a total, some total repeats its heading, or the headings need no totals. */
  get areMarked(): boolean {
    return this.#areAllClosed() || this.#arePlain() || this.#sections.some(({ isNamedByTotal }) => isNamedByTotal);
  }

  #areAllClosed(): boolean {
    return this.#sections.length > 1 && this.#sections.every(({ isClosed }) => isClosed);
  }

  /** Without totals, a page's title or a text that runs on could pass for a heading, so nothing may hint at those. */
  #arePlain(): boolean {
    const isPlain = ({ headings, name, isClosed }: Section): boolean =>
      headings.length === 1 && name !== undefined && !isClosed;
    const areInFirstColumn = this.#headingColumns.size === 1 && this.#headingColumns.has(0);
    const hasNoStrays = !this.#hasStrayRows && this.#headings.length === 0;
    return this.#sections.length > 1 && this.#sections.every(isPlain) && areInFirstColumn && hasNoStrays;
  }

  /**
   * The headings that are accounts. Daybooks and months balance by themselves, and accounts only together. An extract
   * does not balance, so there the totals must name the sections, in a table that has a ledger's columns.
   */
  accounts(hasLedgerColumns: boolean): string[] {
    const arePlain = this.#arePlain();
    const sections = this.#sections.filter(
      ({ startsAfresh, isNamedByTotal }) => arePlain || startsAfresh || isNamedByTotal,
    );
    const names = sections.flatMap(({ name }) => name ?? []);
    const balanceTogether = isNought(this.#sections.reduce((sum, { net }) => sum + net, 0));
    const areNamedByTotals = sections.some(({ isNamedByTotal }) => isNamedByTotal);
    const isProven = areNamedByTotals
      ? balanceTogether || hasLedgerColumns
      : balanceTogether && (arePlain || this.#areAllClosed());
    const bare = names.filter((name) => !isCoded(name));
    if (!isProven || sections.every(({ net }) => isNought(net)) || new Set(bare).size < bare.length) return [];
    // Among names, `VAT Control` is a name too. Among codes, it is the account VAT.
    const isChartOfNames = bare.filter((name) => !headingAccount(name)).length * 2 > names.length;
    return bare.filter((name) => isChartOfNames || !headingAccount(name));
  }
}
