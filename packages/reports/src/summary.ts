import { type OpenPoint, openPoints, type Report } from '@crossledger/reconcile';
import { facts, type ReportView, remarks } from './report-view.js';
import { abridged, statementTables } from './statement.js';
import { count, firstOf, money, shortened, table } from './text.js';
import {
  coverageRows,
  differingAccounts,
  gravestFirst,
  headlineSentences,
  isByBalances,
  nameOf,
  SIDES,
  verdictLabel,
} from './verdict.js';
import { accountLabel, describeDecision, describeDifference, describePattern, headline, KIND_WORDS } from './words.js';

const heading = (report: Report, side: 'left' | 'right'): string => shortened(nameOf(report, side), 32);

function section(title: string, rows: readonly string[]): string[] {
  return rows.length === 0 ? [] : ['', title, ...rows];
}

function figures<T>(
  items: readonly T[],
  align: string,
  header: readonly string[],
  row: (item: T) => string[],
): string[] {
  return items.length === 0 ? [] : firstOf(items, 20, (shown) => table(align, [header, ...shown.map(row)]));
}

function describePoint(point: OpenPoint, report: Report): string[] {
  const ids = SIDES.map((side) => {
    const all = [...point[side], ...(point.outside?.[side] ?? []).map((id) => `${id} (outside the range)`)];
    return all.slice(0, 4).join(', ') + (all.length > 4 ? ` and ${all.length - 4} more` : '');
  });
  const details =
    point.status === 'unmatched' ? [] : point.differences.map((one) => describeDifference(one, point, report));
  return [
    `  ${headline(point, report)}${point.amount === '0.00' ? '' : `: ${money(point.amount)}`}`,
    `      ${[ids.filter(Boolean).join(' against '), point.date, point.reference, point.description?.slice(0, 60)].filter(Boolean).join('  ')}`,
    ...(point.decision ? [`      ${describeDecision(point.decision)}`] : []),
    ...details.slice(0, 4).map((text) => `      ${text}`),
    ...(details.length > 4 ? [`      … and ${details.length - 4} more`] : []),
  ];
}

/** One entry stands for each pattern that a setting would settle. */
function withoutRepeats(points: readonly OpenPoint[], { patterns = [] }: Report): OpenPoint[] {
  const waiting = new Map(
    patterns.flatMap((pattern) => (pattern.remedy ? pattern.keys.map((key) => [key, pattern] as const) : [])),
  );
  const shown = new Set<object>();
  return points.filter(({ key }) => {
    const pattern = waiting.get(key);
    return pattern === undefined || (!shown.has(pattern) && shown.add(pattern));
  });
}

const MOST_STATEMENT_ITEMS = 20;

function statementSections(report: Report): string[] {
  return statementTables(report).flatMap((whole) => {
    const { title, rows } = abridged(whole, MOST_STATEMENT_ITEMS);
    const figures = rows.filter(({ kind }) => kind !== 'heading');
    const cells = figures.map(({ kind, label, date, remark = '', amount = '' }) => [
      kind === 'item' ? `    ${[date, label.slice(0, 48)].filter(Boolean).join('  ')}` : label,
      remark,
      money(amount),
    ]);
    const aligned = table('llr', cells);
    const lines = rows.flatMap((row, at) => {
      if (row.kind === 'heading') return `    ${row.label}`;
      const line = aligned[figures.indexOf(row)] ?? '';
      return row.kind === 'balance' && at > 0 ? ['', line] : line;
    });
    return section(title, lines);
  });
}

