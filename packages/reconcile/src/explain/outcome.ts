import type { Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Scope } from '../align/scope.js';
import { areInOneYear } from '../align/years.js';
import { areInOneMonth, byDay } from '../days.js';
import { linesOf } from '../net.js';
import { textsOf } from '../pair/texts.js';
import { statusOf } from '../plain.js';
import type { Entries, Pairing, Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import type { Difference, Match, Sides } from '../report.js';
import { bothSides, opposite, SIDES } from '../sides.js';
import { amountDifferences } from './amounts.js';
import { dateDifferences, differencesBetween, gapsAs, periodDifferences, reversalDifferences } from './differences.js';
import { labelDifferences } from './labels.js';
import { explainRemainder } from './remainders.js';

const NONE: readonly never[] = Object.freeze([]);
const SHOWN_TEXTS = 3;

const journalsOf = (entries: Entries): Sides<Journal[]> =>
  bothSides((side) => entries[side].map(({ journal }) => journal));

function areTwins({ left, right }: Entries, scope: Scope): boolean {
  const a = left[0];
  const b = right[0];
  if (!a || !b || left.length + right.length > 2) return false;
  return a.day === b.day && a.money === b.money && a.labels === b.labels && scope.arePeriodsInStep(a.period, b.period);
}

/** Whether the dates differ only as they must, because one side has a summary or several legs. */
function hasExpectedDates(pairing: Pairing, pool: Pool, { yearStarts }: Scope): boolean {
  const members = pool.unfolded(pairing);
  const all = [...members.left, ...members.right].sort(byDay);
  if (!areInOneYear(all[0]?.date ?? '', all.at(-1)?.date ?? '', yearStarts)) return false;
  const spansOther = (side: keyof Entries): boolean => {
    const legs = members[side].toSorted(byDay);
    const isFolded = members[side].length > pairing[side].length;
    return (
      isFolded &&
      pairing[opposite(side)].every(({ day }) => (legs[0]?.day ?? day) <= day && day <= (legs.at(-1)?.day ?? day))
    );
  };
  return pairing.coversDates === true || SIDES.some(spansOther);
}

function differencesIn(pairing: Pairing, pool: Pool, scope: Scope): Pick<Match, 'differences' | 'remainderOf'> {
  const { rule, summary } = pairing;
  const journals = journalsOf(pairing);
  const lines = bothSides((side) => linesOf(journals[side]));
  if (rule === 'corrected') return { differences: amountDifferences(lines, scope) };
  if (rule === 'reversal') return { differences: reversalDifferences(journals, scope) };
  const isShaped =
    summary !== undefined ||
    pairing.coversDates ||
    SIDES.some((side) => pairing[side].some((one) => pool.folded.has(one)));
  if (!isShaped) return { differences: differencesBetween(journals, scope) };

  const all = [...pairing.left, ...pairing.right];
  const isOneMonth = all.every((entry) => all[0] && areInOneMonth(entry, all[0]));
  const expected = isOneMonth ? periodDifferences(journals, scope) : [];
  const timing = hasExpectedDates(pairing, pool, scope) ? expected : dateDifferences(journals, scope);
  const amounts = amountDifferences(lines, scope);
  const whole = summary && pairing[summary][0];
  if (whole && amounts.length > 0 && all.length > 2) {
    const explained = explainRemainder(whole, pairing[opposite(whole.side)], amounts);
    const isTolerated = amounts.every(({ tolerated }) => tolerated);
    const labels = isTolerated ? labelDifferences(lines, scope, summary) : [];
    return { ...explained, differences: [...explained.differences, ...timing, ...labels] };
  }
  return { differences: [...amounts, ...timing, ...labelDifferences(lines, scope, summary)] };
}

function doubtsOn(pairing: Pairing): Difference[] {
  const reference = (side: keyof Entries): string =>
    pairing[side][0]?.journal.reference ?? pairing[side][0]?.opened.reference ?? '';
  const texts = (side: keyof Entries): string =>
    [...new Set(pairing[side].flatMap(({ journal }) => textsOf(journal)))].slice(0, SHOWN_TEXTS).join('; ');
  return [
    ...(pairing.referencesDiffer ? [{ kind: 'reference' as const, ...bothSides(reference) }] : []),
    ...(pairing.textsDiffer ? [{ kind: 'description' as const, ...bothSides(texts) }] : []),
  ];
}

/** The match of two equal journals. That is nearly every pairing, so it is made by the shortest way. */
export function twinMatch(pairing: Pairing, { folded }: Pool, scope: Scope): Match | undefined {
  const { rule, sure } = pairing;
  const a = pairing.left[0];
  const b = pairing.right[0];
  if (!a?.inRange || !b || !sure || rule === 'corrected') return undefined;
  if (!(pairing.areCopies && scope.periodShift === 0) && !areTwins(pairing, scope)) return undefined;
  if (folded.size > 0 && (folded.has(a) || folded.has(b))) return undefined;
  return { left: [a.id], right: [b.id], status: 'matched', rule, differences: NONE };
}

/** Explains a pairing. Nothing for one that lies wholly outside the range. */
export function toMatch(pairing: Pairing, pool: Pool, scope: Scope): Match | undefined {
  const { left, right, sure } = pairing;
  const members = pool.unfolded(pairing);
  const isInside = ({ inRange }: Entry): boolean => inRange;
  if (!left.some(isInside) && !right.some(isInside)) return undefined;
  const idsOf = (entries: Entries): Sides<string[]> => {
    const own = pool.unfolded(entries);
    return { left: own.left.map(({ id }) => id), right: own.right.map(({ id }) => id) };
  };
  const rule = members === pairing || pairing.rule === 'corrected' ? pairing.rule : 'interim';
  if (sure && rule !== 'corrected' && areTwins(pairing, scope)) {
    const ids = idsOf(pairing);
    return { left: ids.left, right: ids.right, status: 'matched', rule, differences: NONE };
  }

  const alternatives = pairing.alternatives && idsOf(pairing.alternatives);
  if (!left.every(isInside) || !right.every(isInside)) {
    const inside = bothSides((side) => pairing[side].filter(isInside));
    const timing = dateDifferences(journalsOf(pairing), { ...scope, dateTolerance: 0 });
    return compact({
      ...idsOf(inside),
      status: sure ? 'different' : 'suggested',
      rule,
      differences: [...gapsAs('cut-off', journalsOf(inside)), ...timing],
      outside: idsOf(bothSides((side) => pairing[side].filter((entry) => !entry.inRange))),
      alternatives,
    });
  }
  const { remainderOf, ...found } = differencesIn(pairing, pool, scope);
  const differences = [...found.differences, ...doubtsOn(pairing)];
  // Where nothing counts as a difference, and there is no other choice, a person has nothing to decide.
  const isHarmless = differences.length === 0 || (!alternatives && differences.every(({ tolerated }) => tolerated));
  const isSettled = sure || (isHarmless && pairing.rule !== 'group');
  return compact({
    ...idsOf(pairing),
    status: isSettled ? statusOf(differences) : 'suggested',
    rule,
    differences,
    remainderOf,
    alternatives: isSettled ? undefined : alternatives,
  });
}
