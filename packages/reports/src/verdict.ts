import type { Finding } from '@crossledger/core';
import { isBlocking } from '@crossledger/core/adapter';
import type { BalanceRow, Coverage, Report, Side, Verdict } from '@crossledger/reconcile';
import { count, money } from './text.js';

export const SIDES: readonly Side[] = ['left', 'right'];

export const nameOf = (report: Report, side: Side): string => report[side].name ?? side;

export const ASPECT_WORDS: Readonly<Record<Coverage['aspect'], string>> = {
  openingBalances: 'Opening balances',
  movements: 'Movements',
  closingBalances: 'Closing balances',
  openItems: 'Open items',
  parties: 'Parties',
  dimensions: 'Dimensions',
  tax: 'Tax',
};

const LEFT_OUT_BY_NOTE: Readonly<Record<string, string>> = {
  'later-left-out': 'later journals',
  'months-left-out': 'months within summaries',
  'results-carried': 'past results by account',
  'texts-left-out': 'texts',
};

/** The worst first. */
const VERDICTS: readonly Verdict[] = ['differ', 'inconclusive', 'agree-within-tolerance', 'agree', 'empty'];

export const isByBalances = (report: Report): boolean => SIDES.some((side) => report[side].balancesOnly);
export const shortSide = (report: Report): Side | undefined => SIDES.find((side) => report[side].complete === false);

/** The verdict on several comparisons together. A short read outweighs any difference. */
export function overallVerdict(reports: readonly Report[]): Verdict {
  if (reports.some(shortSide)) return 'inconclusive';
  return VERDICTS.find((verdict) => reports.some((report) => report.verdict === verdict)) ?? 'empty';
}

const sizeOf = (row: BalanceRow): number => Math.abs(Number((row.closing ?? row).difference));

/** The largest difference first. The floats only sort. */
export const bySize = (rows: readonly BalanceRow[]): BalanceRow[] => rows.toSorted((a, b) => sizeOf(b) - sizeOf(a));
export const differingAccounts = ({ balances }: Report): BalanceRow[] =>
  bySize(balances.filter((row) => sizeOf(row) > 0));

const isUnchecked = ({ coverage }: Report, aspect: Coverage['aspect']): boolean =>
  coverage.some((one) => one.aspect === aspect && one.unchecked);
const hasNote = ({ notes }: Report, code: string): boolean => notes.some((note) => note.code === code);
const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
const inCurrency = (amount: string, { currency }: Report): string => [money(amount), currency].join(' ').trim();

function whatDiffers(report: Report): string {
  const figures = isUnchecked(report, 'openingBalances') ? 'movements' : 'balances';
  const accounts = differingAccounts(report).length;
  if (accounts > 0)
    return `The ${figures} differ by ${inCurrency(report.gap, report)} on ${count(accounts, 'account')}.`;
  if (report.causes.length > 0 && report.causes.every(({ kind }) => kind === 'open-item'))
    return `The ${figures} agree, but the open items differ.`;
  return `The ${figures} agree, but are booked differently.`;
}

function whatAgrees(report: Report): string {
  if (isUnchecked(report, 'openingBalances')) return 'Only the movements agree';
  if (!isByBalances(report)) return 'The books agree';
  return report.options.to ? `The balances up to ${report.options.to} agree` : 'The balances agree';
}

function whatIsAbsorbed(report: Report): string {
  const { amount = '0.00', entries = 0, dates = 0 } = report.absorbed ?? {};
  const where = isByBalances(report) ? `on ${count(entries, 'account')}` : `in ${count(entries, 'entry')}`;
  const amounts = entries > 0 ? `${inCurrency(amount, report)} ${where}` : inCurrency(amount, report);
  return dates > 0 ? `${amounts}, and the dates of ${count(dates, 'entry')}` : amounts;
}

const doubtfulSides = (report: Report): string[] => [
  ...new Set(SIDES.flatMap((side) => (report[side].findings.some(isBlocking) ? nameOf(report, side) : []))),
];

function missTotals(names: readonly string[]): string {
  return `${listed(names)} ${names.length > 1 ? 'miss their own totals or were' : 'misses its own totals or was'} not read whole`;
}

/** The accounts that a closing takes the result to, and that nothing shows to be equity. */
const unprovenEquity = ({ notes }: Report): string[] => [
  ...new Set(notes.flatMap(({ code, account }) => (code === 'closing-unproven' && account) || [])),
];

const closedToUnproven = (report: Report): string =>
  `the year's result is closed to ${listed(unprovenEquity(report))}, which may not be equity`;

/** The first thing that stands in the way of a verdict. The others get sentences of their own. */
function obstacleOf(report: Report): 'short-read' | 'mapping' | 'closing' | 'findings' | undefined {
  if (report.verdict !== 'inconclusive') return undefined;
  if (shortSide(report)) return 'short-read';
  if (report.options.mappingUnchecked) return 'mapping';
  return unprovenEquity(report).length > 0 ? 'closing' : 'findings';
}