function pairSummary(view: ReportView): string[] {
  const { report } = view;
  const names = SIDES.map((side) => heading(report, side));
  const gaps = differingAccounts(report).map((row) => ({ ...row, ...row.closing }));
  const paired = report.matches.filter(({ status, right }) => status === 'matched' && right.length > 0);
  const matched = paired.reduce((sum, { left }) => sum + left.length, 0);
  const agreeing = `${report.balances.length - gaps.length} of ${count(report.balances.length, 'account')} agree.`;
  const totals = SIDES.map((side) => {
    const { journals, lines, debit, credit, balancesOnly } = report[side];
    if (balancesOnly) return [heading(report, side), 'only balances'];
    return [
      heading(report, side),
      journals.toLocaleString('en'),
      lines.toLocaleString('en'),
      money(debit),
      money(credit),
    ];
  });
  const points = openPoints(report).filter(({ status, differences }) => status !== 'matched' || differences.length > 0);
  const explained = points.filter(({ decision }) => decision?.action === 'explain').length;
  const isByLines = report.statements !== undefined;
  // A statement lists the lines that one side lacks, so only those with more to tell are described.
  const described = isByLines
    ? points.filter(
        ({ status, outside, copyOf }) => status !== 'matched' && !outside && (status !== 'unmatched' || copyOf),
      )
    : points;
  const openItems = (report.openItems ?? []).filter(({ difference }) => difference !== '0.00');
  return [
    ...headlineSentences(report),
    '',
    ...table('lrrrr', [['', 'Journals', 'Lines', 'Debit', 'Credit'], ...totals]),
    '',
    isByLines
      ? `${count(paired.length, 'item')} matched.`
      : isByBalances(report)
        ? agreeing
        : `${count(matched, 'journal')} matched, and ${agreeing}`,
    ...(explained > 0 ? [`${explained} of ${count(points.length, 'difference')} explained in review.`] : []),
    ...(view.fresh ? [`New since the last run: ${count(view.fresh.length, 'difference')}.`] : []),
    ...statementSections(report),
    ...section(
      'Causes',
      figures(isByLines ? [] : report.causes, 'lrr', ['', 'Entries', 'Amount'], ({ kind, count: entries, amount }) => [
        KIND_WORDS[kind],
        entries.toLocaleString('en'),
        money(amount),
      ]),
    ),
    ...section(
      'Patterns',
      firstOf(report.patterns ?? [], 8, (shown) => shown.map((pattern) => `  ${describePattern(pattern)}`)),
    ),
    ...section(
      'Accounts that differ',
      figures(isByLines ? [] : gaps, 'llrrr', ['Account', '', ...names, 'Difference'], (row) => [
        accountLabel(row.account, row.mappedFrom),
        row.name?.slice(0, 36) ?? '',
        ...[row.left, row.right, row.difference].map(money),
      ]),
    ),
    ...section(
      'Ignored by the mapping',
      figures(report.ignored ?? [], 'lrrr', ['', ...names, 'Difference'], (row) => [
        `${row.kind} ${row.code}`,
        ...[row.left, row.right, row.difference].map(money),
      ]),
    ),
    ...section(
      isByBalances(report) ? 'Differences, the largest first' : 'Entries, the largest first',
      firstOf(withoutRepeats(described, report), 10, (shown) => shown.flatMap((point) => describePoint(point, report))),
    ),
    ...section(
      'Open items that differ today',
      figures(openItems, 'llrrr', ['Party', '', ...names, 'Difference'], (row) => [
        row.party,
        row.role,
        ...[row.left, row.right, row.difference].map(money),
      ]),
    ),
    ...SIDES.flatMap((side) =>
      section(
        `Findings in ${nameOf(report, side)}`,
        firstOf(gravestFirst(report[side].findings), 5, (shown) => shown.map(({ message }) => `  ${message}`)),
      ),
    ),
    ...section(
      'Notes',
      remarks(report, 10).map((text) => `  ${text}`),
    ),
    ...section('What was compared', table('ll', coverageRows(report))),
    '',
    ...table('ll', facts(view)),
  ];
}

function standingOf(report: Report): string {
  const label = verdictLabel(report).toLowerCase();
  return label === 'agree' || label === 'differ' ? `${label}s` : label;
}

/** The reports for a terminal. Several begin with one row for each. */
export function reconciliationSummary(views: readonly ReportView[]): string[] {
  if (views.length === 1) return views.flatMap(pairSummary);
  const rows = views.map(({ report }) => [
    nameOf(report, 'right'),
    standingOf(report),
    String(openPoints(report).filter(({ status }) => status !== 'matched').length),
    money(report.gap),
  ]);
  return [
    `Compared with ${views[0] && nameOf(views[0].report, 'left')}`,
    ...table('llrr', [['', '', 'Entries', 'Gap'], ...rows]),
    ...views.flatMap((view) => [
      '',
      `── ${nameOf(view.report, 'right')} ──`,
      ...(view.report.agrees ? headlineSentences(view.report) : pairSummary(view)),
    ]),
  ];
}
