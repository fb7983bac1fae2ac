import { type Balance, type Finding, type Journal, type Ledger, type Line, negateAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { grouped, sampled } from '../grouped.js';
import { minus } from '../read/hashes.js';
import type { Sides } from '../sides.js';

export const LOOKS_MIRRORED: Finding = {
  code: 'looks-mirrored',
  message: "Most entries have the opposite sign on the other side, as between two companies' books.",
};

const SAMPLE = 1000;
const NEAR_DAYS = 5;
const FEWEST_MIRRORED = 2;

interface Dated {
  readonly day: number;
  readonly money: number;
}

/** Whether most entries are on the other side within a few days with the opposite sign, and nearer than with their own. */
export function looksMirrored({ left, right }: Sides<readonly Dated[]>): boolean {
  const [few, many] = left.length <= right.length ? [left, right] : [right, left];
  const sample = sampled(few, SAMPLE).filter(({ money }) => money !== 0);
  const wanted = new Set(sample.flatMap(({ money }) => [money, minus(0, money)]));
  const theirs = grouped(many, ({ money }) => (wanted.has(money) ? money : undefined));
  const lagTo = (day: number, money: number): number =>
    (theirs.get(money) ?? []).reduce((least, other) => Math.min(least, Math.abs(other.day - day)), NEAR_DAYS + 1);
  const lags = sample.map(({ day, money }) => ({ straight: lagTo(day, money), mirrored: lagTo(day, minus(0, money)) }));
  const straight = lags.filter((lag) => lag.straight <= Math.min(lag.mirrored, NEAR_DAYS)).length;
  const mirrored = lags.filter((lag) => lag.mirrored < lag.straight).length;
  return mirrored >= FEWEST_MIRRORED && 2 * mirrored > sample.length && mirrored > 2 * straight;
}

const turned = <T extends { readonly amount?: string | undefined }>(value: T): T =>
  value.amount === undefined ? value : { ...value, amount: negateAmount(value.amount) };

const turnedLine = (line: Line): Line =>
  compact({
    ...turned(line),
    dimensions: line.dimensions?.map(turned),
    tax: line.tax && turned(line.tax),
    foreign: line.foreign && turned(line.foreign),
  });

const turnedAll = <T extends Balance>(balances: readonly T[] | undefined): T[] | undefined => balances?.map(turned);

/** The same books with every sign turned. */
export function mirroredLedger(ledger: Ledger): Ledger {
  const { openingBalances, statedBalances, findings } = ledger;
  return {
    capabilities: ledger.capabilities,
    company: (call) => ledger.company(call),
    accounts: (call) => ledger.accounts(call),
    parties: (call) => ledger.parties(call),
    dimensions: (call) => ledger.dimensions(call),
    periods: (call) => ledger.periods(call),
    daybooks: (call) => ledger.daybooks(call),
    taxCodes: (call) => ledger.taxCodes(call),
    changes: (cursor, call) => ledger.changes(cursor, call),
    async *journals(filter): AsyncGenerator<Journal> {
      for await (const journal of ledger.journals(filter)) yield { ...journal, lines: journal.lines.map(turnedLine) };
    },
    balances: async (filter) => (await ledger.balances(filter)).map(turned),
    openItems: async (filter) =>
      (await ledger.openItems(filter)).map((item) => ({ ...turned(item), openAmount: negateAmount(item.openAmount) })),
    ...(findings && { findings: findings.bind(ledger) }),
    ...(openingBalances && { openingBalances: async (call) => (await openingBalances.call(ledger, call)).map(turned) }),
    ...(statedBalances && {
      async statedBalances(call) {
        const stated = await statedBalances.call(ledger, call);
        const [opening, movements, closing] = [stated.opening, stated.movements, stated.closing].map(turnedAll);
        return compact({ ...stated, opening, movements, closing, months: turnedAll(stated.months) });
      },
    }),
  };
}
