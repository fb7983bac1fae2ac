import { type OpenPoint, openPoints, type Report, rowsOfMapping } from '@crossledger/reconcile';
import { facts, type ReportView, remarks } from './report-view.js';
import { columnsOf, type Sheet, type SheetRow } from './sheets/sheet.js';
import { statementTables } from './statement.js';
import { bySize, coverageRows, headlineOf, SIDES } from './verdict.js';
import { bookedAccounts, describeDecision, describePattern, KIND_WORDS, RULE_WORDS } from './words.js';

const GAP = ['Left:amount', 'Right:amount', 'Difference:amount'];
const gapCells = (gap?: { left: string; right: string; difference: string }): SheetRow => [
  gap?.left,
  gap?.right,
  gap?.difference,
];

/** A daily summary can have more ids than a cell holds. */
const idsCell = (ids: readonly string[]): string =>
  ids.slice(0, 200).join(', ') + (ids.length > 200 ? ` and ${ids.length - 200} more` : '');

function* differenceRows(points: readonly OpenPoint[]): Generator<SheetRow> {
  for (const [i, point] of points.entries()) {
    const { status, rule, date, reference, description, differences, kinds } = point;
    const entry = [
      date,
      reference,
      description,
      idsCell(point.left),
      idsCell(point.right),
      rule && RULE_WORDS[rule],
      point.decision && describeDecision(point.decision),
    ];
    for (const { kind, account, amount, left, right, tolerated, month } of differences) {
      const cause = month ? `${KIND_WORDS[kind]} in ${month}` : KIND_WORDS[kind];
      yield [String(i + 1), tolerated ? 'tolerated' : status, cause, account, amount, left, right, ...entry];
    }
    if (differences.length === 0)
      yield [String(i + 1), status, kinds[0] && KIND_WORDS[kinds[0]], '', '', '', '', ...entry];
  }
}

/** One row per account and cause, so that the amounts of an account sum to its difference. */
function differenceSheet(points: readonly OpenPoint[]): Sheet {
  const columns = columnsOf(
    ...[
      'Entry:number:8',
      'Status',
      'Cause:text:22',
      'Account',
      'Difference:amount',
      'Left value:amount',
      'Right value:amount',
    ],
    ...[
      'Date:date',
      'Reference:text:16',
      'Description:text:40',
      'Left journals:text:22',
      'Right journals:text:22',
      'Paired by:text:34',
      'Decision:text:50',
    ],
  );
  return { name: 'Differences', columns, rows: differenceRows(points) };
}

function* lineRows(report: Report, points: readonly OpenPoint[]): Generator<SheetRow> {
  for (const [i, point] of points.entries()) {
    for (const side of SIDES) {
      for (const journal of [...point[side], ...(point.outside?.[side] ?? [])].flatMap(
        (id) => report.journals[side][id] ?? [],
      )) {
        const booked = bookedAccounts(report, side, journal);
        for (const [at, line] of journal.lines.entries()) {
          const { account, amount, party, dimensions = [], tax, description = journal.description } = line;
          const labels = [party?.code, dimensions.map(({ type, code }) => `${type} ${code}`).join(', '), tax?.code];
          const mapped = booked[at] === account ? undefined : account;
          yield [String(i + 1), side, journal.id, journal.date, booked[at], mapped, amount, ...labels, description];
        }
      }
    }
  }
}

function balanceSheet({ balances }: Report): Sheet {
  const parts = (['opening', 'closing'] as const).filter((part) => balances.some((row) => row[part]));
  const titles = { opening: 'Opening', closing: 'Closing' };
  const isMapped = balances.some(({ mappedFrom }) => mappedFrom);
  return {
    name: 'Balances',
    columns: columnsOf(
      ...['Account', 'Name:text:36', ...GAP],
      ...parts.flatMap((part) => GAP.map((name) => `${titles[part]} ${name.toLowerCase()}`)),
      ...(isMapped ? ['Mapped from:text:24'] : []),
    ),
    rows: bySize(balances).map((row) => [
      ...[row.account, row.name, ...gapCells(row)],
      ...parts.flatMap((part) => gapCells(row[part])),
      ...(isMapped ? [row.mappedFrom && idsCell(row.mappedFrom)] : []),
    ]),
  };
}

