import {
  type Amount,
  type Balance,
  type CalendarDate,
  type CallOptions,
  type Finding,
  type Journal,
  type Ledger,
  negateAmount,
} from '@crossledger/core';
import { addDays, compact } from '@crossledger/core/adapter';
import { netOf } from '../../net.js';
import { dateOfOpening } from '../../read/kept-balances.js';
import { OwnBalances, type Range } from '../../read/own-balances.js';
import type { Revaluation } from '../../report.js';
import type { Item } from '../item.js';
import type { Chosen } from './choice.js';
import { foreignAmountOf } from './currency.js';
import { type ChosenLine, itemsOf, type Taking } from './lines.js';
import { type Sorted, sortOf, takeOpenings } from './opening.js';

/** One side's chosen accounts, read whole. */
export interface AccountBooks {
  readonly items: readonly Item[];
  /** By account, what stands there before the items. Nothing where the source cannot tell. */
  readonly base: ReadonlyMap<string, Amount> | undefined;
  /** The source is a list of journals, which may have left its opening balances out. */
  readonly mayLackOpening: boolean;
  /** The first day that it has lines for, where it begins with a balance. */
  readonly start: CalendarDate | undefined;
  readonly revaluations: readonly Revaluation[];
  readonly findings: readonly Finding[];
  /** Absent where the system has no balances of its own to check the lines against. */
  readonly complete: boolean | undefined;
}

export interface SideReading extends CallOptions {
  readonly taking: Taking;
  readonly chosen: Chosen;
  readonly range: Range;
  readonly isMirrored: boolean;
  /** The compared currency, where the books are kept in another. */
  readonly foreign: string | undefined;
  onProgress(lines: number): void;
}

const JOURNALS_PER_PROGRESS = 1000;

/** Gathers the chosen lines of one side's journals. */
class Gathered {
  readonly lines: Sorted = { movements: [], openings: [], closings: [] };
  readonly revaluations: Revaluation[] = [];
  readonly findings: Finding[] = [];
  /** An opening journal has no amounts in the compared currency. */
  lacksOpening = false;
  readonly #reading: SideReading;

  constructor(reading: SideReading) {
    this.#reading = reading;
  }

  add(journal: Journal): void {
    const { taking, foreign, isMirrored } = this.#reading;
    const signed = (amount: Amount): Amount => (isMirrored ? negateAmount(amount) : amount);
    const sort = taking.isStatement ? 'movements' : sortOf(journal);
    const chosen: ChosenLine[] = [];
    for (const [at, line] of journal.lines.entries()) {
      const account = taking.keyOf(line.account);
      if (account === undefined || (line.amount === '0.00' && !(foreign && line.foreign))) continue;
      const found = foreign === undefined ? line : foreignAmountOf(line, journal, foreign, taking);
      const { id, date, description } = journal;
      const beside =
        foreign === undefined && line.foreign ? { ...line.foreign, amount: signed(line.foreign.amount) } : undefined;
      if (typeof found === 'object')
        chosen.push({ line, amount: signed(found.amount), foreign: beside, position: at + 1 });
      else if (sort === 'openings') this.lacksOpening = true;
      else if (found === 'revaluation')
        this.revaluations.push(
          compact({ side: taking.side, account, id, date, description, amount: signed(line.amount) }),
        );
      else {
        const message = `Journal ${id} of ${date} has ${line.amount} on ${line.account} without an amount in ${foreign}, so it was not compared.`;
        this.findings.push({ code: 'no-foreign-amount', message, journal: id, account: line.account, blocking: true });
      }
    }
    if (chosen.length === 0) return;
    for (const item of itemsOf(journal, chosen, taking)) this.lines[sort].push(item);
  }
}

async function movementsBefore(ledger: Ledger, { chosen, range, signal }: SideReading): Promise<readonly Balance[]> {
  if (range.from === undefined) return [];
  return ledger.balances({ to: addDays(range.from, -1), accounts: [...chosen.keys()], signal });
}

async function readLines(ledger: Ledger, reading: SideReading): Promise<[Gathered, Finding[] | undefined]> {
  const { chosen, range, signal, onProgress } = reading;
  const own = new OwnBalances(ledger, range);
  const gathered = new Gathered(reading);
  let [journals, lines] = [0, 0];
  for await (const journal of ledger.journals({ ...range, accounts: [...chosen.keys()], signal })) {
    own.add(journal);
    gathered.add(journal);
    lines += journal.lines.length;
    if (++journals % JOURNALS_PER_PROGRESS === 0) onProgress(lines);
  }
  return [gathered, (await own.check({ signal }))?.filter(({ account = '' }) => chosen.has(account))];
}

export async function readSide(ledger: Ledger, reading: SideReading): Promise<AccountBooks> {
  const { chosen, foreign, isMirrored, taking, signal } = reading;
  const first = await readLines(ledger, reading);
  // Someone may have booked between our two questions.
  const [gathered, mismatches] = first[1]?.length ? await readLines(ledger, reading) : first;

  const allKept = (await ledger.openingBalances?.({ signal })) ?? [];
  const kept = allKept.filter(({ account }) => chosen.has(account));
  const before = netOf(
    [...kept, ...(await movementsBefore(ledger, reading))].map(({ account, amount }) => ({
      account: chosen.get(account) ?? account,
      amount: isMirrored ? negateAmount(amount) : amount,
    })),
  );
  const { items, base, start } = takeOpenings(gathered.lines, before);
  const stated = await ledger.statedBalances?.({ signal });
  const isUnknown = taking.isStatement
    ? kept.length === 0 && stated?.opening === undefined
    : foreign !== undefined && (before.size > 0 || gathered.lacksOpening);
  const findings = ((await ledger.findings?.({ signal })) ?? []).filter(
    ({ account }) => account === undefined || chosen.has(account),
  );
  return {
    items,
    base: isUnknown ? undefined : base,
    mayLackOpening:
      !taking.isStatement &&
      ledger.capabilities.holdsOnly === 'journals' &&
      allKept.length + gathered.lines.openings.length === 0,
    start: (taking.isStatement ? undefined : dateOfOpening(allKept)) ?? start,
    revaluations: gathered.revaluations,
    findings: [...(mismatches ?? []), ...findings, ...gathered.findings],
    complete: mismatches && mismatches.length === 0,
  };
}
