import type { Balance, CalendarDate, StatedBalances } from '@crossledger/core';
import { addDays, compact, endOfMonth } from '@crossledger/core/adapter';
import type { Findings } from '../findings.js';
import { badFile, option, quoted } from '../refusals.js';
import { type MonthBalance, monthOf, netBalances, netMonths } from '../stated-balances.js';
import type { Joining } from './joined-format.js';
import { compareText } from './marks.js';
import { chartOf } from './master-data.js';
import type { Surveyed } from './survey.js';
import { checkSeam } from './year-end.js';

const HINT = `Export one trial balance of the whole range, or choose one with ${option('entry', 'NAME')}.`;

interface Dated extends StatedBalances {
  readonly file: Surveyed;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly movements: readonly Balance[];
}

function dated(file: Surveyed): Dated {
  const stated = file.summary.statedBalances ?? {};
  const { from, to, movements } = stated;
  if (from && to && movements) return { ...stated, file, from, to, movements };
  const lack = movements ? 'does not state its first and last day' : 'has no movements';
  throw badFile(`${file.content.name} is a trial balance that ${lack}, so it cannot be joined to others.`, HINT);
}

/** Leaves out those within another's range, as when each runs from the start of the year. */
function widest(all: readonly Dated[], findings: Findings): Dated[] {
  const kept: Dated[] = [];
  for (const one of all.toSorted((a, b) => compareText(a.from, b.from) || compareText(b.to, a.to))) {
    const before = kept.at(-1);
    if (before === undefined || before.to < one.from) {
      kept.push(one);
      continue;
    }
    const names = `${quoted(one.file.name)} and ${quoted(before.file.name)}`;
    if (one.to > before.to || (one.from === before.from && one.to === before.to))
      throw badFile(`The trial balances ${names} have different figures for days that they share.`, HINT);
    const message = `The trial balances ${names} overlap. The second covers all days of the first, so only it counts.`;
    findings.add({ code: 'overlap', message });
  }
  return kept;
}

function monthsOf({ from, to, months, movements }: Dated): readonly MonthBalance[] | undefined {
  const isOneMonth = from.endsWith('-01') && to === endOfMonth(from);
  return months ?? (isOneMonth ? movements.map((balance) => ({ ...balance, month: monthOf(from) })) : undefined);
}

function inSequence(files: readonly Surveyed[], findings: Findings): StatedBalances {
  const parts = widest(files.map(dated), findings);
  const chart = chartOf(files);
  for (const [position, { file, from, opening }] of parts.entries()) {
    const before = parts[position - 1];
    if (before === undefined) continue;
    if (addDays(before.to, 1) < from) {
      const message = `No trial balance covers ${addDays(before.to, 1)} to ${addDays(from, -1)}, between ${quoted(before.file.name)} and ${quoted(file.name)}.`;
      findings.add({ code: 'gap', message });
    }
    const isNewYear = before.from.slice(0, 4) !== from.slice(0, 4);
    if (opening && before.closing)
      checkSeam({ name: file.name, opening, closing: before.closing, isNewYear, chart }, findings);
  }
  const opening = parts[0]?.opening;
  const movements = netBalances(parts.flatMap((part) => part.movements));
  return compact({
    from: parts[0]?.from,
    to: parts.at(-1)?.to,
    opening,
    movements,
    closing: opening && netBalances([...opening, ...movements]),
    months: parts.every(monthsOf) ? netMonths(parts.flatMap((part) => monthsOf(part) ?? [])) : undefined,
  });
}

/** Trial balances of ranges that follow each other, as one. */
export function joinTrialBalances(files: readonly Surveyed[], findings: Findings): Joining {
  const distinct = [...new Map(files.map((file) => [JSON.stringify(file.summary.statedBalances), file])).values()];
  for (const copy of files.filter((file) => !distinct.includes(file))) {
    // Two months can have the same figures, and only dates tell that from one month twice.
    if (copy.summary.statedBalances?.to === undefined) dated(copy);
    findings.add({ code: 'overlap', message: `${quoted(copy.name)} repeats another trial balance, and counts once.` });
  }
  const statedBalances = distinct.length === 1 ? distinct[0]?.summary.statedBalances : inSequence(distinct, findings);
  const openingBalances = statedBalances?.opening?.map((one) => compact({ ...one, date: statedBalances.from }));
  return { files, statedBalances, openingBalances };
}
