import { type Balance, type CalendarDate, CrossledgerError, type StatedBalances } from '@crossledger/core';
import { addDays, compact, endOfMonth } from '@crossledger/core/adapter';
import { balancesOf, netOf } from '../net.js';
import type { Range } from './own-balances.js';

const isFirstOfMonth = (date: CalendarDate): boolean => date.endsWith('-01');
const summed = (balances: readonly Balance[]): Balance[] => balancesOf(netOf(balances));

export const hasOnlyOpening = ({ opening, movements, closing }: StatedBalances): boolean =>
  opening !== undefined && movements === undefined && closing === undefined;

function fromMonths({ opening, months = [] }: StatedBalances, { from, to }: Range): StatedBalances {
  const before = months.filter(({ month }) => from !== undefined && month < from.slice(0, 7));
  const within = months.filter(({ month }) => (!from || month >= from.slice(0, 7)) && (!to || month <= to.slice(0, 7)));
  return compact({
    from,
    to,
    opening: opening && summed([...opening, ...before]),
    movements: summed(within),
    closing: opening && summed([...opening, ...before, ...within]),
    months: within,
  });
}

function ownRange({ from, to, months = [] }: StatedBalances): Range {
  const named = months.map(({ month }) => month).sort();
  const [first, last] = [named[0], named.at(-1)];
  return { from: from ?? (first && `${first}-01`), to: to ?? (last && endOfMonth(`${last}-01`)) };
}

/** What a source without journals can say of a range. It throws when that is nothing. */
export function statedWithin(stated: StatedBalances, { from, to }: Range, name: string): StatedBalances {
  if (hasOnlyOpening(stated)) return compact({ to, closing: stated.opening });
  const own = ownRange(stated);
  const startsLater = from !== undefined && own.from !== undefined && from > own.from;
  const endsSooner = to !== undefined && own.to !== undefined && to < own.to;
  const isPast = from !== undefined && own.to !== undefined && from > own.to;
  const isAhead = to !== undefined && own.from !== undefined && to < own.from;
  if (isAhead && stated.opening && addDays(to, 1) === own.from) return { to, closing: stated.opening };
  if (!isPast && !isAhead) {
    if (!startsLater && !endsSooner) return stated;
    const isWholeMonths = (!startsLater || isFirstOfMonth(from)) && (!endsSooner || to === endOfMonth(to));
    if (stated.months && isWholeMonths) return fromMonths(stated, { from: from ?? own.from, to: to ?? own.to });
    if (!endsSooner && stated.closing) return compact({ to: own.to, closing: stated.closing });
  }
  const covered = own.from ? `${own.from} to ${own.to ?? 'its end'}` : own.to;
  throw new CrossledgerError(
    'invalid-input',
    `${name} has only balances, for ${covered}, and they cannot be worked out for ${from ?? 'the start'} to ${to ?? 'the end'}.`,
    { hint: `Compare books of the same dates${stated.months ? ', or choose a range of whole months' : ''}.` },
  );
}
