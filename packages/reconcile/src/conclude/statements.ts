import { type CalendarDate, sumAmounts } from '@crossledger/core';
import { compact, daysBetween } from '@crossledger/core/adapter';
import { type OpenPoint, openPoints } from '../open-points.js';
import type { AccountStatement, Report, StatementItem } from '../report.js';
import { compareText, SIDES, type Side } from '../sides.js';

/** How long an item is taken to be under way. A payment can wait until its cheque is cashed. */
const TRANSIT_DAYS = 10;
const PAYMENT_TRANSIT_DAYS = 45;

function groupOf(
  point: OpenPoint,
  side: Side | undefined,
  age: number,
  bank: Side | undefined,
): StatementItem['group'] {
  if (point.subject !== undefined) return 'opening';
  if (point.kinds.includes('currency')) return 'exchange';
  if (side === undefined || point.kinds.includes('duplicate')) return 'different';
  if (side === bank) return 'missing';
  const lowersGap = point.differences.every(({ amount }) => amount?.startsWith('-'));
  const isPayment = bank !== undefined && lowersGap === (side === 'right');
  const isUnderWay = point.outside !== undefined || age <= (isPayment ? PAYMENT_TRANSIT_DAYS : TRANSIT_DAYS);
  return isUnderWay ? 'in-transit' : 'missing';
}

function clearedOn({ outside }: OpenPoint, { journals }: Report): CalendarDate | undefined {
  const dates = SIDES.flatMap((side) => outside?.[side].flatMap((id) => journals[side][id]?.date ?? []) ?? []);
  return dates.sort().at(-1);
}

function itemsOf(points: readonly OpenPoint[], statement: AccountStatement, report: Report): StatementItem[] {
  const items = points.flatMap((point): StatementItem[] => {
    const own = point.differences.filter(({ account }) => account === statement.account);
    const amount = sumAmounts(own.flatMap((difference) => difference.amount ?? []));
    if (amount === '0.00') return [];
    const { key, kinds, date, reference, description } = point;
    const [side, second] = SIDES.filter((one) => point[one].length > 0);
    const only = second === undefined ? side : undefined;
    const age = date && statement.date ? daysBetween(date, statement.date) : undefined;
    const group = groupOf(point, only, age ?? 0, statement.bank);
    return [
      compact({
        key,
        group,
        kinds,
        side: only,
        amount,
        date,
        age,
        reference,
        description,
        clearedOn: clearedOn(point, report),
      }),
    ];
  });
  return items.sort((a, b) => compareText(a.date ?? '', b.date ?? '') || compareText(a.key, b.key));
}

/** Fills each statement with the points that lie between its two balances, as people have decided them. */
export function withStatementItems(report: Report): Report {
  if (report.statements === undefined) return report;
  const points = openPoints(report);
  return { ...report, statements: report.statements.map((one) => ({ ...one, items: itemsOf(points, one, report) })) };
}
