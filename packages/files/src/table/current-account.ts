import { quoted } from '../refusals.js';
import type { Coded } from './codes.js';
import { isDash } from './numbers.js';
import type { Report } from './report.js';
import {
  headingAccount,
  isPageCounter,
  labelledAccount,
  leadingAccount,
  type Own,
  textOf,
  wordsOf,
} from './row-reading.js';
import type { Row } from './rows.js';
import { figureLabel, type Label } from './total-rows.js';
import type { Values } from './values.js';

/** Follows the account that rows without one of their own are on, and collects the accounts' names. */
export class CurrentAccount {
  readonly names = new Map<string, string>();
  /** The account of the heading above. */
  heading: string | undefined;
  readonly #report: Report;
  readonly #codesByName = new Map<string, string>();
  #isTitled = false;
  #ofPostingAbove: string | undefined;
  /** A row that may have been a heading, but was not understood as one. */
  #stray: Row | undefined;

  constructor(report: Report) {
    this.#report = report;
  }

  start(account: Coded | undefined): void {
    if (account === undefined) return;
    this.heading = account.code;
    this.#stray = undefined;
    this.#report.balances.turnTo(account.code);
    if (account.name) this.names.set(account.code, account.name);
    this.#report.sums.restart('heading');
  }

  /** Sage gives an account's name in a row of its own, below its code. */
  #takesName(row: Row): boolean {
    const [label, name] = wordsOf(row);
    if (label !== 'Name:' || name === undefined || this.heading === undefined || this.names.has(this.heading))
      return false;
    this.names.set(this.heading, name);
    return true;
  }

  /** An account card names its account only above the header. A title with a label beats one without. */
  addTitle(row: Row): void {
    if (this.#takesName(row)) return;
    const labelled = labelledAccount(row);
    this.start(labelled ?? (this.#isTitled || row.line === 1 ? undefined : leadingAccount(textOf(row))));
    this.#isTitled ||= labelled !== undefined;
  }

  addHeading(values: Values, own: Own, label: Label | undefined): void {
    const { row } = values;
    const named =
      own.account !== undefined && /\d/.test(own.account) ? { code: own.account, name: own.name } : undefined;
    const text = textOf(row);
    if (this.#takesName(row)) return;
    const headed = values.isWholeName(text) ? { code: text } : headingAccount(text);
    const account = named ?? headed ?? (label ? undefined : labelledAccount(row));
    if (account === undefined && !label && !isPageCounter(text)) this.#stray = row;
    this.start(account);
  }

  /** Some accounts have no code, only a name. Such a row is not on the account above. */
  withNamed(values: Values, own: Own): Own {
    const name = values.text('accountName');
    if (name === '' || (own.account !== undefined && !isDash(own.account))) {
      if (name !== '' && own.account !== undefined) this.#codesByName.set(name, own.account);
      return own;
    }
    if (this.#report.conventions.signs === 'two-accounts') return own;
    const isLaterLine = this.#report.conventions.voucherOnFirstRow && this.#report.groups.isOpen;
    const isEntry = (own.date ?? own.number) !== undefined;
    const isFigure = !own.number && figureLabel([name]) !== undefined && !/\p{L}/u.test(own.text ?? '');
    if (!(isEntry || isLaterLine) || isFigure) return own;
    const { debit, credit } = values.sides();
    if (debit === credit && values.balance() === undefined) return own;
    const isHeadingAccount = this.names.get(this.heading ?? '') === name;
    return { ...own, account: isHeadingAccount ? this.heading : (this.#codesByName.get(name) ?? name) };
  }

  /** The account of a row with a balance. A dated row in a list of lines is no heading for the rows below it. */
  ofBalance(own: Own): string | undefined {
    if (own.account === undefined) return undefined;
    if (!own.date || this.#report.conventions.accountOnFirstRow) this.start({ code: own.account, name: own.name });
    else if (own.name && own.name !== own.account) this.names.set(own.account, own.name);
    return own.account;
  }

  ofPosting(own: Own): string {
    const account = own.account ?? this.heading ?? '';
    if (this.#stray && !own.account) {
      const message = `Line ${this.#stray.line}, ${quoted(textOf(this.#stray))}, names no account, so the rows below it are read as account ${account}.`;
      this.#report.pass.findings.add({ code: 'unknown-heading', message }, textOf(this.#stray));
    }
    this.#stray = undefined;
    if (this.#report.conventions.accountOnFirstRow) this.heading = account;
    if (account !== this.#ofPostingAbove) this.#report.sums.restart('account');
    this.#ofPostingAbove = account;
    if (own.name && own.name !== account) this.names.set(account, own.name);
    return account;
  }
}
