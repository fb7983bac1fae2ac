import { type CallOptions, type Company, CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { compact, throwIfAborted } from '@crossledger/core/adapter';
import { compareAccounts } from './account/compare.js';
import type { Source } from './account/read/read.js';
import { checkStatedYears, commonRange, hasJournalsAfter } from './align/common-range.js';
import { refuseUndividedBalances } from './align/mapping/undivided.js';
import { mirroredLedger } from './align/mirror.js';
import { compareBooks } from './compare.js';
import { compareOpenItems, type OpenOn, readOpenItems } from './conclude/open-items.js';
import { conclude } from './conclude/verdict.js';
import { parseSettings, type ReconcileOptions } from './options.js';
import { type Books, readBooks } from './read/books.js';
import { recipeOf } from './read/recipe.js';
import { mapperOf } from './read/scan.js';
import { readSides } from './read/sides.js';
import { threadRecipe } from './read/thread.js';
import type { Report, Settings, Sides } from './report.js';

function commonCurrency(companies: readonly Company[], names: readonly (string | undefined)[]): string | undefined {
  const known = companies.flatMap(({ currency }, i) =>
    currency ? { currency, name: names[i] ?? `ledger ${i + 1}` } : [],
  );
  const other = known.find(({ currency }) => currency !== known[0]?.currency);
  if (other === undefined) return known[0]?.currency;
  const message = `The books are kept in different currencies: ${known[0]?.name} in ${known[0]?.currency} and ${other.name} in ${other.currency}.`;
  throw new CrossledgerError('invalid-input', message, {
    hint: `No rate is right for every line. If one side has the other's amounts as foreign amounts, give --currency ${known[0]?.currency} or ${other.currency}.`,
  });
}

/** `end` is a trial balance's date, where that and not the user ended the range. */
async function notesOnLater(pair: readonly Ledger[], end: string | undefined, call: CallOptions): Promise<Finding[]> {
  if (end === undefined) return [];
  for (const ledger of pair) {
    if (await hasJournalsAfter(ledger, end, call))
      return [
        {
          code: 'later-left-out',
          message: `The journals after ${end} were not compared, since the balances end there.`,
        },
      ];
  }
  return [];
}

/** Compares the whole books. The first ledger is read once for each range. */
async function reconcileBooks(
  first: Ledger,
  others: readonly Ledger[],
  asked: Settings,
  options: ReconcileOptions,
): Promise<Report[]> {
  const { signal, onProgress } = options;
  const ledgers = [first, ...others];
  // The first two are read before any report is made, and after that their companies cost nothing.
  const isAskedLater = (ledger: Ledger, i: number): boolean => i < 2 && recipeOf(ledger)?.companyComesLast === true;
  const companies: Company[] = [];
  for (const [i, ledger] of ledgers.entries())
    companies.push(isAskedLater(ledger, i) ? {} : await ledger.company({ signal }));
  const names = companies.map(({ name }, i) => options.names?.[i] ?? name);
  commonCurrency(companies, names);
  const read = (ledger: Ledger, i: number, settings: Settings, call: CallOptions): Promise<Books> => {
    const side = i === 0 ? 'left' : 'right';
    return readBooks(ledger, settings, {
      ...call,
      side,
      mapper: mapperOf(settings, side),
      mayUseThread: true,
      name: names[i],
      onProgress: (lines) => onProgress?.(i, lines),
    });
  };

  const readOpen = (ledger: Ledger, i: number): Promise<OpenOn> =>
    readOpenItems(ledger, options.copiedAt?.[i], { signal });

  let left: { readonly books: Books; readonly settings: Settings } | undefined;
  const reports: Report[] = [];
  for (const [i, other] of others.entries()) {
    const settings = compact({
      ...asked,
      ...(await commonRange([first, other], { from: asked.from, to: asked.to }, { signal })),
    });
    const known: Books | undefined =
      left?.settings.from === settings.from && left?.settings.to === settings.to ? left?.books : undefined;
    const books: Sides<Books> = await readSides(
      {
        left: async (call) => known ?? read(first, 0, settings, call),
        right: (call) => read(other, i + 1, settings, call),
      },
      { signal, atOnce: [first, other].some((ledger) => threadRecipe(ledger) !== undefined) },
    );
    left = { settings, books: books.left };
    for (const [at, ledger] of ledgers.entries())
      if (i === 0 && isAskedLater(ledger, at)) companies[at] = await ledger.company({ signal });
    const currency = commonCurrency(companies, names);
    checkStatedYears(books);
    const open = { left: await readOpen(first, 0), right: await readOpen(other, i + 1) };
    throwIfAborted(signal);
    const comparison = await compareBooks(books, compareOpenItems(open, books, settings), settings, signal);
    refuseUndividedBalances(comparison.balances);
    const notes = [
      ...comparison.notes,
      ...(await notesOnLater([first, other], settings.to === asked.to ? undefined : settings.to, { signal })),
    ];
    reports.push(conclude({ ...comparison, currency, notes }));
  }
  return reports;
}

/** Whether single lines are compared, and not the whole books. */
async function isByLines(
  ledgers: readonly Ledger[],
  { accounts, currency }: Settings,
  call: CallOptions,
): Promise<boolean> {
  if (accounts !== undefined || ledgers.some(({ capabilities }) => capabilities.isStatement)) return true;
  for (const ledger of currency === undefined ? [] : ledgers)
    if ((await ledger.company(call)).currency !== currency) return true;
  return false;
}

/** Compares each of the other ledgers with the first. */
export async function reconcileEach(
  first: Ledger,
  others: readonly Ledger[],
  options: ReconcileOptions = {},
): Promise<Report[]> {
  const { signal, names, onProgress } = options;
  const asked = parseSettings(options);
  if (!(await isByLines([first, ...others], asked, { signal })))
    return reconcileBooks(first, asked.mirror ? others.map(mirroredLedger) : others, asked, options);

  async function sourceOf(ledger: Ledger, i: number): Promise<Source> {
    const company = await ledger.company({ signal });
    const name = names?.[i] ?? company.name ?? `ledger ${i + 1}`;
    return { ledger, company, name, onProgress: (lines) => onProgress?.(i, lines) };
  }
  const left = await sourceOf(first, 0);
  const reports: Report[] = [];
  for (const [i, other] of others.entries()) {
    const sources = { left, right: await sourceOf(other, i + 1) };
    reports.push(conclude(await compareAccounts(sources, asked, options, { signal })));
  }
  return reports;
}

/** Compares two ledgers, from the trial balance down to the line, and explains every difference. */
export async function reconcile(left: Ledger, right: Ledger, options: ReconcileOptions = {}): Promise<Report> {
  const [report] = await reconcileEach(left, [right], options);
  if (report === undefined) throw new Error('One other ledger gives one report.');
  return report;
}
