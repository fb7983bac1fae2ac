import type { CalendarDate, Period } from '@crossledger/core';
import { monthlyPeriods } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import { Fields } from '../client/values.js';

export interface FiscalYear {
  readonly start: CalendarDate;
  readonly end: CalendarDate;
}

function toFiscalYear(period: XmlElement): FiscalYear {
  const place = `fiscal year ${textOf(period, 'name') ?? textOf(period, 'netvisorkey')}`;
  const fields = new Fields(period, place);
  const year = { start: fields.required('date', 'begindate'), end: fields.required('date', 'enddate') };
  if (year.end < year.start) throw badAnswer(`${place} ends before it begins`);
  return year;
}

/** Both the fiscal lock and the VAT lock stop a voucher, so the later one counts, with its own day. */
function lastLockedDay(locks: XmlElement | undefined): CalendarDate | undefined {
  const fields = new Fields(locks, 'the period locks');
  return ['accountingperiodlockdate', 'vatperiodlockdate']
    .flatMap((name) => fields.date(name) ?? [])
    .sort()
    .at(-1);
}

function withStatus(month: Period, locked: CalendarDate | undefined): Period {
  const { start = '', end = '' } = month;
  if (locked === undefined || locked < start) return { ...month, status: 'open' };
  return locked >= end ? { ...month, status: 'closed' } : { ...month, status: 'open', closedThrough: locked };
}

/**
 * The months of Netvisor's fiscal years, in date order. A fiscal year is named after the calendar year that it starts
 * in. A second one that starts in the same year numbers on from the first, which keeps keys distinct and in order.
 */
export async function readCalendar(
  client: NetvisorClient,
  signal?: AbortSignal,
): Promise<{ readonly years: FiscalYear[]; readonly periods: Period[] }> {
  const list = await client.read({ resource: 'accountingperiodlist', payload: 'accountingperiodlist', signal });
  const locks = child(list, 'periodlockinformation');
  const locked = lastLockedDay(locks);
  // Descriptions of this answer differ on whether the years stand beside the locks or inside them.
  const years = [...children(list, 'period'), ...children(locks, 'period')].map(toFiscalYear);

  const periods: Period[] = [];
  for (const { start, end } of years.sort((a, b) => a.start.localeCompare(b.start))) {
    const year = Number(start.slice(0, 4));
    const last = periods.at(-1);
    const before = last?.year === year ? last.number : 0;
    for (const month of monthlyPeriods(year, start, end)) {
      periods.push(withStatus({ ...month, number: before + month.number }, locked));
    }
  }
  return { years, periods };
}

export async function readPeriods(client: NetvisorClient, signal?: AbortSignal): Promise<Period[]> {
  return (await readCalendar(client, signal)).periods;
}
