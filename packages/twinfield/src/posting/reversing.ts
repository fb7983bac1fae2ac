import { CrossledgerError, type Journal } from '@crossledger/core';
import { child, children, textOf } from '@crossledger/wire';
import type { Books } from '../books.js';
import { readTransaction, transactionToJournal } from '../journals/transaction.js';
import type { TwinfieldCompanyOptions } from '../options.js';

/** What a reversal must repeat of its original, and the neutral model does not hold. */
export interface Original extends Pick<TwinfieldCompanyOptions, 'intraEuVatCodes'> {
  readonly regime?: string;
  readonly totalAccount?: string;
}

export async function readOriginal(
  books: Books,
  id: string,
  signal?: AbortSignal,
): Promise<{ readonly journal: Journal; readonly original: Original }> {
  const transaction = await readTransaction(books, id, signal);
  const journal = transactionToJournal(transaction, (await books.directory.company(signal)).currency);
  const written = children(child(transaction, 'lines'), 'line');
  if (journal.status === 'void') throw new CrossledgerError('not-found', `${id} was deleted.`, { notProcessed: true });
  if (written.some((line) => textOf(line, 'destoffice'))) {
    const hint = 'Reverse it in Twinfield, which also reverses it in the other company.';
    throw new CrossledgerError('unsupported', `${id} is an intercompany transaction.`, { hint, notProcessed: true });
  }

  // A VAT of zero under a code with a rate must stay zero, and not be worked out again.
  const lines = journal.lines.map((line, i) =>
    line.tax && written[i]?.attributes.type === 'detail' && textOf(written[i], 'vatvalue')
      ? { ...line, tax: { amount: '0.00', ...line.tax } }
      : line,
  );
  const performances = written.flatMap((line) => {
    const [code, type] = [textOf(line, 'vatcode'), textOf(line, 'performancetype')];
    return code && (type === 'goods' || type === 'services') ? [[code, type] as const] : [];
  });
  const regime = textOf(transaction, 'header', 'regime')?.replace(/^./, (first) => first.toUpperCase());
  const original = {
    regime: regime === 'Generic' ? undefined : regime,
    totalAccount: textOf(
      written.find(({ attributes }) => attributes.type === 'total'),
      'dim1',
    ),
    intraEuVatCodes: Object.fromEntries(performances),
  };
  return { journal: { ...journal, lines }, original };
}
