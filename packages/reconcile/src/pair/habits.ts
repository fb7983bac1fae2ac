import type { Pool } from '../pool.js';
import { byNumberWithin, byReference, haveOwnReferences, keptNumbers, type NameOf } from './names.js';
import { shareReferences } from './references.js';

/** What the first, surest pairs show of how the two systems book. */
export interface Habits {
  readonly window: number;
  readonly shareReferences: boolean;
  /** Paired entries mostly have the same text, so two different texts speak against a pair. */
  readonly shareTexts: boolean;
  /** The ways in which a reference is found on the other side, the surest first. */
  readonly references: readonly NameOf[];
  readonly number: NameOf | undefined;
}

/** So many days of moved dates would cross a month's end several times, if nothing kept them from it. */
const TELLING_DAYS = 150;
const MOST_CROSSING = 0.02;

const shareTexts = ({ counts }: Pool): boolean => counts.sameText >= counts.otherText;

/** Whether one side dates entries differently, but keeps them in their month. */
export function keepMonths({ counts: { moved, crossing, daysMoved } }: Pool): boolean {
  return daysMoved >= TELLING_DAYS && crossing <= MOST_CROSSING * moved;
}

export function habitsOf(pool: Pool, window: number): Habits {
  const areOwn = haveOwnReferences(pool);
  return {
    window,
    shareReferences: !areOwn && shareReferences(pool),
    shareTexts: shareTexts(pool),
    references: areOwn ? [byReference] : [byReference, byNumberWithin(pool)],
    number: keptNumbers(pool),
  };
}

/** The same, after more pairs have been found. */
export const withTextsOf = (pool: Pool, habits: Habits): Habits => ({ ...habits, shareTexts: shareTexts(pool) });
