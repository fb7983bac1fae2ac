import { addAmounts, type Balance, type StatedBalances } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { groupBy } from '../table/group-by.js';
import type { Joining } from './joined-format.js';
import { countedTotal, type Entry, joinAccount, type Run, runOf, totalOf } from './one-account.js';
import { markedJournals, type Signal, type Surveyed } from './survey.js';

const amountOn = (account: string, balances: readonly Balance[] | undefined): string | undefined =>
  balances?.find((balance) => balance.account === account)?.amount;

async function runsIn(file: Surveyed, signal: Signal): Promise<{ account: string; run: Run }[]> {
  const entries: Entry[] = [];
  for await (const [{ lines }, mark] of markedJournals(file, signal))
    if (lines[0]) entries.push({ account: lines[0].account, mark, amount: totalOf(lines) });
  const opening = file.summary.statedBalances?.opening ?? file.summary.openingBalances ?? [];
  const byAccount = groupBy(entries, ({ account }) => account);
  const accounts = new Set([...byAccount.keys(), ...opening.map(({ account }) => account)]);
  return [...accounts].map((account) => ({
    account,
    run: runOf(file, byAccount.get(account) ?? [], amountOn(account, opening)),
  }));
}

/** Bank statements as one, account by account. */
export async function joinStatements(files: readonly Surveyed[], findings: Findings, signal: Signal): Promise<Joining> {
  const all = [];
  for (const file of files) all.push(...(await runsIn(file, signal)));
  const opening: Balance[] = [];
  const closing: Balance[] = [];
  for (const [account, found] of groupBy(all, (one) => one.account)) {
    const runs = found.map(({ run }) => run);
    const opens = joinAccount(account, runs, findings);
    const latest = runs.filter(({ file }) => file.end === runs.at(-1)?.file.end);
    const stated = latest.flatMap(({ file }) => amountOn(account, file.summary.statedBalances?.closing) ?? []);
    const reached = opens && addAmounts(opens, countedTotal(runs));
    const closes = stated.find((amount) => amount === reached) ?? stated.at(-1);
    if (opens) opening.push({ account, amount: opens });
    if (closes) closing.push({ account, amount: closes });
    if (!reached || !closes || reached === closes) continue;
    const message = `Account ${account} closes at ${closes} in ${quoted(latest.at(-1)?.name ?? '')}, but the first opening balance and the entries of all files give ${reached}.`;
    findings.add({ code: 'closing-balance', message, account });
  }

  const [from] = files.flatMap(({ summary, first }) => summary.statedBalances?.from ?? (first || [])).sort();
  const ends = files.flatMap(({ summary, last }) => summary.statedBalances?.to ?? (last || [])).sort();
  const statedBalances: StatedBalances = compact({
    from,
    to: ends.at(-1),
    opening: opening.length > 0 ? opening : undefined,
    closing: closing.length > 0 ? closing : undefined,
  });
  return { files, statedBalances, openingBalances: opening.map((balance) => compact({ ...balance, date: from })) };
}
