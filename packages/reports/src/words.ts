import type { Journal } from '@crossledger/core';
import type { Decision, Difference, DifferenceKind, OpenPoint, Report, Rule, Side } from '@crossledger/reconcile';
import { money } from './text.js';

const MOST_CODES = 3;

export const KIND_WORDS: Readonly<Record<DifferenceKind, string>> = {
  missing: 'Missing on one side',
  duplicate: 'Duplicate',
  amount: 'Other amount',
  'other-account': 'Other account',
  'reversed-sign': 'Reversed sign',
  'swapped-digits': 'Swapped digits',
  rounding: 'Rounding',
  tax: 'Tax',
  currency: 'Currency',
  fee: 'Fee taken off',
  'cut-off': 'Cut-off',
  date: 'Other date',
  period: 'Other period',
  party: 'Other party',
  dimension: 'Other dimension',
  reference: 'Other reference',
  description: 'Other text',
  'opening-balance': 'Opening balance',
  balance: 'Other balance',
  'closing-balance': 'Declared closing balance',
  'open-item': 'Open items',
};

export const RULE_WORDS: Readonly<Record<Rule, string>> = {
  marker: 'Crossledger posted one from the other',
  identical: 'The same date and amounts',
  'same-reference': 'The same reference or number',
  'date-window': 'The same amounts on nearby dates',
  'same-month': 'The same amounts in the same month',
  group: 'Several entries add up to one',
  interim: 'Through an interim account',
  reversal: 'An entry and its reversal',
  closing: 'It closes the year, and the books are compared before that',
  'near-miss': 'Alike in all but a detail',
  'opening-balance': "It holds the other side's opening balances",
  'brought-forward': 'It is from before the other side begins',
  balances: 'The other side has only balances',
  corrected: 'With the correction that was posted for it',
  ignored: 'The mapping ignores it',
  'by-hand': 'Linked by hand',
};

/** What can be left out beside the aspects in a report's coverage. */
export const FIELD_NAMES: Readonly<Record<string, string>> = { period: 'periods', 'line.foreign': 'foreign amounts' };

/** `4100 → 7230` for what was booked on 4100 and compared as 7230. */
export function accountLabel(account: string, bookedOn: readonly string[] = []): string {
  const codes = [...new Set(bookedOn)].sort();
  if (codes.every((code) => code === account)) return account;
  return `${codes.slice(0, MOST_CODES).join(', ')}${codes.length > MOST_CODES ? ', …' : ''} → ${account}`;
}

/** The accounts that a journal's lines were booked on, before the mapping. */
export function bookedAccounts(report: Report, side: Side, { id, lines }: Journal): readonly string[] {
  const bookedOn = (side === 'left' ? report.bookedOn : report.bookedOnRight) ?? {};
  return (Object.hasOwn(bookedOn, id) && bookedOn[id]) || lines.map(({ account }) => account);
}

/** An account of an open point, under the codes that its left lines were booked on. */
export function accountIn(point: OpenPoint, account: string, report: Report): string {
  if (point.subject) return accountLabel(account, report.balances.find((row) => row.account === account)?.mappedFrom);
  const journals = report.bookedOn ? point.left.flatMap((id) => report.journals.left[id] ?? []) : [];
  const booked = journals.flatMap((journal) =>
    bookedAccounts(report, 'left', journal).filter((_, i) => journal.lines[i]?.account === account),
  );
  return accountLabel(account, booked);
}

const REMAINDER_WORDS: Readonly<Partial<Record<DifferenceKind, (entry: string) => string>>> = {
  missing: (entry) => `lacks ${entry}`,
  duplicate: (entry) => `counts ${entry} twice`,
  'reversed-sign': (entry) => `has ${entry} the wrong way round`,
  'other-account': (entry) => `has ${entry} on another account`,
  'swapped-digits': (entry) => `has ${entry} with two digits swapped`,
};