function statementSheet(report: Report): Sheet {
  const rows = statementTables(report).flatMap(({ title, rows: own }): SheetRow[] => [
    [title],
    ...own.map(({ kind, label, date, remark, amount }) =>
      kind === 'item' ? ['', date, label, remark, amount] : [label, undefined, '', '', amount],
    ),
    [],
  ]);
  return {
    name: 'Statement',
    columns: columnsOf('Account:text:56', 'Date:date', 'Item:text:48', 'Remark:text:28', 'Amount:amount'),
    rows,
  };
}

function sheetsOf(view: ReportView): Sheet[] {
  const { report } = view;
  const points = openPoints(report);
  const sheet = (name: string, columns: string[], rows: Iterable<SheetRow>): Sheet => ({
    name,
    columns: columnsOf(...columns),
    rows,
  });
  const causes = sheet(
    'Causes',
    ['Cause:text:24', 'Entries:number', 'Amount:amount', 'Share of the gap:amount:20'],
    report.causes.map(({ kind, count, amount, share }) => [KIND_WORDS[kind], String(count), amount, share]),
  );
  const optional = [
    sheet(
      'Breakdowns',
      ['By', 'Account', 'Value:text:24', ...GAP],
      Object.entries(report.breakdowns).flatMap(([by, rows]) =>
        rows.map((row) => [by, row.account, row.key, ...gapCells(row)]),
      ),
    ),
    sheet(
      'Open items',
      ['Role', 'Party', ...GAP],
      (report.openItems ?? []).map((row) => [row.role, row.party, ...gapCells(row)]),
    ),
    sheet(
      'Ignored',
      ['Type', 'Code', ...GAP],
      (report.ignored ?? []).map((row) => [row.kind, row.code, ...gapCells(row)]),
    ),
    sheet(
      'Findings',
      ['Side', 'Code:text:22', 'Message:text:120'],
      SIDES.flatMap((side) => report[side].findings.map(({ code, message }) => [side, code, message])),
    ),
    sheet(
      'Mapping',
      ['Type', 'From', 'To', 'When dimension:text:24'],
      rowsOfMapping(report.options.mapping).map(({ kind, from, to, whenDimension }) => [
        kind,
        from,
        to ?? 'ignore',
        whenDimension,
      ]),
    ),
  ];
  return [
    sheet(
      'Summary',
      ['Reconciliation:text:24', 'Value:text:100'],
      [
        ['Result', headlineOf(report)],
        ['Verdict', report.verdict],
        ['Gap', report.gap],
        ...facts(view),
        ...SIDES.map((side) => [
          `Journals, ${side}`,
          `${report[side].journals} with ${report[side].lines} lines, debit ${report[side].debit}, credit ${report[side].credit}`,
        ]),
        ...coverageRows(report),
        ...(report.patterns ?? []).map((pattern) => ['Pattern', describePattern(pattern)]),
        ...remarks(report, 200).map((text) => ['Note', text]),
      ],
    ),
    report.statements ? statementSheet(report) : causes,
    balanceSheet(report),
    differenceSheet(points),
    sheet(
      'Lines',
      [
        'Entry:number:8',
        'Side',
        'Journal:text:22',
        'Date:date',
        'Account',
        'Mapped to',
        'Amount:amount',
        'Party',
        'Dimensions:text:24',
        'Tax code',
        'Description:text:40',
      ],
      lineRows(report, points),
    ),
    ...optional.filter(({ rows }) => Array.isArray(rows) && rows.length > 0),
  ];
}

export function workpaperSheets(views: readonly ReportView[]): Sheet[] {
  return views.flatMap((view, i) =>
    sheetsOf(view).map((sheet) => (views.length === 1 ? sheet : { ...sheet, name: `${sheet.name} ${i + 1}` })),
  );
}

/** The differences of all reports in one table. Each row names the sources, range, mapping and options. */
export function differencesTable(views: readonly ReportView[]): Sheet {
  async function* rows(): AsyncGenerator<SheetRow> {
    for (const view of views) {
      const about = [...facts(view).map(([, value]) => value), headlineOf(view.report)];
      const points = openPoints(view.report);
      for (const row of differenceRows(points)) yield [...row, ...about];
      if (points.length === 0)
        yield ['', view.report.agrees ? 'agrees' : 'incomplete', ...Array<string>(12).fill(''), ...about];
    }
  }
  const about = views[0] ? [...facts(views[0]).map(([name]) => name), 'Result'] : [];
  return { name: 'Differences', columns: [...differenceSheet([]).columns, ...columnsOf(...about)], rows: rows() };
}
