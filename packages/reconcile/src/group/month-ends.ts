import { type Amount, compareAmounts, negateAmount, sumAmounts } from '@crossledger/core';
import { byDay, firstDayOf, mondayOf, monthOfDay } from '../days.js';
import { grouped } from '../grouped.js';
import { balancesOf, type Net, negated, netOf } from '../net.js';
import type { Entries } from '../pool.js';
import { type Entry, moneyOf, netOfEntries, netOfEntry } from '../read/entry.js';
import { bothSides, SIDES, type Side } from '../sides.js';

const WEEK = 7;
const WEEKLY_SHARE = 0.8;
const MEETING_SHARE = 0.5;

/** The length of a series' stretches, where they are whole weeks. */
function weeksOf(sorted: readonly Entry[]): number | undefined {
  const gaps = sorted.slice(1).map((entry, i) => entry.day - (sorted[i]?.day ?? entry.day));
  const weekly = gaps.filter((gap) => gap % WEEK === 0).sort((a, b) => a - b);
  return weekly.length >= WEEKLY_SHARE * gaps.length ? weekly[weekly.length >> 1] : undefined;
}

function areMostMonthsEqual({ left, right }: Entries): boolean {
  const months = [...grouped([...left, ...right], ({ day }) => monthOfDay(day)).values()];
  const moneyOn = (side: Side, entries: readonly Entry[]): number =>
    moneyOf(entries.filter((one) => one.side === side));
  const equal = months.filter((entries) => moneyOn('left', entries) === moneyOn('right', entries));
  return equal.length >= MEETING_SHARE * months.length;
}

/** The most that a side can have booked after a month's last day for the days up to it, or the other way round. */
function straddling(sorted: readonly Entry[], weeks: number | undefined, lastDay: number): Net[] {
  const [before, after] = [sorted.findLast(({ day }) => day <= lastDay), sorted.find(({ day }) => day > lastDay)];
  // A week that is dated on a Monday may be the one before, or the one that begins then.
  const isOnMonday = weeks !== undefined && before !== undefined && mondayOf(before.day) === before.day;
  const reachesBack = after && before?.day !== lastDay && (weeks === undefined || after.day - weeks < lastDay);
  return [
    ...(after && (reachesBack || isOnMonday) ? [netOfEntry(after)] : []),
    ...(isOnMonday ? [netOf(negated(balancesOf(netOfEntry(before))))] : []),
  ];
}

function isWithin(gap: Amount, limits: readonly Amount[]): boolean {
  const [least, most] = [true, false].map((isCredit) =>
    sumAmounts(limits.filter((limit) => limit.startsWith('-') === isCredit)),
  );
  return compareAmounts(least ?? '0', gap) <= 0 && compareAmounts(gap, most ?? '0') <= 0;
}

/**
 * For two series of summaries: the months at whose end some of them differ by more than the summaries that straddle
 * that end can account for. Where most months are equal by themselves, only whole weeks straddle.
 */
export function unexplainedMonthsOf(series: Entries): (members: Entries) => number[] {
  const sorted = bothSides((side) => series[side].toSorted(byDay));
  const weeks = bothSides((side) => weeksOf(sorted[side]));
  const keepsToMonths = areMostMonthsEqual(series);
  const straddlingSides = SIDES.filter((side) => weeks[side] !== undefined || !keepsToMonths);

  function isExplained(members: Entries, month: number): boolean {
    const lastDay = firstDayOf(month + 1) - 1;
    const booked = bothSides((side) => balancesOf(netOfEntries(members[side].filter(({ day }) => day <= lastDay))));
    const limitsOn = (account: string): Amount[] =>
      straddlingSides.flatMap((side) =>
        straddling(sorted[side], weeks[side], lastDay)
          .map((net) => net.get(account) ?? '0.00')
          .map((amount) => (side === 'left' ? amount : negateAmount(amount))),
      );
    const gaps = netOf([...booked.right, ...negated(booked.left)]);
    return [...gaps].every(([account, gap]) => isWithin(gap, limitsOn(account)));
  }
  return (members) => {
    const months = [...new Set([...members.left, ...members.right].map(({ day }) => monthOfDay(day)))];
    return months
      .sort((a, b) => a - b)
      .slice(0, -1)
      .filter((month) => !isExplained(members, month));
  };
}
