import { type Line, sumAmounts } from '@crossledger/core';
import { badFile, option, quoted } from '../refusals.js';
import { groupBy } from './group-by.js';
import { isNought } from './rough-row.js';

/** A journal's net amount per account. These figures only vote. */
interface Nets {
  readonly line: number;
  readonly nets: readonly (readonly [account: string, net: number])[];
}

type Signs = ReadonlyMap<string, number>;

/** Every choice of signs is tried, so the work doubles with each account. */
const MOST_OPEN_ACCOUNTS = 10;
const MOST_JOURNALS = 2000;
/** One journal that a turned sign would mend is a slip, unless it is this much of the file. */
const LEAST_SHARE = 0.1;

function netsOf(line: number, lines: readonly Line[]): Nets {
  const nets = [...groupBy(lines, ({ account }) => account)].map(([account, own]): [string, number] => [
    account,
    Number(sumAmounts(own.map(({ amount }) => amount))),
  ]);
  return { line, nets: nets.filter(([, net]) => net !== 0) };
}

const balancesWith = ({ nets }: Nets, signOf: (account: string) => number | undefined): boolean =>
  isNought(nets.reduce((sum, [account, net]) => sum + net * (signOf(account) ?? 1), 0));

/** Signs for the journal's accounts that have none yet, under which it balances. */
function solve(journal: Nets, known: Signs): Signs | undefined {
  const open = journal.nets.map(([account]) => account).filter((account) => !known.has(account));
  if (open.length > MOST_OPEN_ACCOUNTS) return undefined;
  for (let turned = 0; turned < 2 ** open.length; turned++) {
    const signs = new Map(open.map((account, i) => [account, (turned >> i) & 1 ? -1 : 1]));
    if (balancesWith(journal, (account) => known.get(account) ?? signs.get(account))) return signs;
  }
  return undefined;
}

/** A sign per account, spread from journal to journal along the accounts that they share. */
function signsThatBalance(journals: readonly Nets[]): Signs {
  const uses = journals.flatMap((journal) => journal.nets.map(([account]) => ({ account, journal })));
  const usesOf = groupBy(uses, ({ account }) => account);
  const known = new Map<string, number>();
  for (const first of journals) {
    const queue = [first];
    for (const journal of queue) {
      for (const [account, sign] of solve(journal, known) ?? []) {
        known.set(account, sign);
        for (const use of usesOf.get(account) ?? []) queue.push(use.journal);
      }
    }
  }
  return known;
}

/**
 * Refuses a column of amounts in which plus is each account's usual side, so that both sales and cash grow with a plus.
 * The journals show which accounts are opposite, but not which of them are the debit ones.
 */
export function refuseNaturalSigns(
  name: string,
  vouchers: Iterable<{ readonly line: number; readonly lines: readonly Line[] }>,
): void {
  const whole: Nets[] = [];
  const broken: Nets[] = [];
  let count = 0;
  for (const { line, lines } of vouchers) {
    count++;
    const list = sumAmounts(lines.map(({ amount }) => amount)) === '0.00' ? whole : broken;
    if (list.length < MOST_JOURNALS) list.push(netsOf(line, lines));
  }
  if (broken.length === 0) return;

  const signs = signsThatBalance([...broken, ...whole].sort((a, b) => a.nets.length - b.nets.length));
  const balances = (journal: Nets): boolean => balancesWith(journal, (account) => signs.get(account));
  const mended = broken.filter(balances);
  const spoilt = whole.filter((journal) => !balances(journal));
  const [example] = mended;
  const isSlip = mended.length === 1 && count * LEAST_SHARE > 1;
  if (example === undefined || isSlip || mended.length * 2 < broken.length || spoilt.length * 2 >= mended.length)
    return;

  const accounts = example.nets.map(([account]) => account);
  const [one = '', other = ''] = [1, -1].map((sign) => accounts.find((account) => signs.get(account) === sign));
  throw badFile(
    `${name}, line ${example.line}: the journals balance only if plus is debit on some accounts and credit on others, such as ${quoted(one)} and ${quoted(other)}. Plus seems to be each account's usual side, and the file does not say which side that is.`,
    `Export it with debit and credit columns, or name a column of sides with --column side=HEADER. If plus does mean one side throughout, say so with ${option('plus', 'debit or credit')}.`,
  );
}
