import { sumAmounts } from '@crossledger/core';
import type { Difference, JournalSummary, Report } from '@crossledger/reconcile';
import { count, firstOf, money, table } from '../terminal/text.js';

export interface SideNames {
  readonly left: string;
  readonly right: string;
}

const SIDES = ['left', 'right'] as const;
const FIELD_NAMES: Readonly<Record<string, string>> = {
  period: 'periods',
  'line.party': 'parties',
  'line.dimensions': 'dimensions',
};

function describeJournal(id: string, journal: JournalSummary | undefined): string {
  return [id, journal?.date, journal?.reference, journal?.description].filter(Boolean).join('  ');
}

function describeDifference({ kind, account, left, right }: Difference): string {
  if (kind === 'amount') return `account ${account}: ${money(left ?? '')} against ${money(right ?? '')}`;
  return left === undefined ? `other ${kind}` : `${kind}: ${left} against ${right}`;
}

function section(title: string, rows: readonly string[]): string[] {
  return rows.length === 0 ? [] : ['', title, ...rows];
}

/** The report for a terminal. */
export function reconciliationSummary(report: Report, names: SideNames): string[] {
  const gaps = report.balances.filter(({ difference }) => difference !== '0.00');
  const different = report.matches.filter(({ status }) => status !== 'matched');
  const totals = SIDES.map((side) => {
    const { journals, lines, debit, credit } = report[side];
    return [names[side], journals.toLocaleString('en'), lines.toLocaleString('en'), money(debit), money(credit)];
  });
  return [
    report.agrees ? 'The books agree.' : 'The books do not agree.',
    '',
    ...table('lrrrr', [['', 'Journals', 'Lines', 'Debit', 'Credit'], ...totals]),
    '',
    `${count(report.matches.length - different.length, 'journal')} matched, and ${report.balances.length - gaps.length} of ${count(report.balances.length, 'account')} agree.`,
    ...section(
      'Accounts that differ',
      gaps.length === 0
        ? []
        : firstOf(gaps, 20, (shown) =>
            table('llrrr', [
              ['Account', '', names.left, names.right, 'Difference'],
              ...shown.map((row) => [
                row.account,
                row.name ?? '',
                money(row.left),
                money(row.right),
                money(row.difference),
              ]),
            ]),
          ),
    ),
    ...section(
      'Journals that differ',
      firstOf(different, 10, (shown) =>
        shown.flatMap(({ left: [id = ''], right, differences }) => [
          `  ${describeJournal(id, report.journals.left[id])}  (${names.right}: ${right.join(', ')})`,
          ...differences.map((difference) => `      ${describeDifference(difference)}`),
        ]),
      ),
    ),
    ...SIDES.flatMap((side) =>
      section(
        `Only in ${names[side]}`,
        firstOf(report.unmatched[side], 10, (shown) =>
          table(
            'lr',
            shown.map((id) => {
              const journal = report.journals[side][id];
              const debits = journal?.lines.map(({ amount }) => amount).filter((amount) => !amount.startsWith('-'));
              return [describeJournal(id, journal), money(sumAmounts(debits ?? []))];
            }),
          ),
        ),
      ),
    ),
    ...SIDES.flatMap((side) =>
      section(
        `Findings in ${names[side]}`,
        firstOf(report[side].findings, 5, (shown) => shown.map(({ message }) => `  ${message}`)),
      ),
    ),
    ...(report.leftOut.length === 0
      ? []
      : [
          '',
          `Not compared, because one side cannot hold them: ${report.leftOut.map((field) => FIELD_NAMES[field] ?? field).join(', ')}.`,
        ]),
  ];
}
