import type { JournalDraft, JournalField, Line, Problem } from '@crossledger/core';
import {
  BalanceSums,
  draftProblems,
  lossWarnings,
  type MarkedDraft,
  type Preparation,
  Remarks,
} from '@crossledger/core/adapter';
import type { Books } from '../books.js';
import { capabilities } from '../capabilities.js';
import type { TwinfieldPostingOptions } from '../options.js';
import { type ChosenDaybook, chooseDaybook } from './daybook.js';
import { type Known, knownCodes } from './known-codes.js';
import { isInvoiceBook, type Layout, layOut } from './lay-out.js';
import { choosePeriod } from './period.js';
import type { Original } from './reversing.js';
import { bankLine, partyLine } from './total-line.js';
import type { Transaction } from './transaction.js';

const MAX_LINES = 1000;
const REFERENCE_LENGTH = 40;
// Due dates are written although the ledger's browse cannot show them. Split lines have their own warning.
const KEPT: readonly JournalField[] = [...capabilities.holds, 'dueDate', 'line.dueDate', 'line.dimensionSplit'];

/** What the drafts of one call share. */
export interface PostingContext extends Books {
  readonly options: TwinfieldPostingOptions;
  /** In how many of the call's entries for the same daybook an account occurs. */
  countAccount(draft: JournalDraft, account: string): number;
  /** Set for a reversal. */
  readonly original?: Original;
  readonly signal?: AbortSignal;
}

function sizeProblems({ reference, lines }: JournalDraft, layout: Layout | undefined): Problem[] {
  const references = [['reference', reference], ...lines.map((line, i) => [`lines[${i}].reference`, line.reference])];
  const message = `Twinfield holds ${REFERENCE_LENGTH} characters of an invoice number.`;
  const problems: Problem[] = references
    .filter(([, text = '']) => text.length > REFERENCE_LENGTH)
    .map(([field]) => ({ code: 'too-long', field, message }));
  const count = layout ? layout.lines.length + layout.vatLines : lines.length;
  if (count > MAX_LINES) {
    const message = `Twinfield takes ${MAX_LINES} lines in a transaction, and this one has ${count}. Split it.`;
    problems.push({ code: 'too-many-lines', field: 'lines', message });
  }
  if (lines.length === 1)
    problems.push({ code: 'invalid', field: 'lines', message: 'Twinfield needs at least two lines.' });
  return problems;
}

async function totalLine(
  draft: JournalDraft,
  daybook: ChosenDaybook,
  context: PostingContext & { readonly known: Known },
  remarks: Remarks,
): Promise<Line | undefined> {
  if (daybook.category === 'general' || draft.lines.length === 0) return undefined;
  if (isInvoiceBook(daybook)) return partyLine(draft, daybook, context, remarks);
  const account = context.original?.totalAccount ?? context.settings.bankAccounts?.[daybook.code];
  return bankLine(draft, daybook, { ...context, account, count: (one) => context.countAccount(draft, one) }, remarks);
}

/** Checks a draft and lays it out for its daybook, with all its problems at once. */
export async function toTransaction(
  { draft: given, marker }: MarkedDraft<JournalDraft>,
  context: PostingContext,
): Promise<Preparation<Transaction>> {
  const { directory, options, original, signal } = context;
  // Lines are told apart by identity below, and a caller may have given one object twice.
  const draft = { ...given, lines: given.lines.map((line) => ({ ...line })) };
  const remarks = new Remarks();
  const known = await knownCodes(directory, draft, signal);
  remarks.problems.push(...draftProblems(draft, known));
  for (const warning of lossWarnings(draft, KEPT, 'Twinfield')) remarks.warn(warning);
  const daybook = await chooseDaybook(context, draft, remarks, signal);
  const period = await choosePeriod(directory, draft, { move: options.closedPeriod === 'next-open', remarks, signal });
  const total = daybook && (await totalLine(draft, daybook, { ...context, known }, remarks));
  // Far past the limit there is nothing to lay out.
  const layout =
    daybook && draft.lines.length <= 2 * MAX_LINES ? layOut(draft, daybook, total, known, remarks) : undefined;
  remarks.problems.push(...sizeProblems(draft, layout));
  if (layout?.currency && !(await directory.codes('CUR', {}, signal)).has(layout.currency)) {
    const message = `The target has no currency ${layout.currency}.`;
    remarks.problems.push({ code: 'unknown-currency', field: 'lines[0].foreign', message });
  }
  if (original && remarks.warnings.some(({ code }) => code === 'tax-dropped')) {
    const message = 'The opposite entry would not undo the VAT return. Reverse this one in Twinfield.';
    remarks.problems.push({ code: 'tax-not-reversible', field: 'lines', message });
  }
  if (!daybook || !layout || remarks.problems.length > 0) return { problems: remarks.problems };

  const invoice = isInvoiceBook(daybook);
  if (!invoice && draft.dueDate && !layout.lines.some(({ dueDate }) => dueDate)) {
    const message = "Twinfield has a due date only on an invoice and on a party's line.";
    remarks.warn({ code: 'due-date-dropped', field: 'dueDate', message });
  }
  const intraEu =
    daybook.category === 'purchase' ? {} : { ...context.settings.intraEuVatCodes, ...original?.intraEuVatCodes };
  const performances = new Map(Object.entries(intraEu));
  const sums = new BalanceSums();
  for (const line of draft.lines) sums.add(line);
  const request: Transaction = {
    marker,
    daybook,
    final: (draft.status ?? options.defaultStatus) === 'final',
    currency: layout.currency ?? known.currency ?? draft.currency,
    date: draft.date,
    period,
    invoiceNumber: invoice ? draft.reference : undefined,
    repeatedInvoiceNumber: options.repeatedInvoiceNumber === 'allow',
    dueDate: invoice ? (total?.dueDate ?? draft.dueDate) : undefined,
    regime: daybook.category === 'general' ? original?.regime : undefined,
    comment: draft.description,
    lines: layout.lines.map((line) => ({ ...line, performance: performances.get(line.vatCode ?? '') })),
    expected: sums.balances(),
  };
  return { request, warnings: remarks.warnings };
}
