import { type Company, CrossledgerError, type Ledger } from '@crossledger/core';
import { compact, throwIfAborted } from '@crossledger/core/adapter';
import { compareOpenItems } from './balances/open-items.js';
import { compareBooks } from './compare.js';
import { type Books, readBooks } from './extract/books.js';
import { Mapper } from './mapping/mapper.js';
import { parseSettings, type ReconcileOptions } from './options.js';
import type { Report } from './report.js';

function commonCurrency(companies: readonly Company[], names: readonly (string | undefined)[]): string | undefined {
  const known = companies.flatMap(({ currency }, i) =>
    currency ? { currency, name: names[i] ?? `ledger ${i + 1}` } : [],
  );
  const other = known.find(({ currency }) => currency !== known[0]?.currency);
  if (other === undefined) return known[0]?.currency;
  const message = `The books are kept in different currencies: ${known[0]?.name} in ${known[0]?.currency} and ${other.name} in ${other.currency}.`;
  throw new CrossledgerError('invalid-input', message, {
    hint: 'Amounts can be compared only in one currency, and no rate is right for every line. Convert one side first.',
  });
}

/** Compares each of the other ledgers with the first, which is read once. */
export async function reconcileEach(
  first: Ledger,
  others: readonly Ledger[],
  options: ReconcileOptions = {},
): Promise<Report[]> {
  const { signal, onProgress } = options;
  const settings = parseSettings(options);
  const companies: Company[] = [];
  for (const ledger of [first, ...others]) companies.push(await ledger.company({ signal }));
  const names = companies.map(({ name }, i) => options.names?.[i] ?? name);
  const currency = commonCurrency(companies, names);
  const read = (ledger: Ledger, i: number): Promise<Books> => {
    const side = i === 0 ? 'left' : 'right';
    const mapper = new Mapper(settings.mapping, side === 'right');
    return readBooks(ledger, settings, {
      side,
      mapper,
      signal,
      name: names[i],
      onProgress: (lines) => onProgress?.(i, lines),
    });
  };

  const left = await read(first, 0);
  const reports: Report[] = [];
  for (const [i, other] of others.entries()) {
    const books = { left, right: await read(other, i + 1) };
    const openItems = await compareOpenItems({ left: first, right: other }, books, { signal });
    throwIfAborted(signal);
    const report = compareBooks(books, settings);
    const keepsOpenItems = [first, other].some(({ capabilities }) => capabilities.read.includes('openItems'));
    const leftOut = keepsOpenItems && !openItems ? [...report.leftOut, 'openItems' as const] : report.leftOut;
    reports.push(compact({ ...report, currency, openItems, leftOut }));
  }
  return reports;
}

/** Compares two ledgers, from the trial balance down to the line, and explains every difference. */
export async function reconcile(left: Ledger, right: Ledger, options: ReconcileOptions = {}): Promise<Report> {
  const [report] = await reconcileEach(left, [right], options);
  if (report === undefined) throw new Error('One other ledger gives one report.');
  return report;
}