/** "The summary in new.csv lacks 5 (W705)". */
function describeRemainder(
  kinds: OpenPoint['kinds'],
  ids: NonNullable<OpenPoint['remainderOf']>,
  report: Report,
): string | undefined {
  const [side, summary]: [Side, Side] = ids.left.length > 0 ? ['left', 'right'] : ['right', 'left'];
  const named = ids[side].map((id) => {
    const reference = report.journals[side][id]?.reference;
    return reference ? `${id} (${reference})` : id;
  });
  const words = kinds[0] && REMAINDER_WORDS[kinds[0]];
  return words && `The summary in ${report[summary].name ?? summary} ${words(named.join(' or '))}`;
}

/** A pattern, its money, and what would settle it. */
export function describePattern({ message, amount, remedy }: NonNullable<Report['patterns']>[number]): string {
  const total = amount === '0.00' ? '' : ` They come to ${money(amount)}.`;
  return `${message}${total}${remedy ? ` If that is intended, use ${remedy}.` : ''}`;
}

/** What is the matter, in a few words. */
export function headline({ status, kinds, left, right, copyOf, rule, remainderOf }: OpenPoint, report: Report): string {
  const side = left.length > 0 ? 'left' : 'right';
  const name = report[side].name ?? side;
  if (status === 'unmatched') return `${copyOf === undefined ? 'Only in' : `Duplicate of ${copyOf} in`} ${name}`;
  if (rule === 'reversal')
    return `Booked and reversed in ${name}${status === 'matched' ? '' : `, in different ${kinds.includes('period') ? 'periods' : 'months'}`}`;
  if (rule === 'opening-balance' && report.statements)
    return `Booked after the other side had it${status === 'suggested' ? ' (suggested)' : ''}`;
  if (rule === 'closing') return 'Closes the year';
  if (rule === 'interim' && (left.length === 0 || right.length === 0))
    return `${kinds.includes('duplicate') ? 'Duplicate' : 'Only'} in ${name}, through an interim account`;
  const remainder = remainderOf && describeRemainder(kinds, remainderOf, report);
  if (remainder) return status === 'suggested' ? `${remainder} (suggested)` : remainder;
  const what = kinds.map((kind) => KIND_WORDS[kind]).join(', ') || 'No difference';
  return status === 'different' || (status === 'matched' && kinds.length === 0)
    ? what
    : `${what} (${status === 'matched' ? 'tolerated' : status})`;
}

export function describeDifference(difference: Difference, point: OpenPoint, report: Report): string {
  const { kind, amount, left, right, month } = difference;
  const account = difference.account && accountIn(point, difference.account, report);
  const where =
    amount === undefined
      ? kind.replace('-', ' ') + (account ? ` on ${account}` : '')
      : `account ${account}${month ? ` in ${month}` : ''}`;
  if (amount === undefined) return `${where}: ${left || 'none'} against ${right || 'none'}`;
  return left === undefined
    ? `${where}: ${money(amount)}`
    : `${where}: ${money(left)} against ${money(right ?? '')}, a difference of ${money(amount)}`;
}

export const ACTION_WORDS: Readonly<Record<Decision['action'], string>> = {
  accept: 'Accepted',
  unlink: 'Unlinked',
  link: 'Linked',
  explain: 'Explained',
};

export function describeDecision({ action, author, at, note }: Decision): string {
  return `${ACTION_WORDS[action]}${author ? ` by ${author}` : ''}${at ? ` on ${at.slice(0, 10)}` : ''}${note ? `: ${note}` : ''}`;
}

export const describeSubject = ({ subject = 'opening' }: Decision): string =>
  ({ opening: 'the opening balances', 'open-items': 'the open items' })[subject] ?? subject;

export function describeLapse(decision: Decision): string {
  const ids = [...decision.left, ...decision.right].slice(0, 4).join(', ') || describeSubject(decision);
  return `A decision on ${ids} has lapsed, because the books have changed. It was: ${describeDecision(decision)}`;
}
