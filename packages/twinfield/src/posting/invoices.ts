import {
  type Invoice,
  type JournalDraft,
  type Line,
  type PartyRef,
  type Problem,
  percentOfAmount,
  sumAmounts,
} from '@crossledger/core';
import { invoiceJournal, type MarkedDraft, type Preparation } from '@crossledger/core/adapter';
import { textProblems } from '../dimensions/save-record.js';
import { toTaxCode, type VatCode, vatRateOn } from '../tax/vat-codes.js';
import { type PostingContext, toTransaction } from './to-transaction.js';
import type { Transaction } from './transaction.js';
import { isSplit, vatShares } from './vat.js';

function partyOf({ kind, party }: Invoice): PartyRef {
  return { role: kind === 'sales' ? 'customer' : 'supplier', code: party };
}

/** Reverse charge books the VAT as owed and as claimed, so the party's line is without it. */
function isShifted(vat: VatCode | undefined, { date }: Invoice): boolean {
  const accounts = (vat && vatRateOn(vat, date)?.accounts) ?? [];
  return accounts.length > 1 && sumAmounts(accounts.map(({ share }) => share)) === '0.00';
}

/** Adds the VAT lines of the codes that book to several accounts, in place of the one line that a plain code has. */
function withSharedVat(journal: JournalDraft, vatCodes: readonly VatCode[], invoice: Invoice): JournalDraft {
  let { lines } = journal;
  for (const vat of vatCodes) {
    const rate = vatRateOn(vat, invoice.date);
    if (rate === undefined || rate.accounts.length < 2) continue;
    const isVatLine = (line: Line): boolean => line.tax?.code === vat.code && line.tax.amount === undefined;
    const shares = (amountOf: (line: Line) => string | undefined): string[] => {
      const sum = (vatLines: boolean): string =>
        sumAmounts(
          lines
            .filter((line) => line.tax?.code === vat.code && isVatLine(line) === vatLines)
            .map((line) => amountOf(line) ?? '0'),
        );
      return vatShares(rate, isSplit(rate) ? sum(true) : percentOfAmount(sum(false), rate.rate ?? '0'));
    };
    const [base, foreign] = [shares(({ amount }) => amount), shares((line) => line.foreign?.amount)];
    const currency = invoice.foreignCurrency;
    const made = rate.accounts.map(({ account }, i) => ({
      account,
      amount: base[i] ?? '0.00',
      tax: { code: vat.code },
      foreign: currency ? { currency, amount: foreign[i] ?? '0.00' } : undefined,
    }));
    lines = [...lines.filter((line) => !isVatLine(line)), ...made];
  }
  return { ...journal, lines };
}

/** The journal has the party's line in front, so its places are one further than the invoice's. */
function placeInInvoice(field: string | undefined): string | undefined {
  const [, index, rest = ''] = /^lines\[(\d+)\](.*)$/.exec(field ?? '') ?? [];
  if (index === undefined) return field === 'reference' ? 'number' : field;
  if (index !== '0') return `lines[${Number(index) - 1}]${rest}`;
  return rest === '.account' ? 'controlAccount' : rest === '.foreign' ? 'foreignCurrency' : 'party';
}

function vatProblems(invoice: Invoice, vatCodes: readonly VatCode[]): Problem[] {
  return invoice.lines.flatMap(({ tax }, i) => {
    const kind = vatCodes.find(({ code }) => code === tax?.code)?.kind;
    if (kind === undefined || kind === invoice.kind) return [];
    return [{ code: 'invalid', field: `lines[${i}].tax`, message: `${tax?.code} is a ${kind} VAT code.` }];
  });
}

/** An invoice as a sales or purchase transaction. Its party gives the control account and the due date. */
export async function invoiceToTransaction(
  { draft: invoice, marker }: MarkedDraft<Invoice>,
  parties: number,
  context: PostingContext,
): Promise<Preparation<Transaction>> {
  const { directory, signal } = context;
  const party = await directory.party(partyOf(invoice), parties, signal);
  const vatCodes: VatCode[] = [];
  for (const code of new Set(invoice.lines.map(({ tax }) => tax?.code))) {
    const vat = code && (await directory.vat(code, signal));
    if (vat) vatCodes.push(vat);
  }
  const { paymentReference } = invoice;
  const problems = [...vatProblems(invoice, vatCodes), ...textProblems('paymentReference', paymentReference, 50)];
  const lines = invoice.lines.map((line) => ({
    ...line,
    tax:
      line.tax &&
      isShifted(
        vatCodes.find(({ code }) => code === line.tax?.code),
        invoice,
      )
        ? { ...line.tax, amount: '0.00' }
        : line.tax,
  }));
  const taxCodes = vatCodes.map((vat) => toTaxCode(vat, invoice.date));
  const journal = invoiceJournal({ ...invoice, lines }, { party, taxCodes });
  if ('problems' in journal) return { problems: [...problems, ...journal.problems] };

  // An invoice's text goes on its total line, which is where Twinfield shows it.
  const { description, ...draft } = withSharedVat(journal.value, vatCodes, invoice);
  const described = draft.lines.map((line, i) => (i === 0 ? { ...line, description } : line));
  const prepared = await toTransaction({ draft: { ...draft, lines: described }, marker }, context);
  if ('problems' in prepared) {
    return {
      problems: [...problems, ...prepared.problems.map((one) => ({ ...one, field: placeInInvoice(one.field) }))],
    };
  }
  const { request, warnings } = prepared;
  if (request.daybook.category !== invoice.kind) {
    problems.push({
      code: 'invalid',
      field: 'daybook',
      message: `${request.daybook.code} is not a ${invoice.kind} daybook.`,
    });
  }
  if (problems.length > 0) return { problems };
  const placed = request.lines.map((line, i) => ({ ...line, field: i === 0 ? '' : `lines[${i - 1}]` }));
  return { request: { ...request, paymentReference, lines: placed }, warnings };
}
