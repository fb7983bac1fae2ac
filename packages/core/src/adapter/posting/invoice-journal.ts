import { type Amount, multiplyAmount, sumAmounts } from '../../amounts/amount.js';
import { divideAmount, percentOfAmount } from '../../amounts/rounding.js';
import { addDays, type CalendarDate } from '../../dates.js';
import type { Problem } from '../../errors.js';
import type { Invoice, InvoiceLine } from '../../model/invoice.js';
import type { JournalDraft, Line } from '../../model/journal.js';
import type { Party, TaxCode } from '../../model/master-data.js';
import { compact } from '../compact.js';
import type { Validated } from '../validate.js';
import { oppositeLine } from './reversal.js';

/** Where an invoice's missing values come from. */
export interface InvoiceDefaults {
  readonly party: Party | undefined;
  readonly taxCodes: readonly TaxCode[];
  readonly daybook?: string | undefined;
  readonly controlAccount?: string | undefined;
}

/** The rate of a tax code on a day. Nothing when the code has none then, or several to choose from. */
export function taxRateOn({ rates = [] }: TaxCode, date: CalendarDate): string | undefined {
  const valid = rates.filter(({ from }) => from === undefined || from <= date);
  const latest = valid.filter(({ from }) => from === valid.at(-1)?.from);
  return latest.length === 1 ? latest[0]?.rate : undefined;
}

/** The line as printed, and after it its tax when there is any. */
function printedLines(line: InvoiceLine, invoice: Invoice, taxCodes: readonly TaxCode[]): Line[] | string {
  const { account, amount, foreignAmount, description, dimensions, quantity } = line;
  const currency = invoice.foreignCurrency;
  if ((currency === undefined) !== (foreignAmount === undefined)) {
    return 'foreignCurrency on the invoice and foreignAmount on each line go together.';
  }
  const foreign = (value: Amount | undefined): Line['foreign'] =>
    currency && value ? { currency, amount: value } : undefined;
  const base = { account, amount, description, dimensions, quantity, foreign: foreign(foreignAmount) };
  if (line.tax === undefined) return [base];

  const { code } = line.tax;
  const taxCode = taxCodes.find((other) => other.code === code);
  if (taxCode === undefined) return `The target has no tax code ${code}.`;
  const rate = line.tax.rate ?? taxRateOn(taxCode, invoice.date);
  const tax = line.tax.amount ?? (rate === undefined ? undefined : percentOfAmount(amount, rate));
  if (tax === undefined) return `Tax code ${code} has no single rate on ${invoice.date}: give tax.rate or tax.amount.`;
  const labelled = { ...base, tax: compact({ code, rate, amount: tax }) };
  if (tax === '0.00') return [labelled];

  const taxAccount = taxCode.accounts?.[0];
  if (taxAccount === undefined) return `Tax code ${code} has no account to book the tax to.`;
  let foreignTax: Amount | undefined;
  if (foreignAmount !== undefined) {
    if (line.tax.amount === undefined && rate !== undefined) foreignTax = percentOfAmount(foreignAmount, rate);
    else foreignTax = amount === '0.00' ? '0.00' : divideAmount(multiplyAmount(tax, foreignAmount), amount);
  }
  return [labelled, { account: taxAccount, amount: tax, tax: compact({ code, rate }), foreign: foreign(foreignTax) }];
}

function sumOf(first: Line, lines: readonly Line[]): Line {
  const foreign = first.foreign && {
    ...first.foreign,
    amount: sumAmounts(lines.map((line) => line.foreign?.amount ?? '0')),
  };
  return { ...first, amount: sumAmounts(lines.map((line) => line.amount)), foreign };
}

function onSide(line: Line, credit: boolean): Line {
  return credit ? oppositeLine(line) : compact(line);
}

/** The journal that books an invoice: the party's line, the net lines, and one tax line per code and rate. */
export function invoiceJournal(invoice: Invoice, defaults: InvoiceDefaults): Validated<JournalDraft> {
  const { kind, date, period, status, description } = invoice;
  const role = kind === 'sales' ? 'customer' : 'supplier';
  const { party } = defaults;
  const control = invoice.controlAccount ?? party?.controlAccount ?? defaults.controlAccount;
  const problems: Problem[] = [];
  if (party === undefined) {
    problems.push({ code: 'unknown-party', field: 'party', message: `The target has no ${role} ${invoice.party}.` });
  } else if (control === undefined) {
    problems.push({
      code: 'invalid',
      field: 'controlAccount',
      message: `The ${role} has no control account: give one.`,
    });
  }

  const net: Line[] = [];
  const taxes = new Map<string, [Line, ...Line[]]>();
  for (const [i, line] of invoice.lines.entries()) {
    const printed = printedLines(line, invoice, defaults.taxCodes);
    if (typeof printed === 'string') {
      problems.push({ code: 'invalid', field: `lines[${i}]`, message: printed });
      continue;
    }
    const [base, tax] = printed;
    if (base) net.push(base);
    if (tax) taxes.set(JSON.stringify(tax.tax), [tax, ...(taxes.get(JSON.stringify(tax.tax)) ?? [])]);
  }
  if (problems.length > 0 || control === undefined) return { problems };

  const details = [...net, ...[...taxes.values()].map((lines) => sumOf(lines[0], lines))];
  const partyLine: Line = {
    account: control,
    amount: '0.00',
    party: { role, code: invoice.party },
    foreign: net[0]?.foreign,
  };
  const lines = [
    onSide(sumOf(partyLine, details), kind === 'purchase'),
    ...details.map((line) => onSide(line, kind === 'sales')),
  ];
  const termDays = party?.paymentTermDays;
  const dueDate = invoice.dueDate ?? (termDays === undefined ? undefined : addDays(date, termDays));
  const daybook = invoice.daybook ?? defaults.daybook;
  return {
    value: compact({ daybook, kind, status, date, period, reference: invoice.number, description, dueDate, lines }),
  };
}
