import { type Amount, addAmounts, type CalendarDate, subtractAmounts } from '@crossledger/core';
import { daysBetween } from '@crossledger/core/adapter';
import type { Findings } from '../findings.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { History } from './history.js';
import { inOrder, type Placed, placed, withoutRepeats } from './order.js';
import { type Entry, netOf, type Statement } from './statement.js';

/** All statements of one account, as one. */
export interface Joined {
  readonly account: string;
  readonly name: string | undefined;
  readonly entries: readonly Entry[];
  readonly from: CalendarDate | undefined;
  readonly to: CalendarDate | undefined;
  readonly opening: Amount | undefined;
  readonly closing: Amount | undefined;
}

const LONG_WEEKEND = 5;
const MONTH = 31;

type Report = (code: string, message: string) => void;

const countOf = (count: number): string => `${count} ${count === 1 ? 'entry' : 'entries'}`;

function checkClosing({ place, opening, closing, entries }: Placed, report: Report): void {
  if (opening === undefined || closing === undefined) return;
  const found = addAmounts(opening, netOf(entries));
  if (found === closing) return;
  const message = `The closing balance of ${place} is ${closing}, but its opening balance and entries give ${found}, a difference of ${subtractAmounts(found, closing)}.`;
  report('closing-balance', message);
}

function checkPages(statements: readonly Placed[], report: Report): void {
  const [first, last] = [statements[0], statements.at(-1)];
  if (last?.hasLaterPage)
    throw badFile(`The statement is cut off: ${last.place} goes on in a page that is not there.`, EXPORT_AGAIN);
  if (first?.hasEarlierPage) report('partial-file', `The page before ${first.place} is not there.`);
}

/** Where no balances link two statements, only their days can show that one is missing. */
function checkDays(statements: readonly Placed[], report: Report): void {
  let latest: Placed | undefined;
  for (const statement of statements) {
    const isLinked = latest?.closing !== undefined && statement.opening !== undefined;
    const mostApart = latest?.to && statement.from ? LONG_WEEKEND : MONTH;
    if (latest?.last && !isLinked && daysBetween(latest.last, statement.first) > mostApart) {
      const message = `Nothing covers the days between ${latest.last} and ${statement.first}, after ${latest.place}. A statement may be missing.`;
      report('partial-file', message);
    }
    if (statement.last >= (latest?.last ?? '')) latest = statement;
  }
}

/** A notice or a list without balances repeats what a statement with balances has for the same days. */
function withoutNotices(statements: readonly Placed[], report: Report): Placed[] {
  const proven = statements.filter(({ opening }) => opening !== undefined);
  const isCovered = ({ date }: Entry): boolean => proven.some(({ first, last }) => first <= date && date <= last);
  return statements.flatMap((statement) => {
    if (statement.opening !== undefined || statement.hasEarlierPage || statement.hasLaterPage) return [statement];
    const entries = statement.entries.filter((entry) => !isCovered(entry));
    const covered = statement.entries.length - entries.length;
    if (covered === 0) return [statement];
    const message = `Left out of ${statement.place}: ${countOf(covered)} on days that a statement with balances covers.`;
    report('overlap', message);
    return entries.length === 0 ? [] : [placed({ ...statement, from: undefined, entries })];
  });
}

/** Counts each entry once, and checks every balance against the entries and against the statement before. */
export function joinStatements(account: string, given: readonly Statement[], findings: Findings): Joined {
  const report: Report = (code, message) => findings.add({ code, message, account });
  const distinct = withoutRepeats(given.map(placed));
  if (distinct.length < given.length)
    report('overlap', `Statements of ${account} that come twice count once: ${given.length - distinct.length}.`);
  const statements = inOrder(withoutNotices(distinct, report));
  checkPages(statements, report);
  checkDays(statements, report);

  const history = new History();
  for (const [at, statement] of statements.entries()) {
    checkClosing(statement, report);
    const { copies, expected, alike = 0 } = history.add(statement);
    const { place, opening } = statement;
    if (copies > 0) report('overlap', `Counted once: ${countOf(copies)} of ${place} that an earlier one has too.`);
    if (alike > 0) {
      const message = `There are ${countOf(alike)} in ${place} with the day and the amount of an earlier one, but another text. No balance shows whether they are the same, and all count.`;
      findings.add({ code: 'overlap', message, account, blocking: true });
    }
    if (expected === undefined) continue;
    const message = `The opening balance of ${place} is ${opening}, but after ${statements[at - 1]?.place} it should be ${expected}. A statement between them may be missing.`;
    report('closing-balance', message);
  }

  const { entries } = history;
  const days = [...statements.flatMap(({ first, last }) => [first, last]), ...entries.map(({ date }) => date)];
  const sorted = days.filter((day) => day !== '').sort();
  const latest = statements.reduce<Placed | undefined>((a, b) => (a && a.last > b.last ? a : b), undefined);
  return {
    account,
    name: given.find(({ accountName }) => accountName)?.accountName,
    entries,
    from: statements[0]?.from && sorted[0],
    to: latest?.to && sorted.at(-1),
    opening: statements[0]?.opening,
    closing: latest?.closing && history.balance,
  };
}
