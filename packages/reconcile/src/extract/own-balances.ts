import type { Balance, CallOptions, Finding, Journal, JournalFilter, Ledger } from '@crossledger/core';
import { comparePeriods } from '@crossledger/core';
import { sumJournals } from '@crossledger/core/adapter';
import { gapOf, keysOfBoth } from '../sides.js';
import { ifReadable } from './catalogue.js';

export type Range = Pick<JournalFilter, 'from' | 'to'>;

export const isWithin = ({ from, to }: Range, date: string): boolean => (!from || date >= from) && (!to || date <= to);

async function mismatches(own: readonly Balance[], journals: readonly Journal[]): Promise<Finding[]> {
  const byAccount = (balances: readonly Balance[]): Map<string, string> =>
    new Map(balances.map((one) => [one.account, one.amount]));
  const sides = { left: byAccount(own), right: byAccount(await sumJournals(journals)) };
  return keysOfBoth(sides).flatMap((account) => {
    const { left, right, difference } = gapOf(sides.left.get(account), sides.right.get(account));
    const message = `The system gives ${left} for account ${account}, but the lines that were read give ${right}.`;
    return difference === '0.00' ? [] : { code: 'balance-mismatch', message, account };
  });
}

/** For a system whose figures go by period: the periods that lie within the range. */
async function checkPeriods(
  ledger: Ledger,
  range: Range,
  journals: readonly Journal[],
  call: CallOptions,
): Promise<Finding[] | undefined> {
  const periods = (await ifReadable(ledger, 'periods', () => ledger.periods(call)))
    .filter(
      ({ start, end, number }) =>
        start && end && number > 0 && number < 55 && isWithin(range, start) && isWithin(range, end),
    )
    .sort(comparePeriods);
  const [fromPeriod, toPeriod] = [periods[0], periods.at(-1)];
  if (fromPeriod === undefined || toPeriod === undefined) return undefined;
  const filter = { fromPeriod, toPeriod, ...call };
  const own = await ledger.balances(filter);
  const inPeriods = journals.filter(
    ({ period }) => period && comparePeriods(fromPeriod, period) <= 0 && comparePeriods(period, toPeriod) <= 0,
  );
  if ((await mismatches(own, inPeriods)).length === 0) return [];

  // A journal can be dated outside its period, and was then rightly not read.
  for await (const journal of ledger.journals(filter)) if (!isWithin(range, journal.date)) inPeriods.push(journal);
  return mismatches(own, inPeriods);
}

/** Where the journals of a range do not give the system's own balances. Nothing when it has none to check against. */
export async function checkOwnBalances(
  ledger: Ledger,
  range: Range,
  journals: readonly Journal[],
  call: CallOptions,
): Promise<Finding[] | undefined> {
  const { read, filters } = ledger.capabilities;
  if (!read.includes('balances') || filters.balances.length === 0) return undefined;
  if (!(range.from ?? range.to) || filters.balances.includes('date'))
    return mismatches(await ledger.balances({ ...range, ...call }), journals);
  return filters.balances.includes('period') ? checkPeriods(ledger, range, journals, call) : undefined;
}
