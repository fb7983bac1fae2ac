import type { Balance, OpeningBalance } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { monthOf, netBalances } from '../stated-balances.js';
import { compareText, type Mark, originalOf, shareDays } from './marks.js';
import { findRestatement } from './restatements.js';
import { movementsOf, type Signal, type Surveyed } from './survey.js';
import { type Chart, checkSeam, type Seam, shiftAt, unexplainedAt } from './year-end.js';

const isReport = ({ ledger }: Surveyed): boolean => ledger.capabilities.holdsOnly === 'journals';

/** Goes through the files as they begin. It keeps the first opening balances, and checks the later ones. */
export class Openings {
  readonly balances: OpeningBalance[] = [];
  /** What later files open with beyond what the journals give, such as a result that went to equity. */
  readonly shifts: Balance[] = [];
  /** The files that open with exactly what all before them end with. */
  readonly followOn = new Set<Surveyed>();
  readonly #earlier: Surveyed[] = [];
  /** Each journal so far, by its original, with the mark under which it is summed. */
  readonly #seen = new Map<Mark, Mark>();
  readonly #lastSums = new Map<Surveyed, { choice: string; sums: readonly Balance[] }>();
  readonly #chart: Chart;
  readonly #findings: Findings;
  readonly #signal: Signal;

  constructor(chart: Chart, findings: Findings, signal: Signal) {
    this.#chart = chart;
    this.#findings = findings;
    this.#signal = signal;
  }

