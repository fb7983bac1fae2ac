import { type AccountStatement, openPoints, type Report } from '@crossledger/reconcile';
import { count, inCurrency, listed } from './text.js';
import { accountLabel } from './words.js';

// The verdict's words where single accounts were compared.

const MOST_NAMED = 3;

const itemsOf = ({ statements = [] }: Report): AccountStatement['items'] => statements.flatMap(({ items }) => items);

function subjectOf({ statements = [], balances }: Report): string {
  if (statements.length > MOST_NAMED) return `The ${statements.length} accounts`;
  return `${statements.length > 1 ? 'Accounts' : 'Account'} ${listed(balances.map(({ account, mappedFrom }) => accountLabel(account, mappedFrom)))}`;
}

const isPlural = ({ statements = [] }: Report): boolean => statements.length > 1;

function againstWhat({ statements: [first] = [] }: Report): string {
  return `${first?.bank ? ' with the bank' : ''}${first?.date ? ` at ${first.date}` : ''}`;
}

/** All that is open is under way from one side to the other. */
export function isOnlyInTransit(report: Report): boolean {
  const inTransit = new Set(itemsOf(report).flatMap(({ group, key }) => (group === 'in-transit' ? key : [])));
  return (
    inTransit.size > 0 && openPoints(report).every(({ status, key }) => status === 'matched' || inTransit.has(key))
  );
}

export function whichAccountsAgree(report: Report, onlyMovements: boolean): string {
  const subject = subjectOf(report);
  if (onlyMovements)
    return `Only the movements on ${subject.replace(/^\w/, (letter) => letter.toLowerCase())} agree${againstWhat(report)}`;
  return `${subject} ${isPlural(report) ? 'agree' : 'agrees'}${againstWhat(report)}`;
}

export function whichAccountsDiffer(report: Report, figures: 'balances' | 'movements'): string {
  const subject = subjectOf(report);
  const inTransit = itemsOf(report).filter(({ group }) => group === 'in-transit').length;
  const gap =
    report.gap === '0.00' ? `The ${figures} are equal` : `The ${figures} differ by ${inCurrency(report.gap, report)}`;
  if (isOnlyInTransit(report))
    return `${subject} ${isPlural(report) ? 'are' : 'is'} reconciled${againstWhat(report)}, but for ${count(inTransit, 'item')} in transit. ${gap}.`;
  const others = openPoints(report).filter(({ status }) => status !== 'matched').length - inTransit;
  const open = listed([
    ...(inTransit > 0 ? [`${count(inTransit, 'item')} in transit`] : []),
    `${count(others, 'item')} to look into`,
  ]);
  return `${subject} ${isPlural(report) ? 'do' : 'does'} not agree${againstWhat(report)}. ${gap}, with ${open}.`;
}
