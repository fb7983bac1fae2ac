import { createHash } from 'node:crypto';
import { CrossledgerError, type Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { OPENING, pointsWithoutJournals } from '../conclude/balance-differences.js';
import type { Difference, Report } from '../report.js';
import { bothSides, SIDES } from '../sides.js';
import type { Action, Decision } from './decision.js';

export const journalIn = (report: Report, side: 'left' | 'right', id: string): Journal | undefined =>
  Object.hasOwn(report.journals[side], id) ? report.journals[side][id] : undefined;

function contentOf({ date, period, reference, lines }: Journal): unknown {
  const rows = lines.map(({ account, amount, party, dimensions = [], tax, foreign }) =>
    JSON.stringify([
      account,
      amount,
      party?.code,
      dimensions.map(({ type, code }) => `${type} ${code}`).sort(),
      tax?.code,
      foreign?.amount,
    ]),
  );
  return [date, period?.year, period?.number, reference, rows.sort()];
}

type About = Pick<Decision, 'left' | 'right' | 'subject'>;

// A review can have a decision on every account.
const subjects = new WeakMap<Report, ReadonlyMap<string, readonly Difference[]>>();

function contentOfSubject(report: Report, subject = OPENING): unknown[] {
  const known =
    subjects.get(report) ?? new Map(pointsWithoutJournals(report).map((one) => [one.subject, one.differences]));
  subjects.set(report, known);
  return (known.get(subject) ?? []).map(({ account, amount, left, right }) =>
    amount ? [account, amount] : [left, right],
  );
}

/** Nothing when one of the journals is not among those that differ, or the subject agrees. */
export function fingerprintOf(report: Report, ids: About): string | undefined {
  const journals = SIDES.flatMap((side) => ids[side].toSorted().map((id) => journalIn(report, side, id)));
  if (journals.includes(undefined)) return undefined;
  const content =
    journals.length === 0 ? contentOfSubject(report, ids.subject) : journals.map((one) => one && contentOf(one));
  return content.length === 0
    ? undefined
    : createHash('sha256').update(JSON.stringify(content)).digest('base64url').slice(0, 16);
}

/** Makes a decision about journals of a report, or about one of its open points. */
export function decide(report: Report, action: Action, given: About, note?: string): Decision {
  const ids = { ...bothSides((side) => [...new Set(given[side])]), subject: given.subject };
  const fingerprint = fingerprintOf(report, ids);
  if (fingerprint === undefined)
    throw new CrossledgerError(
      'invalid-input',
      'A decision must be about journals that differ or are unmatched in this run.',
    );
  if (action !== 'explain' && ids.left.length + ids.right.length < (action === 'link' ? 2 : 1)) {
    throw new CrossledgerError('invalid-input', 'A link needs at least two journals.');
  }
  const [first] = SIDES.flatMap((side) => journalIn(report, side, ids[side][0] ?? '') ?? []);
  return compact({ action, ...ids, note: note || undefined, fingerprint, date: first?.date });
}