  async addAll(files: readonly Surveyed[]): Promise<void> {
    for (const file of files.toSorted((a, b) => compareText(a.first || a.end, b.first || b.end))) {
      const kept = file.summary.openingBalances ?? [];
      if (kept.length > 0) await this.#addKept(file, kept);
      if (this.#earlier.length > 0) await this.#addJournals(file, kept.length > 0);
      for (const mark of file.marks) if (!this.#seen.has(originalOf(mark))) this.#seen.set(originalOf(mark), mark);
      this.#earlier.push(file);
    }
  }

  async #addKept(file: Surveyed, kept: readonly OpeningBalance[]): Promise<void> {
    const start = kept[0]?.date ?? file.first;
    const isPreceded = this.#earlier.some(({ marks }) => marks.some(({ date, opening }) => opening || date < start));
    if (this.balances.length === 0 && !isPreceded) {
      this.balances.push(...kept);
      return;
    }
    // A report leaves out the accounts on which nothing happened, so a later one may be the first to state an account.
    if (this.#earlier.every(isReport) && this.balances.length > 0) {
      const known = new Set(this.balances.map(({ account }) => account));
      const isNew = ({ account }: Balance): boolean =>
        !known.has(account) && !this.#earlier.some(({ accounts }) => accounts.has(account));
      const date = this.balances[0]?.date;
      if (!this.#isNewYear(file)) this.balances.push(...kept.filter(isNew).map((one) => compact({ ...one, date })));
    }
    const stated = isReport(file) ? [...file.accounts, ...kept.map(({ account }) => account)] : undefined;
    this.#settle(file, await this.#seamAt(file, netBalances(kept), start, stated));
  }

  async #addJournals(file: Surveyed, hasKept: boolean): Promise<void> {
    const fresh = file.marks.filter((mark) => mark.opening && !this.#seen.has(originalOf(mark)));
    const marked = fresh.filter(({ opening }) => opening === 'marked');
    const journals = new Set(marked.length > 0 ? marked : fresh.filter(({ date }) => date <= file.first));
    if (journals.size === 0) return this.#addUnnamed(file);
    const opening = await movementsOf(file, (mark) => journals.has(mark), this.#signal);
    const found = await this.#seamAt(file, opening, file.first);
    const standing = new Set(found.seam.closing.map(({ account }) => account));
    // Where a closing journal has emptied the balance sheet too, the opening journal is what fills it again.
    if (!opening.some(({ account }) => standing.has(account))) return;

    const opensYear = marked.length > 0 && found.seam.isNewYear && !hasKept;
    if (opensYear || unexplainedAt(found.seam).length === 0) {
      this.#leaveOut(file, [...journals], found);
    } else if (marked.length === 0) {
      const message = `${quoted(file.name)} starts with a journal that is called an opening balance, but is not what the files before it end with. It counts as a movement.`;
      this.#findings.add({ code: 'closing-balance', message });
    }
  }

  /** The amounts alone can show an opening journal: on a file's first day, or on New Year's Day after a few late entries. */
  async #addUnnamed(file: Surveyed): Promise<void> {
    const newYear = `${file.year}-01-01`;
    const before = this.#earlier.filter(({ first }) => first < file.first);
    const startsWithinMonth = before.some(({ first }) => monthOf(first) === monthOf(file.first));
    if (!startsWithinMonth) await this.#checkDay(file, file.first, before);
    if (file.first < newYear) await this.#checkDay(file, newYear, before);
  }

  async #checkDay(file: Surveyed, date: string, before: readonly Surveyed[]): Promise<void> {
    const day = new Set(file.marks.filter((mark) => mark.date === date && !this.#seen.has(originalOf(mark))));
    if (day.size === 0 || before.length === 0) return;
    const { seam, isAfterAll } = await this.#seamAt(file, [], date);
    const isNewYear = before.every(({ year }) => year !== file.year);
    const found = await findRestatement(file, day, { files: before, seam: { ...seam, isNewYear } }, this.#signal);
    if (found === undefined) return;
    if (found.isCertain) return this.#leaveOut(file, found.marks, { seam: found.seam, isAfterAll });
    const message = `${quoted(file.name)} starts with journal ${found.marks[0]?.id}, which books about what the files before it end with. It counts as a movement, but may be an opening journal that doubles those balances.`;
    this.#findings.add({ code: 'closing-balance', message });
  }

  #leaveOut(file: Surveyed, journals: readonly Mark[], found: Found): void {
    for (const mark of journals) originalOf(mark).isRestated = true;
    const message = `The opening journal of ${quoted(file.name)} restates the files before it, so it is checked against them and not counted.`;
    this.#findings.add({ code: 'restated-opening', message });
    this.#settle(file, found);
  }

  /** Each later file asks for much the same sums, and a part of a file takes reading it again. */
  async #movementsOf(file: Surveyed, isWanted: (mark: Mark) => boolean): Promise<readonly Balance[]> {
    const choice = file.marks.map((mark) => Number(isWanted(mark))).join('');
    const known = this.#lastSums.get(file);
    const sums = known?.choice === choice ? known.sums : await movementsOf(file, isWanted, this.#signal);
    this.#lastSums.set(file, { choice, sums });
    return sums;
  }

  #isNewYear({ year }: Surveyed): boolean {
    return this.#earlier.every((earlier) => earlier.year === undefined || earlier.year !== year);
  }

  /** Opening balances stand after all earlier files, or on their own date, as when each month repeats the year's. */
  async #seamAt(file: Surveyed, opening: readonly Balance[], start: string, stated?: string[]): Promise<Found> {
    const own = new Set(file.marks.map(originalOf));
    const seamAfter = async (isBefore: (mark: Mark) => boolean): Promise<Seam> => {
      const isWanted = (mark: Mark): boolean => {
        const original = originalOf(mark);
        return this.#seen.get(original) === mark && !original.isRestated && !own.has(original) && isBefore(mark);
      };
      const parts: (readonly Balance[])[] = [this.balances, this.shifts];
      for (const earlier of this.#earlier) parts.push(await this.#movementsOf(earlier, isWanted));
      const closing = netBalances(parts.flat(), stated);
      return { name: file.name, opening, closing, isNewYear: this.#isNewYear(file), chart: this.#chart };
    };
    const afterAll = await seamAfter(() => true);
    const fits = (seam: Seam): boolean => opening.length > 0 && unexplainedAt(seam).length === 0;
    if (fits(afterAll)) return { seam: afterAll, isAfterAll: true };
    const onItsDate = await seamAfter((mark) => mark.date < start || mark.opening === 'marked');
    const goesByDate = fits(onItsDate) || this.#earlier.some((one) => shareDays(one, file));
    return { seam: goesByDate ? onItsDate : afterAll, isAfterAll: !goesByDate };
  }

  #settle(file: Surveyed, { seam, isAfterAll }: Found): void {
    if (checkSeam(seam, this.#findings) && isAfterAll) this.followOn.add(file);
    this.shifts.push(...shiftAt(seam));
  }
}

interface Found {
  readonly seam: Seam;
  readonly isAfterAll: boolean;
}
