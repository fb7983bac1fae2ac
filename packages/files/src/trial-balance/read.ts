import { type Account, type Finding, type StatedBalances, signOfAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option } from '../refusals.js';
import type { Signs, TableLayout } from '../table/layout.js';
import { accountOf, checkNoRepeats, periodOf, rowFindings } from './account-rows.js';
import { decimalMark } from './cells.js';
import { amountOf, Entries, type Entry, type Plus } from './entries.js';
import { Evidence } from './evidence.js';
import { type Figure, figuresOf } from './figures.js';
import { columnRoles } from './layout.js';
import { type MonthRow, statementOfMonths } from './month-rows.js';
import { calendarMonths } from './periods.js';
import { type Plan, planOf } from './plan.js';
import { totalFindings } from './proof.js';
import { rangeOfMonths, statementOf } from './statement.js';
import type { BalanceTable } from './table.js';
import { readTitle, type Title } from './title.js';
import { type SortedRows, sortRows } from './totals.js';

export interface TrialBalance {
  readonly accounts: readonly Account[];
  readonly stated: StatedBalances;
  readonly findings: readonly Finding[];
  readonly layout: Omit<TableLayout, 'separator' | 'sheet'>;
}

/** One way to understand the table. Its findings say whether the table bears it out. */
interface Reading {
  readonly plus: Plus;
  readonly plan: Plan;
  readonly rows: SortedRows;
  readonly stated: StatedBalances;
  readonly findings: readonly Finding[];
}

const MOST_LINES_NAMED = 10;
const PLUS_NOTES: Readonly<Record<Plus, string>> = {
  debit: `A positive amount is read as debit; ${option('plus', 'credit')} changes that.`,
  credit: 'A positive amount is read as credit, since only then do the figures add up.',
  usual: "A positive amount is read as the usual side of the account's type, since only then do the figures add up.",
};

const figuresIn = ({ opening, movement, closing, months = [] }: Plan): Figure[] => [
  ...new Set([...closing, ...movement, ...opening, ...months.map(({ figure }) => figure)]),
];

class TrialBalanceReader {
  readonly #name: string;
  readonly #table: BalanceTable;
  readonly #options: LedgerFileOptions;
  readonly #title: Title;
  readonly #figures: readonly Figure[];
  readonly #decimal: TableLayout['decimal'];
  readonly #entries: Entries;

  constructor(name: string, table: BalanceTable, options: LedgerFileOptions) {
    this.#name = name;
    this.#table = table;
    this.#options = options;
    this.#title = readTitle(name, table.titles, options.dateOrder);
    this.#figures = figuresOf(name, table);
    const positions = table.columns.filter(({ figure }) => figure && figure.kind !== 'comparative').map(({ at }) => at);
    this.#decimal = options.decimal ?? decimalMark(name, table.body, positions);
    this.#entries = new Entries(name, table, this.#figures, this.#decimal ?? '.');
  }

  #monthRows(entries: readonly Entry[]): MonthRow[] {
    return entries.flatMap((entry) => {
      const period = periodOf(entry, this.#table, this.#options.dateOrder);
      return period ? { entry, period } : [];
    });
  }

  #statementOfMonths(accounts: readonly Entry[], plan: Plan, findings: Finding[]): StatedBalances {
    const rows = this.#monthRows(accounts);
    const without = accounts.find((entry, i) => rows[i]?.entry !== entry);
    if (without === undefined) return statementOfMonths(rows, plan, this.#title, findings);
    throw badFile(
      `${this.#name}, line ${without.row.line}: the row has amounts, but no period that can be read.`,
      `Write it like 2026-03, or name the order of dates with ${option('dateOrder', 'dmy or mdy')}.`,
    );
  }