function mainSentence(report: Report): string {
  const short = shortSide(report);
  if (short) return `No verdict: the lines of ${nameOf(report, short)} do not add up to its own balances.`;
  switch (report.verdict) {
    case 'inconclusive':
      if (obstacleOf(report) === 'mapping')
        return 'No verdict: nothing differs, but nobody has checked the drafted mapping.';
      if (obstacleOf(report) === 'closing') return `No verdict: nothing else differs, but ${closedToUnproven(report)}.`;
      return `No verdict: nothing differs, but ${missTotals(doubtfulSides(report))}.`;
    case 'differ':
      return `The books do not agree. ${whatDiffers(report)}`;
    case 'empty':
      return report.left.journals + report.right.journals > 0
        ? 'Nothing to compare: all journals in the range are left out.'
        : 'Nothing to compare: neither side has journals or balances in the range.';
    case 'agree-within-tolerance':
      return `${whatAgrees(report)} within the tolerances, which absorb ${whatIsAbsorbed(report)}.`;
    case 'agree':
      return `${whatAgrees(report)}.`;
  }
}

function notCompared(report: Report): string[] {
  const aspects = report.coverage.flatMap(({ aspect, unchecked, count: items }) => {
    if (!unchecked || aspect === 'closingBalances') return [];
    return items === undefined ? ASPECT_WORDS[aspect].toLowerCase() : count(items, 'open item');
  });
  const ignored = (['account', 'daybook'] as const).flatMap((kind) => {
    const rows = (report.ignored ?? []).filter((row) => row.kind === kind);
    return rows.length === 0 ? [] : count(rows.length, `ignored ${kind}`);
  });
  const noted = report.notes.flatMap(({ code }) => LEFT_OUT_BY_NOTE[code] ?? []);
  return [...(isByBalances(report) ? ['single entries'] : []), ...noted, ...aspects, ...ignored];
}

/** The verdict in a sentence, and then all that limits it. */
export function verdictSentences(report: Report): string[] {
  const { absorbed, options } = report;
  const left = notCompared(report);
  const obstacle = obstacleOf(report);
  const isSaidAlready = obstacle === 'short-read' || obstacle === 'findings';
  const doubtful = isSaidAlready ? [] : doubtfulSides(report);
  const limit = money(options.toleranceTotal ?? '0.00');
  return [
    mainSentence(report),
    hasNote(report, 'charts-differ') && 'The two sides have different charts of accounts, and no mapping was given.',
    hasNote(report, 'leading-zeros') && 'Some accounts differ only in leading zeros.',
    options.mappingUnchecked && report.verdict === 'differ' && 'The mapping is a draft that nobody has checked.',
    obstacle !== 'closing' && unprovenEquity(report).length > 0 && `Note: ${closedToUnproven(report)}.`,
    absorbed?.overLimit &&
      `The tolerance would absorb ${inCurrency(absorbed.amount, report)}, over its limit of ${limit}.`,
    doubtful.length > 0 && `${options.ignoreFindings ? 'Findings were ignored' : 'Note'}: ${missTotals(doubtful)}.`,
    left.length > 0 && `Not compared: ${listed(left)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

export const SAVE_THE_DRAFT =
  'Save the draft with `crossledger map LEFT RIGHT --out mapping.csv`, check it, and run again with --map mapping.csv.';

/** It names flags, so it is kept apart from the sentences that a page shows. */
function adviceOnMapping(report: Report): string[] {
  if (report.options.mappingUnchecked) return [SAVE_THE_DRAFT];
  const needsMapping = hasNote(report, 'charts-differ') || hasNote(report, 'leading-zeros');
  return needsMapping && !report.options.mapping ? ['Run again with --map auto to draft a mapping and use it.'] : [];
}

/** How to settle a closing to an account that may not be equity. Nothing where there is none. */
export function adviceOnEquity(report: Report): string[] {
  const unproven = unprovenEquity(report);
  if (unproven.length === 0) return [];
  const accounts = [...(report.options.equity ?? []), ...unproven].join(',');
  return [`If that is equity, run again with --equity ${accounts}, or use an export that names its accounts.`];
}

export const headlineSentences = (report: Report): string[] => [
  ...verdictSentences(report),
  ...adviceOnMapping(report),
  ...adviceOnEquity(report),
];

export const headlineOf = (report: Report): string => headlineSentences(report).join(' ');

/** The verdict in a word or two, for a list. */
export function verdictLabel(report: Report): string {
  const labels: Record<Verdict, string> = {
    agree: isUnchecked(report, 'openingBalances')
      ? 'Only movements agree'
      : isByBalances(report)
        ? 'Balances agree'
        : 'Agree',
    'agree-within-tolerance': 'Within tolerance',
    empty: 'Nothing to compare',
    differ: 'Differ',
    inconclusive: 'No verdict',
  };
  return labels[report.verdict];
}

/** Each aspect of the books, and whether it was compared. */
export function coverageRows({ coverage }: Report): [string, string][] {
  return coverage.map(({ aspect, compared, reason }) => [
    ASPECT_WORDS[aspect],
    compared ? 'Compared' : `Not compared. ${reason}`,
  ]);
}

/** Those that stand in the way of a verdict come first, since lists are cut short. */
export const gravestFirst = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => Number(isBlocking(b)) - Number(isBlocking(a)));
