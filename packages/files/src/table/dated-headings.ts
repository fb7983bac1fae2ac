import type { RoughRow } from './rough-row.js';
import { hasDigit } from './rows.js';

/** Which dated rows that book nothing are a voucher's heading, with its text in the column of accounts. */
export type DatedHeadings = 'all' | 'without-code' | 'none';

export const startsWithCode = (account: string): boolean => /^[A-Z]{0,4}-?\d/.test(account);

export class DatedHeadingSurvey {
  #hasLines = false;
  #hasDatedLine = false;
  #hasLineWithoutCode = false;
  #hasHeading = false;

  add({ date, account, debit, credit }: RoughRow): void {
    if (account === '') return;
    if (debit === credit) {
      this.#hasHeading ||= hasDigit(date);
      return;
    }
    this.#hasLines = true;
    this.#hasDatedLine ||= hasDigit(date);
    this.#hasLineWithoutCode ||= !startsWithCode(account);
  }

  decide(): DatedHeadings {
    if (!this.#hasLines || !this.#hasHeading) return 'none';
    if (!this.#hasDatedLine) return 'all';
    return this.#hasLineWithoutCode ? 'none' : 'without-code';
  }
}
