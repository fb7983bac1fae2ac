import { type CallOptions, CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { grouped, sampled, tallied } from '../../grouped.js';
import { dayOf } from '../../read/entry.js';
import { opposite, type Side, type Sides } from '../../sides.js';
import type { Outline } from './choice.js';

const NEAR_DAYS = 10;
/** An account fits when it has this share of the statement's lines, and twice as many as any other. */
const FITTING_SHARE = 0.3;
const SAMPLE = 500;
const MOST_CANDIDATES = 3;

interface Dated {
  readonly account: string;
  readonly amount: string;
  readonly date: string;
  readonly day: number;
}

export interface Proposal {
  readonly accounts: readonly string[];
  readonly notes: readonly Finding[];
}

async function linesIn(ledger: Ledger, filter: CallOptions & { from?: string; to?: string }): Promise<Dated[]> {
  const found: Dated[] = [];
  for await (const { date, lines } of ledger.journals(filter))
    for (const { account, amount } of lines) found.push({ account, amount, date, day: dayOf(date) });
  return found;
}

/** For each account, how many of the wanted lines it has on a nearby day. The likeliest comes first. */
function fitsOf(wanted: readonly Dated[], booked: readonly Dated[]): [account: string, count: number][] {
  const byAmount = grouped(booked, ({ amount }) => amount);
  const accountsWith = ({ amount, day }: Dated): string[] => {
    const near = byAmount.get(amount)?.filter((line) => Math.abs(line.day - day) <= NEAR_DAYS);
    return [...new Set(near?.map(({ account }) => account))];
  };
  return tallied(wanted.flatMap(accountsWith));
}

function noFit(statement: string, books: string, fits: readonly [string, number][], lines: number): CrossledgerError {
  const candidates = fits.slice(0, MOST_CANDIDATES).map(([account, count]) => `${account} has ${count}`);
  const evidence =
    fits.length > 0 ? `Of its ${lines} lines, ${candidates.join(', ')}.` : 'No account has any of its lines.';
  return new CrossledgerError(
    'invalid-input',
    `${statement} is a bank statement, and it is not clear which account of ${books} it belongs to. ${evidence}`,
    { hint: `Name the account, as in --account ${fits[0]?.[0] ?? '1930'}.` },
  );
}

/** Finds the accounts of the books that a statement is about. */
export async function proposeAccounts(
  ledgers: Sides<Ledger>,
  outlines: Sides<Outline>,
  bank: Side,
  call: CallOptions,
): Promise<Proposal> {
  const books = opposite(bank);
  const stated = await linesIn(ledgers[bank], call);
  const dates = stated.map(({ date }) => date).sort();
  const [first, last] = [dates[0], dates.at(-1)];
  if (first === undefined || last === undefined) throw noFit(outlines[bank].name, outlines[books].name, [], 0);
  const range = { from: addDays(first, -NEAR_DAYS), to: addDays(last, NEAR_DAYS) };
  const booked = await linesIn(ledgers[books], { ...range, ...call });

  const found = [...grouped(stated, ({ account }) => account)].map(([own, all]) => {
    const lines = sampled(all, SAMPLE);
    const fits = fitsOf(lines, booked);
    const [[account = '', count = 0] = [], [, second = 0] = []] = fits;
    if (count < FITTING_SHARE * lines.length || count < 2 * second)
      throw noFit(outlines[bank].name, outlines[books].name, fits, lines.length);
    const message = `No account was named. The statement's amounts are on ${account}, so that is compared.`;
    const pair = bank === 'right' ? `${account}=${own}` : `${own}=${account}`;
    return { pair, note: { code: 'account-proposed', message, account } };
  });
  return { accounts: found.map(({ pair }) => pair), notes: found.map(({ note }) => note) };
}
