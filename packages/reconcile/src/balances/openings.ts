import type { Balance, Journal } from '@crossledger/core';
import type { Books } from '../extract/books.js';
import { isWithin } from '../extract/own-balances.js';
import { linesOf, netKey, netOf } from '../net.js';
import type { Settings, Sides } from '../report.js';
import { bothSides, opposite, SIDES } from '../sides.js';

export interface Openings {
  /** Absent when only one side has any. */
  readonly balances: Sides<readonly Balance[]> | undefined;
  /** The journals that stand for one side's opening balances. They are no movements. */
  readonly journals: Sides<ReadonlySet<Journal>>;
}

const isOpening = ({ kind, period }: Journal): boolean => kind === 'opening' || period?.number === 0;

/** A file keeps opening balances apart from its journals, and an ERP books them as one. Either compares with either. */
export function findOpenings(books: Sides<Books>, settings: Settings): Openings {
  const booked = bothSides((side): Journal[] => {
    const [own, other] = [books[side], books[opposite(side)]];
    if (own.opening.length > 0 || other.opening.length === 0 || other.journals.some(isOpening)) return [];
    const inRange = own.journals.filter(({ date }) => isWithin(settings, date));
    const marked = inRange.filter(isOpening);
    if (marked.length > 0) return marked;
    const wanted = netOf(other.opening);
    const isCopy = ({ lines }: Journal): boolean =>
      lines.length >= wanted.size && wanted.has(lines[0]?.account ?? '') && netKey(netOf(lines)) === netKey(wanted);
    return other.journals.some(isCopy) ? [] : inRange.filter(isCopy).slice(0, 1);
  });
  const balances = bothSides((side) => [...books[side].opening, ...linesOf(booked[side])]);
  const isAsked = settings.broughtForward && settings.from !== undefined;
  return {
    balances: isAsked || SIDES.every((side) => balances[side].length > 0) ? balances : undefined,
    journals: bothSides((side) => new Set(booked[side])),
  };
}
