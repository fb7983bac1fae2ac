import { compareAmounts, sumAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { sizeOf } from '../explain/size.js';
import type { Absorbed, Difference, Match, Report } from '../report.js';
import { accountDifferences, type Balances, openingDifferences } from './balance-differences.js';

type Tolerant = Balances & Pick<Report, 'matches'>;

const isAbsorbedAmount = ({ tolerated, amount }: Difference): boolean => tolerated === true && amount !== undefined;

function absorbedBy(report: Tolerant): Absorbed | undefined {
  const settled = report.matches.filter(({ status, differences }) => status === 'matched' && differences.length > 0);
  const inEntries = settled
    .map(({ differences }) => differences.filter(isAbsorbedAmount))
    .filter((one) => one.length > 0);
  const inAccounts = [...openingDifferences(report), ...[...accountDifferences(report).values()].flat()].filter(
    isAbsorbedAmount,
  );
  const entries = inEntries.length + new Set(inAccounts.map(({ account }) => account)).size;
  const dates = settled.filter(({ differences }) => differences.some(({ kind }) => kind === 'date')).length;
  return entries + dates === 0
    ? undefined
    : { amount: sumAmounts([...inEntries, inAccounts].map(sizeOf)), entries, dates };
}

function withoutTolerance(match: Match): Match {
  if (!match.differences.some(isAbsorbedAmount)) return match;
  return {
    ...match,
    status: match.status === 'matched' ? 'different' : match.status,
    differences: match.differences.map((one) =>
      isAbsorbedAmount(one) ? compact({ ...one, tolerated: undefined }) : one,
    ),
  };
}

/** Adds up what the tolerances absorb. Past the limit nothing tells which amounts are too many, so all are open. */
export function applyToleranceTotal(report: Tolerant): Pick<Report, 'matches' | 'absorbed'> {
  const { toleranceTotal } = report.options;
  const absorbed = report.absorbed?.overLimit ? report.absorbed : absorbedBy(report);
  if (!absorbed || toleranceTotal === undefined || compareAmounts(absorbed.amount, toleranceTotal) <= 0) {
    return { matches: report.matches, absorbed };
  }
  return { matches: report.matches.map(withoutTolerance), absorbed: { ...absorbed, overLimit: true } };
}
