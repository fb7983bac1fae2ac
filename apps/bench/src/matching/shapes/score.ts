import type { Difference, Match, Report } from '@crossledger/reconcile';
import { negated, netted, type Posting } from './booking.js';
import type { PlantedError } from './errors.js';

export interface Score {
  readonly errors: number;
  /** Errors that at most two open items touch, which together differ by the error's amount. */
  readonly isolated: number;
  /** Open items that isolate no error. */
  readonly falseItems: number;
  /** Matches between the sides that are not mere suggestions. */
  readonly automatic: number;
  /** Of those, the ones in which each member shares an event with the other side. */
  readonly right: number;
}

/** What a score needs of a report. */
export type Outcome = Pick<Report, 'matches' | 'unmatchedReasons'>;
/** The business events that a journal stands for, by its id. */
export type EventsOf = (id: string) => readonly number[];

interface OpenItem {
  readonly ids: readonly string[];
  readonly differences: readonly Difference[];
}

const MOST_ITEMS_PER_ERROR = 2;

const debits = (postings: readonly Posting[]): number =>
  netted(postings).reduce((sum, { cents }) => sum + Math.max(cents, 0), 0);

function openItems({ matches, unmatchedReasons }: Outcome): OpenItem[] {
  return [
    ...matches
      .filter(({ status }) => status !== 'matched')
      .map(({ left, right, differences }) => ({ ids: [...left, ...right], differences })),
    ...unmatchedReasons.map(({ id, differences }) => ({ ids: [id], differences })),
  ];
}

function itemsIsolating({ victim, entered }: PlantedError, items: readonly OpenItem[], eventsOf: EventsOf): OpenItem[] {
  const touching = items.filter(({ ids }) => ids.flatMap(eventsOf).some((event) => victim.events.includes(event)));
  const shown = touching
    .flatMap(({ differences }) => differences)
    .map(({ account = '', amount = '0' }) => ({ account, cents: Math.round(Number(amount) * 100) }));
  const planted = [...entered.flatMap(({ postings }) => postings), ...negated(victim.postings)];
  return touching.length <= MOST_ITEMS_PER_ERROR && debits(shown) === debits(planted) ? touching : [];
}

function isRight({ left, right }: Match, eventsOf: EventsOf): boolean {
  const belong = (ids: readonly string[], others: readonly string[]): boolean => {
    const events = new Set(others.flatMap(eventsOf));
    return ids.every((id) => eventsOf(id).some((event) => events.has(event)));
  };
  return belong(left, right) && belong(right, left);
}

export function score(outcome: Outcome, errors: readonly PlantedError[], eventsOf: EventsOf): Score {
  const items = openItems(outcome);
  const isolating = errors.map((error) => itemsIsolating(error, items, eventsOf));
  const automatic = outcome.matches.filter(
    ({ status, left, right }) => status !== 'suggested' && left.length > 0 && right.length > 0,
  );
  return {
    errors: errors.length,
    isolated: isolating.filter(({ length }) => length > 0).length,
    falseItems: items.length - new Set(isolating.flat()).size,
    automatic: automatic.length,
    right: automatic.filter((match) => isRight(match, eventsOf)).length,
  };
}