  #read(plus: Plus, findsGroups: boolean): Reading {
    const entries = this.#entries.read(plus);
    const periods = this.#monthRows(entries).map(({ period }) => period);
    const hasRowPerMonth = new Set(periods.map(({ year, number }) => `${year} ${number}`)).size > 1;
    const plan = planOf(this.#figures, this.#title, new Evidence(this.#name, entries), hasRowPerMonth);
    if (figuresIn(plan).length === 0) {
      throw badFile(`${this.#name} has no column of balances that is known.`, 'Name it with --column closing=HEADER.');
    }
    // Balances of several months add up to nothing that a total would show.
    const summed = hasRowPerMonth && plan.movement.length > 0 ? plan.movement : figuresIn(plan);
    const read = entries.filter(({ amounts }) => figuresIn(plan).some((figure) => amounts.has(figure)));
    const rows = sortRows(read, summed, findsGroups);
    const findings = rows.accounts.flatMap((entry) => rowFindings(entry, plan));
    const to = this.#title.to ?? rangeOfMonths(calendarMonths(periods, this.#title)).to;
    const stated = hasRowPerMonth
      ? this.#statementOfMonths(rows.accounts, plan, findings)
      : statementOf(rows.accounts, plan, { ...this.#title, to });
    return { plus, plan, rows, stated, findings: [...findings, ...totalFindings(rows, stated)] };
  }

  /** The usual reading, unless that fails and another one proves itself in full. */
  #bestReading(): Reading {
    const usual = this.#read(this.#options.plus ?? 'debit', true);
    this.#entries.checkCells(figuresIn(usual.plan));
    if (usual.findings.length === 0) return usual;
    const isPlusOpen = this.#options.plus === undefined && this.#unsided(usual.plan).length > 0;
    const others: [Plus, boolean][] = [[usual.plus, false]];
    if (isPlusOpen) others.push(['credit', true], ['usual', true]);
    for (const [plus, findsGroups] of others) {
      const reading = this.#read(plus, findsGroups);
      if (reading.findings.length === 0) return reading;
    }
    if (isPlusOpen) this.#checkHasSigns(usual);
    return usual;
  }

  #unsided(plan: Plan): Figure[] {
    return figuresIn(plan).filter((figure) => !this.#entries.hasSides(figure));
  }

  #checkHasSigns({ plan, rows }: Reading): void {
    const unsided = this.#unsided(plan);
    const isNegative = (entry: Entry): boolean => unsided.some((figure) => signOfAmount(amountOf(entry, [figure])) < 0);
    if (unsided.length < figuresIn(plan).length || rows.accounts.some(isNegative)) return;
    throw badFile(
      `${this.#name} is ambiguous: all its balances are positive, and nothing says which are debit and which credit.`,
      `Name the column of sides with --column side=HEADER, export debit and credit columns, or use ${option('plus', 'debit')} if all are debit.`,
    );
  }

  #signs({ plan, plus }: Reading): Signs {
    const figures = figuresIn(plan);
    if (this.#unsided(plan).length > 0) return plus === 'credit' ? 'plus-is-credit' : 'plus-is-debit';
    if (!figures.some(({ credit }) => credit)) return 'amount-and-side';
    return figures.some((figure) => this.#entries.withNegativeCredits.has(figure))
      ? 'negative-credit'
      : 'debit-and-credit';
  }

  #notes({ plan, plus, rows, stated }: Reading): string[] {
    const notes = plan.note ? [plan.note] : [];
    const isProvedByPair =
      plus === 'debit' &&
      plan.opening.length > 0 &&
      plan.closing.length > 0 &&
      plan.movement.some(({ credit }) => credit);
    if (this.#unsided(plan).length > 0 && !this.#options.plus && !isProvedByPair) notes.push(PLUS_NOTES[plus]);
    if (rows.groups.length > 0) {
      const lines = rows.groups.map(({ row }) => row.line).sort((a, b) => a - b);
      const named = `${lines.slice(0, MOST_LINES_NAMED).join(', ')}${lines.length > MOST_LINES_NAMED ? ', …' : ''}`;
      notes.push(`Rows that equal the accounts beside them are read as totals, and not counted (line ${named}).`);
    }
    const periods = this.#monthRows(rows.accounts).map(({ period }) => period);
    const areNumbered =
      periods.some(({ isCalendar }) => !isCalendar) || plan.months?.some(({ figure }) => figure.isPeriodNumber);
    if (areNumbered && stated.months && !this.#title.from)
      notes.push('Periods are read as calendar months, with 1 for January.');
    const hasMonths = plan.months !== undefined || new Set(periods.map(({ number }) => number)).size > 1;
    if (hasMonths && !stated.months && stated.movements)
      notes.push('The months are added up, since the file does not give their year.');
    return notes;
  }

  read(): TrialBalance {
    const reading = this.#bestReading();
    const { plan, rows, stated, findings } = reading;
    checkNoRepeats(this.#name, rows.accounts, this.#table);
    const names = new Map(rows.accounts.map((entry) => [accountOf(entry), entry.name || undefined]));
    const layout = compact({
      headerLine: this.#table.headerLine,
      columns: columnRoles(this.#table, plan),
      decimal: this.#decimal,
      signs: this.#signs(reading),
      notes: this.#notes(reading),
    });
    const accounts = [...names].map(([code, name]) => compact({ code, name }));
    const year = stated.to === undefined ? this.#title.year : undefined;
    return { accounts, stated: compact({ ...stated, year }), findings, layout };
  }
}

export function readTrialBalance(name: string, table: BalanceTable, options: LedgerFileOptions): TrialBalance {
  return new TrialBalanceReader(name, table, options).read();
}
