import { closingStatement, openingStatement } from './balances/statements.js';
import type { CurrentAccount } from './current-account.js';
import type { Report } from './report.js';
import type { Own } from './row-reading.js';
import type { Label } from './total-rows.js';
import type { Values } from './values.js';

/** Takes the rows with a report's own figures: its balances and its totals. */
export class FigureRows {
  readonly #report: Report;
  readonly #accounts: CurrentAccount;

  constructor(report: Report, accounts: CurrentAccount) {
    this.#report = report;
    this.#accounts = accounts;
  }

  addBalance(values: Values, own: Own): void {
    const account = this.#accounts.ofBalance(own) ?? this.#accounts.heading ?? '';
    this.#report.balances.addLine({ line: values.row.line, account, date: own.date, balance: values.balance() });
  }

  addClosing(values: Values, own: Own): void {
    const statement = closingStatement(values, this.#report.sums);
    if (statement) this.#report.balances.addClosing(statement, own.account);
    if (this.#accounts.heading === undefined) this.#report.sums.restart('total');
  }

  addOpening(values: Values, own: Own): void {
    const account = this.#accounts.ofBalance(own) ?? this.#accounts.heading;
    this.#report.balances.addOpening(openingStatement(values), account);
    this.#report.sums.addOpening(values.sides());
  }

  addTotal(values: Values, own: Own, label: Label | undefined): void {
    const sides = values.sides();
    // A dated total can be a month's, so it need not be of all its account's rows.
    const addsUp =
      this.#report.sums.fits(sides, own.account) || (own.date !== undefined && this.#report.sums.fits(sides));
    const isUnsigned = this.#report.conventions.signs === 'amount-and-side' && values.text('side') === '';
    const isColumnSum = label === 'total' && isUnsigned && this.#report.sums.fitsBothSides(sides.debit);
    const fits = label === 'closing' || isColumnSum || ((label !== undefined || !own.date) && addsUp);
    if (!fits && (label === undefined || own.number !== undefined)) {
      throw values.fault(
        'the row has an amount but no account, and it is no total of the rows above it',
        'Fill in the account, or name its column with --column account=HEADER.',
      );
    }
    if (!fits) {
      const message = `Line ${values.row.line} looks like a total and is not counted, but the rows above it do not add up to it.`;
      this.#report.pass.findings.add({ code: 'control-total', message });
    }
    this.#report.sums.restart('total');
    this.#report.groups.endRun();
  }
}
