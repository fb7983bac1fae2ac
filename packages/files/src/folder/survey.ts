import { createHash } from 'node:crypto';
import { type CalendarDate, type Journal, sumAmounts } from '@crossledger/core';
import type { Summary } from '../format.js';
import type { Member } from './members.js';

const CALLED_OPENING =
  /\b(opening balances?|brought forward|begin(balans|saldo)|openingsbalans|ingående balans|alkusaldot?|avaava tase|tilinavaus|eröffnungsbilanz|saldovortrag|nouveaux?$|inngående balanse|åbningsbalance|primosaldo)/i;

/** What is remembered of a journal, in place of its lines. */
export interface Mark {
  readonly id: string;
  readonly date: CalendarDate;
  readonly year: number;
  readonly daybook: string | undefined;
  readonly number: string | undefined;
  /** A hash of its date, accounts and amounts. */
  readonly money: string;
  /** A hash of its texts and labels. */
  readonly labels: string;
  readonly isOpening: boolean;
  /** Why it is no journal of the joined ledger. */
  leftOut?: 'copy' | 'restated';
}

/** A file after one pass. */
export interface Surveyed extends Member {
  readonly summary: Summary;
  /** In the file's order. */
  readonly marks: readonly Mark[];
  /** Its journals' dates, each empty without journals. A stray date does not move `middle`. */
  readonly first: CalendarDate;
  readonly middle: CalendarDate;
  readonly last: CalendarDate;
  /** The accounts that have lines. */
  readonly accounts: ReadonlySet<string>;
  readonly unbalanced: number;
  readonly digest: string;
}

const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest().toString('latin1', 0, 12);

export const isBalanced = (lines: readonly { readonly amount: string }[]): boolean =>
  sumAmounts(lines.map(({ amount }) => amount)) === '0.00';

function markOf({ id, date, period, daybook, number, kind, description, reference, lines }: Journal): Mark {
  const labels = lines.map((line) =>
    JSON.stringify([
      line.account,
      line.amount,
      line.description ?? description,
      line.reference ?? reference,
      line.party,
      line.dimensions,
      line.tax,
    ]),
  );
  return {
    id,
    date,
    year: period?.year ?? Number(date.slice(0, 4)),
    daybook,
    number,
    money: hashOf([date, lines.map(({ account, amount }) => `${amount} ${account}`).sort()]),
    labels: hashOf([period, description, labels.sort()]),
    isOpening: kind === 'opening' || period?.number === 0 || CALLED_OPENING.test(description ?? ''),
  };
}

export async function summaryOf({ ledger }: Member, signal: AbortSignal | undefined): Promise<Summary> {
  const call = { signal };
  return {
    findings: await ledger.findings(call),
    company: await ledger.company(call),
    accounts: await ledger.accounts(call),
    parties: await ledger.parties(call),
    dimensions: await ledger.dimensions(call),
    periods: await ledger.periods(call),
    daybooks: await ledger.daybooks(call),
    taxCodes: await ledger.taxCodes(call),
    openingBalances: await ledger.openingBalances?.(call),
    statedBalances: await ledger.statedBalances?.(call),
  };
}

export async function survey(member: Member, signal: AbortSignal | undefined): Promise<Surveyed> {
  const marks: Mark[] = [];
  const accounts = new Set<string>();
  const digest = createHash('sha256');
  let unbalanced = 0;
  // In JSON the id is the source's own, and names a journal as a number does elsewhere.
  const hasOwnIds = member.ledger.format.endsWith('json');
  for await (const journal of member.ledger.journals({ signal })) {
    const mark = markOf(hasOwnIds ? { number: journal.id, ...journal } : journal);
    marks.push(mark);
    digest.update(mark.id + mark.money + mark.labels);
    for (const { account } of journal.lines) accounts.add(account);
    if (!isBalanced(journal.lines)) unbalanced++;
  }
  const dates = marks.map(({ date }) => date).sort();
  const [first = '', middle = '', last = ''] = [dates[0], dates[dates.length >> 1], dates.at(-1)];
  const summary = await summaryOf(member, signal);
  digest.update(JSON.stringify([summary.openingBalances, summary.accounts]));
  return { ...member, summary, marks, first, middle, last, accounts, unbalanced, digest: digest.digest('hex') };
}

/** Oldest first, by content alone. An earlier file keeps its ids, so next month's file has to come after it. */
export function inOrderOfTime(files: readonly Surveyed[]): Surveyed[] {
  const keyOf = ({ middle, last, first, digest }: Surveyed): string => [middle, last, first, digest].join();
  return files.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}
