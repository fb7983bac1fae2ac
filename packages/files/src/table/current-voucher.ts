import type { Report } from './report.js';
import type { Own } from './row-reading.js';
import type { Values } from './values.js';
import type { Voucher } from './voucher.js';

function voucherOf(values: Values, { number, date }: Own): Voucher {
  const daybook = values.code('daybook');
  const { year, period } = values.period();
  return {
    line: values.row.line,
    number,
    date,
    daybook,
    writtenDaybook: daybook && values.text('daybook'),
    series: values.series(),
    year,
    period,
    status: values.status(),
  };
}

/** The voucher above, with what the row adds. Rows that add nothing share it, which saves memory. */
function continued(above: Voucher, mine: Voucher): Voucher {
  // A row that repeats its number or date would repeat its status too.
  const inherits = above.isHeading || (mine.number ?? mine.date) === undefined;
  const status = mine.status ?? (inherits ? above.status : undefined);
  const { date = above.date, daybook = above.daybook, writtenDaybook = above.writtenDaybook } = mine;
  const { series = above.series, year = above.year, period = above.period } = mine;
  const isSameDay = date === above.date && year === above.year && period === above.period;
  const isSameKind = writtenDaybook === above.writtenDaybook && series === above.series && status === above.status;
  if (isSameDay && isSameKind) return above;
  return { ...above, line: mine.line, date, daybook, writtenDaybook, series, year, period, status };
}

/** Follows the voucher that rows belong to, since its fields are often filled on its first line only. */
export class CurrentVoucher {
  voucher: Voucher | undefined;
  readonly #report: Report;
  /** The posting above took its date and number from an earlier row. */
  #wasLaterLine = false;

  constructor(report: Report) {
    this.#report = report;
  }

  addHeading(values: Values, heading: Own): void {
    this.voucher = { ...voucherOf(values, heading), description: heading.text, isHeading: true };
    this.#report.groups.endRun();
    if (heading.number) this.#report.groups.add(this.voucher, undefined);
    this.#report.sums.restart('heading');
  }

  ofPosting(values: Values, own: Own): Voucher {
    const above = this.voucher;
    const mine = voucherOf(values, own);
    const sameBook = mine.daybook === undefined || mine.daybook === above?.daybook;
    const continues = own.number
      ? own.number === above?.number && sameBook && (mine.year ?? above.year) === above.year
      : !own.date || (sameBook && (above?.isHeading || (own.date === above?.date && this.#report.groups.isOpen)));
    if (!continues) this.#report.sums.restart('voucher');
    if (own.number && this.#wasLaterLine) this.#report.groups.endRun();
    this.#wasLaterLine = !own.number && !own.date;
    this.voucher = above && continues ? continued(above, mine) : mine;
    return this.voucher;
  }
}
