import { remembered } from './remembered.js';
import { isNought, type RoughRow } from './rough-row.js';
import { figureLabel, type Label } from './total-rows.js';

interface Sum {
  debit: number;
  credit: number;
  rows: number;
}

/** A dated row without a journal number, and how it relates to the rows above it. */
interface Candidate {
  readonly line: number;
  readonly fits: boolean;
  /** It fits several rows, which a posting hardly does by chance. */
  readonly fitsSeveral: boolean;
  readonly hasBothSides: boolean;
  /** It comes right after its account's rows, or is the nought of an account that has none. */
  readonly endsItsRows: boolean;
  /** The postings above it have a number, and another date. */
  readonly standsApart: boolean;
}

const mayBeDate = remembered((text) => /\d/.test(text) && figureLabel([text]) === undefined);

const emptySum = (): Sum => ({ debit: 0, credit: 0, rows: 0 });

function fitsSum({ debit, credit }: RoughRow, sum: Sum): boolean {
  const isOneSided = debit === 0 || credit === 0;
  return isOneSided
    ? isNought(debit - credit - (sum.debit - sum.credit))
    : isNought(debit - sum.debit) && isNought(credit - sum.credit);
}

/** "Total" is also a petrol station, so the label alone proves nothing. */
function areLabelledTotals(candidates: readonly Candidate[]): boolean {
  const fitting = candidates.filter(({ fits }) => fits).length;
  const isProven = candidates.some(({ fitsSeveral }) => fitsSeveral);
  if (isProven && fitting * 2 > candidates.length) return true;
  if (!candidates.every(({ endsItsRows }) => endsItsRows)) return false;
  return isProven || fitting > 1 || candidates.every(({ standsApart }) => standsApart);
}

function areUnlabelledTotals(candidates: readonly Candidate[]): boolean {
  const fitting = candidates.filter(({ fits }) => fits);
  const isUsual = fitting.length > 1 && fitting.length * 2 > candidates.length;
  return isUsual && candidates.some(({ fitsSeveral, hasBothSides }) => fitsSeveral || hasBothSides);
}

/** Finds the totals that look like postings, because they have a date and an account. */
export class DatedTotalSurvey {
  readonly #labelled: Candidate[] = [];
  /** By the first word of their text, for a language whose word for a total is not known. */
  readonly #unlabelled = new Map<string, Candidate[]>();
  readonly #ruledOut = new Set<string>();
  /** What a total can be of: the account's rows, the same with its opening balance, and those since its last total. */
  readonly #sums = new Map<string, Record<'all' | 'withOpening' | 'sinceTotal', Sum>>();
  #account = '';
  #above = { account: '', date: '', isNumbered: false };
  /** A labelled row that does not fit. It was a posting if more rows of its account follow. */
  #doubtful: RoughRow | undefined;

  #sumsOf(account: string): Record<'all' | 'withOpening' | 'sinceTotal', Sum> {
    const known = this.#sums.get(account);
    if (known) return known;
    const sums = { all: emptySum(), withOpening: emptySum(), sinceTotal: emptySum() };
    this.#sums.set(account, sums);
    return sums;
  }

  #count({ debit, credit, hasFigure }: RoughRow, label?: Label): void {
    const { all, withOpening, sinceTotal } = this.#sumsOf(this.#account);
    for (const sum of label === 'opening' ? [withOpening] : [all, withOpening, sinceTotal]) {
      sum.debit += debit;
      sum.credit += credit;
      if (hasFigure) sum.rows++;
    }
  }

  #candidate(rough: RoughRow): Candidate {
    const sums = Object.values(this.#sumsOf(this.#account));
    const fitting = sums.filter((sum) => fitsSum(rough, sum));
    const isUnused = !rough.hasFigure && sums.every(({ rows }) => rows === 0);
    return {
      line: rough.row.line,
      fits: fitting.length > 0,
      fitsSeveral: rough.hasFigure && fitting.some(({ rows }) => rows > 1),
      hasBothSides: rough.debit !== 0 && rough.credit !== 0,
      endsItsRows: isUnused || this.#above.account === this.#account,
      standsApart: this.#above.isNumbered && this.#above.date !== rough.date,
    };
  }

  /** Whether the row may be a total, and so is kept out of the sums. */
  #note(rough: RoughRow, label: Label | undefined): boolean {
    const candidate = this.#candidate(rough);
    if (label === 'total') {
      this.#labelled.push(candidate);
      if (!candidate.fits && !candidate.standsApart) this.#doubtful = rough;
      return true;
    }
    const word = /\p{L}+/u.exec(rough.text('description'))?.[0] ?? '';
    const isPlacedLikeOne = candidate.endsItsRows && (candidate.fits || candidate.standsApart);
    if (!isPlacedLikeOne) this.#ruledOut.add(word);
    if (this.#ruledOut.has(word)) return false;
    if (!this.#unlabelled.get(word)?.push(candidate)) this.#unlabelled.set(word, [candidate]);
    return true;
  }

  /** `label` is what the row calls itself, and `isNumbered` whether it has a journal number. */
  add(rough: RoughRow, label: Label | undefined, isNumbered: boolean): void {
    const date = rough.date;
    const isDated = mayBeDate(date);
    const isHeading = !isDated && !isNumbered && !rough.hasFigure && label === undefined;
    const account = rough.account || (isHeading ? `line ${rough.row.line}` : this.#account);
    if (this.#doubtful && account === this.#account && isDated) {
      this.#labelled.pop();
      this.#count(this.#doubtful);
    }
    this.#doubtful = undefined;
    this.#account = account;
    if (label === 'closing' || (!isDated && !isNumbered && label !== 'opening')) return;

    const mayBeTotal = !isNumbered && (label === 'total' || (label === undefined && this.#above.isNumbered));
    if (mayBeTotal && this.#note(rough, label)) this.#sumsOf(account).sinceTotal = emptySum();
    else {
      this.#count(rough, label);
      this.#above = { account, date, isNumbered };
    }
  }

  lines(): number[] {
    const unlabelled = [...this.#unlabelled].filter(
      ([word, rows]) => !this.#ruledOut.has(word) && areUnlabelledTotals(rows),
    );
    const labelled = areLabelledTotals(this.#labelled) ? this.#labelled : [];
    return [...labelled, ...unlabelled.flatMap(([, rows]) => rows)].map(({ line }) => line);
  }
}
