import { type JournalDraft, type Line, roundAmount, signOfAmount, sumAmounts } from '@crossledger/core';
import type { Remarks } from '@crossledger/core/adapter';
import type { ChosenDaybook } from './daybook.js';
import { toDimensionCodes } from './dimension-codes.js';
import type { Known } from './known-codes.js';
import { DESCRIPTION_LENGTH, type TransactionLine } from './transaction.js';
import { foreignVat, planVat, type VatPlan } from './vat.js';

export interface Layout {
  /** Absent for the company's own. */
  readonly currency?: string;
  readonly lines: readonly TransactionLine[];
  /** The most VAT lines that Twinfield can add. */
  readonly vatLines: number;
}

export function isInvoiceBook({ category }: ChosenDaybook): boolean {
  return category === 'sales' || category === 'purchase';
}

/** A transaction has one currency, and has to balance in that too. */
function sharedCurrency(lines: readonly Line[]): string | undefined {
  const currency = lines.find(({ foreign }) => foreign)?.foreign?.currency;
  const fits = ({ foreign, amount }: Line): boolean =>
    foreign
      ? foreign.currency === currency &&
        roundAmount(foreign.amount) === foreign.amount &&
        signOfAmount(foreign.amount) * signOfAmount(amount) >= 0
      : amount === '0.00';
  return lines.every(fits) && sumAmounts(lines.map(({ foreign }) => foreign?.amount ?? '0')) === '0.00'
    ? currency
    : undefined;
}

function warnAboutLosses(
  draft: JournalDraft,
  daybook: ChosenDaybook,
  vat: VatPlan,
  total: Line | undefined,
  remarks: Remarks,
): void {
  const warn = (lost: unknown, code: string, field: string, message: string): void => {
    if (lost) remarks.warn({ code, field: `lines[].${field}`, message });
  };
  const { lines } = draft;
  const uncoded = vat.dropped.length > 0 || total?.tax?.code || lines.some(({ tax }) => tax && !tax.code);
  warn(
    uncoded,
    'tax-dropped',
    'tax',
    'A VAT code was left off where Twinfield would not make the same VAT lines from it. The amounts are booked as given, and miss the VAT return.',
  );
  warn(
    lines.some((line) => !vat.made.has(line) && (line.description?.length ?? 0) > DESCRIPTION_LENGTH),
    'text-shortened',
    'description',
    `Twinfield holds ${DESCRIPTION_LENGTH} characters of a line's description. The whole text is in the line's comment.`,
  );
  const told = (text: string | undefined): boolean =>
    !text || lines.some((line) => !vat.made.has(line) && line.description === text);
  warn(
    [...vat.made].some((line) => !told(line.description)),
    'line-description-dropped',
    'description',
    'The VAT lines that Twinfield makes have no description.',
  );
  const withoutOwn = isInvoiceBook(daybook) ? lines : [...vat.made];
  warn(
    withoutOwn.some(({ reference }) => reference && reference !== draft.reference),
    'line-reference-dropped',
    'reference',
    "Twinfield has no reference on an invoice's lines or on VAT lines.",
  );
  warn(
    withoutOwn.some((line) => line !== total && line.dueDate),
    'line-due-date-dropped',
    'dueDate',
    "Twinfield has no due date on an invoice's lines or on VAT lines.",
  );
}

/** The total line first, then the detail lines, without the VAT lines that Twinfield makes itself. */
export function layOut(
  draft: JournalDraft,
  daybook: ChosenDaybook,
  total: Line | undefined,
  known: Known,
  remarks: Remarks,
): Layout {
  const invoice = isInvoiceBook(daybook);
  const details = draft.lines.filter((line) => line !== total);
  const usable = [...known.vatCodes].filter(
    ([, { kind }]) => !invoice || (kind ?? daybook.category) === daybook.category,
  );
  const vat = planVat(details, new Map(usable), draft.date);
  const shared = sharedCurrency(draft.lines);
  const vatInCurrency = shared && shared !== known.currency ? foreignVat(vat) : undefined;
  const currency = vatInCurrency && shared;
  if (!currency && draft.lines.some(({ foreign }) => foreign && foreign.currency !== known.currency)) {
    const message =
      'A Twinfield transaction has one currency and must balance in it, so only the base amounts are booked.';
    remarks.warn({ code: 'foreign-amount-dropped', field: 'lines[].foreign', message });
  }
  warnAboutLosses(draft, daybook, vat, total, remarks);
  for (const line of vat.made) toDimensionCodes(line, { party: false, dimensions: false }, known, remarks);

  const sent = [...(total ? [total] : []), ...details.filter((line) => !vat.made.has(line))];
  const lines = sent.map((line): TransactionLine => {
    const isTotal = line === total;
    const coded = vat.coded.get(line);
    return {
      type: isTotal ? 'total' : 'detail',
      field: `lines[${draft.lines.indexOf(line)}]`,
      account: line.account,
      ...toDimensionCodes(line, { party: isTotal === invoice, dimensions: !isTotal }, known, remarks),
      value: currency ? (line.foreign?.amount ?? '0.00') : line.amount,
      baseValue: currency && line.amount,
      vatCode: coded?.code,
      vat: currency ? coded?.vat && (vatInCurrency?.get(line) ?? '0.00') : coded?.vat,
      baseVat: currency && coded?.vat,
      description: line.description,
      invoiceNumber: invoice ? undefined : (line.reference ?? draft.reference),
      dueDate: invoice || isTotal ? undefined : (line.dueDate ?? (line.party && draft.dueDate)),
    };
  });
  const codes = new Set([...vat.coded.values()].map(({ code }) => code));
  const vatLines = usable
    .filter(([code]) => codes.has(code))
    .reduce((count, [, { rates }]) => count + Math.max(...rates.map(({ accounts }) => accounts.length)), 0);
  return { currency, lines, vatLines };
}
