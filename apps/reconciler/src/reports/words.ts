import type { Decision, Difference, DifferenceKind, OpenPoint, Report, Rule } from '@crossledger/reconcile';
import { money } from '../terminal/text.js';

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
  'cut-off': 'Cut-off',
  date: 'Other date',
  period: 'Other period',
  party: 'Other party',
  dimension: 'Other dimension',
  reference: 'Other reference',
  'opening-balance': 'Opening balance',
};

export const RULE_WORDS: Readonly<Record<Rule, string>> = {
  marker: 'Crossledger posted one from the other',
  identical: 'The same date and amounts',
  'same-reference': 'The same reference or number',
  'date-window': 'The same amounts on nearby dates',
  group: 'Several entries add up to one',
  'near-miss': 'Alike in all but a detail',
  'opening-balance': "It holds the other side's opening balances",
  corrected: 'With the correction that was posted for it',
  ignored: 'The mapping ignores it',
  'by-hand': 'Linked by hand',
};

export const FIELD_NAMES: Readonly<Record<string, string>> = {
  period: 'periods',
  'line.party': 'parties',
  'line.dimensions': 'dimensions',
  'line.tax': 'tax labels',
  'line.foreign': 'foreign amounts',
  openingBalances: 'opening balances',
  openItems: 'open items',
};

/** What is the matter, in a few words. */
export function headline({ status, kinds, left, copyOf }: OpenPoint, report: Report): string {
  if (status === 'unmatched') {
    const side = left.length > 0 ? 'left' : 'right';
    return `${copyOf === undefined ? 'Only in' : `Duplicate of ${copyOf} in`} ${report[side].name ?? side}`;
  }
  const what = kinds.map((kind) => KIND_WORDS[kind]).join(', ') || 'No difference';
  return status === 'different' || (status === 'matched' && kinds.length === 0)
    ? what
    : `${what} (${status === 'matched' ? 'tolerated' : status})`;
}

export function describeDifference({ kind, account, amount, left, right }: Difference): string {
  const where = amount === undefined ? kind + (account ? ` on ${account}` : '') : `account ${account}`;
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

export function describeLapse(decision: Decision): string {
  const ids = [...decision.left, ...decision.right].slice(0, 4).join(', ') || 'the opening balances';
  return `A decision on ${ids} has lapsed, because the books have changed. It was: ${describeDecision(decision)}`;
}
