import { isNought, type RoughRow } from './rough-row.js';
import { hasDigit } from './rows.js';

/**
 * Finds whether a row without an account belongs to the account above. That is so in a ledger by account that names
 * each account once. In a list by journal, the account is simply missing.
 */
export class AccountFillingSurvey {
  readonly #accounts = new Set<string>();
  #repeatsAccount = false;
  #lacksAccount = false;
  #hasAccountOnPosting = false;
  #postings = 0;
  #postingsInWholeJournals = 0;
  #stretch = { number: '', date: '', net: 0, postings: 0 };

  add({ text, date, number, debit, credit, hasFigure, isDated }: RoughRow): void {
    // One repeated account settles it.
    if (this.#repeatsAccount) return;
    const account = text('account');
    if (hasDigit(account)) {
      this.#repeatsAccount = this.#accounts.has(account);
      this.#accounts.add(account);
    }
    if (!isDated || !hasFigure || debit === credit) return;
    if (account === '') this.#lacksAccount = true;
    else this.#hasAccountOnPosting = true;

    const goesOn = number === '' ? date === this.#stretch.date : number === this.#stretch.number;
    if (!goesOn) this.#stretch = { number, date, net: 0, postings: 0 };
    this.#postings++;
    this.#stretch.postings++;
    this.#stretch.net += debit - Math.abs(credit);
    if (!isNought(this.#stretch.net)) return;
    this.#postingsInWholeJournals += this.#stretch.postings;
    this.#stretch.postings = 0;
  }

  isOnFirstRow(): boolean {
    const isByJournal = this.#hasAccountOnPosting && this.#postingsInWholeJournals * 2 > this.#postings;
    return !this.#repeatsAccount && this.#accounts.size > 1 && this.#lacksAccount && !isByJournal;
  }
}
