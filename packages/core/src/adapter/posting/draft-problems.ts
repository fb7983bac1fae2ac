import { absAmount, sumAmounts } from '../../amounts/amount.js';
import { roundAmount } from '../../amounts/rounding.js';
import type { Problem } from '../../errors.js';
import type { JournalDraft, Line } from '../../model/journal.js';
import type { Period } from '../../model/master-data.js';
import type { DimensionRef, PartyRef } from '../../model/values.js';
import { comparePeriods, formatPeriod, periodOfDate } from '../../periods.js';
import { liftMarker } from './marker.js';

/** What the target knows. A kind of code without a test here is not checked. */
export interface KnownCodes {
  readonly currency?: string;
  readonly account?: (code: string) => boolean;
  readonly daybook?: (code: string) => boolean;
  readonly taxCode?: (code: string) => boolean;
  readonly party?: (party: PartyRef) => boolean;
  readonly dimension?: (dimension: DimensionRef) => boolean;
}

// What XML 1.0 cannot carry: most control characters, two non-characters, and halves of surrogate pairs.
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** The first character of a text that XML cannot carry, as `U+0000`. */
export function unwritableCharacter(text: string): string | undefined {
  const found = UNWRITABLE.exec(text)?.[0].codePointAt(0);
  return found === undefined ? undefined : `U+${found.toString(16).toUpperCase().padStart(4, '0')}`;
}

function* textProblems(texts: Pick<Line, 'description' | 'reference'>, at: string): Generator<Problem> {
  for (const name of ['description', 'reference'] as const) {
    const text = texts[name] ?? '';
    const field = at + name;
    const character = unwritableCharacter(text);
    if (character) yield { code: 'invalid-text', field, message: `The text holds the control character ${character}.` };
    if (liftMarker(text.trim()).marker) {
      yield {
        code: 'invalid-text',
        field,
        message: 'The text starts like a posting marker, and would be read as one.',
      };
    }
  }
}

function unknown(kind: string, field: string, what: string): Problem {
  return { code: `unknown-${kind}`, field, message: `The target has no ${what}.` };
}

function* lineProblems(line: Line, at: string, known: KnownCodes): Generator<Problem> {
  const { account, amount, party, tax, dimensions = [] } = line;
  if (roundAmount(amount) !== amount) {
    yield { code: 'too-precise', field: `${at}amount`, message: `${amount} has more than two decimals.` };
  }
  if (known.account?.(account) === false) yield unknown('account', `${at}account`, `account ${account}`);
  if (party && known.party?.(party) === false) yield unknown('party', `${at}party`, `${party.role} ${party.code}`);
  if (tax?.code && known.taxCode?.(tax.code) === false) yield unknown('tax-code', `${at}tax`, `tax code ${tax.code}`);
  for (const [i, dimension] of dimensions.entries()) {
    if (known.dimension?.(dimension) !== false) continue;
    yield unknown('dimension', `${at}dimensions[${i}]`, `${dimension.type} ${dimension.code}`);
  }
  yield* textProblems(line, at);
}

/** Every reason to refuse a draft that holds on all ledgers. See `periodProblems` for its period. */
export function draftProblems(draft: JournalDraft, known: KnownCodes): Problem[] {
  const { lines, daybook, currency } = draft;
  const problems = [...textProblems(draft, '')];
  if (draft.status === 'void')
    problems.push({ code: 'invalid', field: 'status', message: 'A void journal is not posted.' });
  if (lines.length === 0) problems.push({ code: 'no-lines', field: 'lines', message: 'The journal has no lines.' });

  const gap = sumAmounts(lines.map((line) => line.amount));
  if (gap !== '0.00') {
    const message = `The journal does not balance: ${absAmount(gap)} too much ${gap.startsWith('-') ? 'credit' : 'debit'}.`;
    problems.push({ code: 'unbalanced', field: 'lines', message });
  }
  // A journal may name its foreign currency when each line shows that its `amount` is not in that currency.
  const namesForeign = lines.every((line) => line.foreign?.currency === currency);
  if (currency && known.currency && currency !== known.currency && !namesForeign) {
    const message = `The amounts are in ${currency}, and the target's books in ${known.currency}.`;
    problems.push({ code: 'other-currency', field: 'currency', message });
  }
  if (daybook && known.daybook?.(daybook) === false) problems.push(unknown('daybook', 'daybook', `daybook ${daybook}`));
  return problems.concat(lines.flatMap((line, i) => [...lineProblems(line, `lines[${i}].`, known)]));
}

/** The period that a draft names, or else the one that its date falls in. */
export function periodOfDraft(
  { date, period }: Pick<JournalDraft, 'date' | 'period'>,
  periods: readonly Period[],
): Period | undefined {
  return period ? periods.find((other) => comparePeriods(other, period) === 0) : periodOfDate(periods, date);
}

/** Why a draft's period cannot be posted to: it is missing or closed. */
export function periodProblems(draft: Pick<JournalDraft, 'date' | 'period'>, periods: readonly Period[]): Problem[] {
  const field = draft.period ? 'period' : 'date';
  const period = periodOfDraft(draft, periods);
  if (period === undefined) {
    return [
      unknown('period', field, draft.period ? `period ${formatPeriod(draft.period)}` : `period for ${draft.date}`),
    ];
  }
  if (period.status === 'closed') {
    return [{ code: 'period-closed', field, message: `Period ${formatPeriod(period)} is closed.` }];
  }
  if (period.closedThrough !== undefined && draft.date <= period.closedThrough) {
    return [{ code: 'period-closed', field: 'date', message: `The books are closed through ${period.closedThrough}.` }];
  }
  return [];
}
