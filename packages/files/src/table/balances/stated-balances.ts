import type { OpeningBalance } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';
import type { Findings } from '../../findings.js';
import { groupBy } from '../group-by.js';
import { explainsAll, judgeColumn, runsFromNought, runsOverAccounts, styleOf } from './balance-column.js';
import { type Entry, isLine, type LineEntry, type Placed, type Sign, type Statement } from './entries.js';
import { settleAccounts } from './openings.js';
import { PlacedRows } from './placed-rows.js';
import { type Section, sectionsOf } from './sections.js';
import { settleWholeFile } from './whole-file.js';

const withoutBalance = ({ account, entry }: Placed): Placed => ({
  account,
  entry: isLine(entry) && entry.amount !== undefined ? { ...entry, balance: undefined } : entry,
});

/** Holds a table to the balances that it states: opening rows, closing rows and a running balance. */
export class StatedBalances {
  /** The account of a report's first section, where its heading stands above the header. */
  titledAccount: string | undefined;
  readonly #placed: PlacedRows;
  /** Rows that name no account and stand under no heading. */
  readonly #loose: Statement[] = [];
  readonly #accounts = new Set<string>();
  readonly #total = new Total();
  #account: string | undefined;
  #waiting: Statement | undefined;
  #isClosed = false;
  #statesBalances = false;

  constructor(hasBalanceColumn: boolean) {
    this.#placed = new PlacedRows(hasBalanceColumn);
  }

  has(account: string): boolean {
    return this.#accounts.has(account);
  }

  /** The rows below are of this account. */
  turnTo(account: string): void {
    this.#account = account;
    this.#isClosed = false;
  }

  #place(account: string, entry: Entry): void {
    if (isLine(entry)) this.#placed.addLine(entry);
    else this.#placed.addStatement(account, entry);
    this.#accounts.add(account);
    this.#statesBalances ||= !isLine(entry) || entry.balance !== undefined;
  }

  addLine(entry: LineEntry): void {
    const isUnnamed = entry.account !== this.titledAccount;
    if (this.#waiting) this.#place(entry.account, { ...this.#waiting, isUnnamed });
    this.#waiting = undefined;
    this.turnTo(entry.account);
    this.#place(entry.account, entry);
    if (entry.amount !== undefined) this.#total.add(entry.amount);
  }

  addTitle(statement: Statement): void {
    this.#loose.push(statement);
  }

  /** Without an account, the row is of the lines below it. */
  addOpening(statement: Statement, account: string | undefined): void {
    this.#total.add(statement.amount ?? statement.balance ?? '0.00');
    if (account === undefined) this.#waiting = { ...statement, isUnnamed: true };
    else {
      this.turnTo(account);
      this.#place(account, statement);
    }
  }

  /** Without an account, the row is of the lines above it. A second such row is of a group of accounts. */
  addClosing(statement: Statement, account: string | undefined): void {
    if (account !== undefined) this.#place(account, statement);
    else if (this.#account === undefined) this.#loose.push(statement);
    else if (!this.#isClosed) {
      const ofAllAccounts = this.#accounts.size > 1 ? this.#total.amount : undefined;
      this.#place(this.#account, { ...statement, ofAllAccounts });
    }
    this.#isClosed = true;
  }

  /** A balance above the header or below the last line can only be placed in a file of one account. */
  #placeLoose(): void {
    const [account, other] = this.#accounts;
    if (account === undefined || other !== undefined) return;
    const hasOpening = this.#placed.all().some(({ entry }) => entry.kind === 'opening');
    for (const entry of this.#waiting ? [...this.#loose, this.#waiting] : this.#loose) {
      if (entry.kind === 'closing') this.#place(account, entry);
      else if (!hasOpening) this.#placed.addAtStart(account, entry);
      this.#statesBalances = true;
    }
  }

  /** One opening balance above the lines of several accounts is of none of them, unless their balances show whose. */
  #withoutStrayOpening(findings: Findings): readonly Placed[] {
    const placed = this.#placed.all();
    const [stray, another] = placed.filter(({ entry }) => entry.kind === 'opening' && entry.isUnnamed);
    const hasBalances = placed.some(({ entry }) => isLine(entry) && entry.balance !== undefined);
    if (stray === undefined || another !== undefined || hasBalances || this.#accounts.size < 2) return placed;
    const { line, amount, balance } = stray.entry;
    if ((amount ?? balance ?? '0.00') !== '0.00') {
      const message = `Line ${line} has an opening balance but names no account, so it is not counted.`;
      findings.add({ code: 'control-total', message });
    }
    return placed.filter((one) => one !== stray);
  }

  /** The opening balances, stated or implied. `usual` is the balance column's sign where nothing shows it. */
  settle(findings: Findings, usual: Sign): OpeningBalance[] {
    this.#placeLoose();
    if (!this.#statesBalances) return [];
    const placed = this.#withoutStrayOpening(findings);
    const entries = placed.map(({ entry }) => entry);
    const style = styleOf(entries);
    const sectionsBy = (rows: readonly Placed[], keyOf = ({ account }: Placed): string => account): Section[][] =>
      [...groupBy(rows, keyOf).values()].map((own) =>
        sectionsOf(
          own[0]?.account ?? '',
          own.map(({ entry }) => entry),
          style,
        ),
      );

    const lines = entries.filter(isLine);
    let accounts = sectionsBy(placed);
    const isPerAccount = accounts.length === 1 || explainsAll(accounts.flat());
    if (!isPerAccount && (runsOverAccounts(lines) || runsFromNought(entries, style)))
      return settleWholeFile(placed, style, findings);

    let column = judgeColumn(accounts.flat());
    if (lines.some(({ part }) => part !== undefined) && lines.length === placed.length) {
      const parts = sectionsBy(placed, ({ account, entry }) => `${account}\n${isLine(entry) ? entry.part : ''}`);
      const perPart = judgeColumn(parts.flat());
      if (perPart.hits > column.hits) [accounts, column] = [parts, perPart];
    }
    const isSettledItems =
      column.kind === 'untested' && lines.some(({ amount, balance }) => amount && balance === '0.00');
    if (column.kind === 'other' || isSettledItems) accounts = sectionsBy(placed.map(withoutBalance));
    return settleAccounts(accounts, usual, findings);
  }
}
