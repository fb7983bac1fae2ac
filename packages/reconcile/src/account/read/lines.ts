import { type Account, type Amount, type Journal, type Line, negateAmount, type Party } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { dayOf } from '../../read/entry.js';
import { moneyHash } from '../../read/hashes.js';
import type { Side } from '../../sides.js';
import type { Item } from '../item.js';
import { cluesOf } from './clues.js';
import { isMoney, natureOf } from './nature.js';

/** How one side's lines are taken. */
export interface Taking {
  readonly side: Side;
  readonly isStatement: boolean;
  readonly accounts: ReadonlyMap<string, Account>;
  readonly parties: ReadonlyMap<string, Party>;
  /** The code that an account is compared under. Nothing for one that is not chosen. */
  keyOf(account: string): string | undefined;
}

/** A line on a chosen account, with its amount as it is compared. */
export interface ChosenLine {
  readonly line: Line;
  readonly amount: Amount;
  readonly foreign: Line['foreign'];
  /** From 1, among all the journal's lines. */
  readonly position: number;
}

/**
 * The lines that say what each chosen line is for, since the party and the invoice are mostly on the other side of the
 * entry. A lone line has all the others. One of several has the next line with the opposite amount.
 */
function contraLines(chosen: readonly ChosenLine[], others: readonly Line[]): (readonly Line[])[] {
  if (chosen.length === 1) return [others];
  const waiting = new Map<Amount, Line[]>();
  for (const line of others.toReversed()) if (!waiting.get(line.amount)?.push(line)) waiting.set(line.amount, [line]);
  return chosen.map(({ line }) => {
    const contra = waiting.get(negateAmount(line.amount))?.pop();
    return contra ? [contra] : [];
  });
}

const distinct = (texts: readonly (string | undefined)[]): string[] => [
  ...new Set(texts.flatMap((text) => text || [])),
];

/** One item for each of a journal's chosen lines. */
export function itemsOf(journal: Journal, chosen: readonly ChosenLine[], taking: Taking): Item[] {
  const others = journal.lines.filter(({ account }) => taking.keyOf(account) === undefined);
  const contras = contraLines(chosen, others);
  const isAlone = chosen.length === 1;
  return chosen.map(({ line, amount, foreign, position }, at): Item => {
    const related = [line, ...(contras[at] ?? [])];
    const references = distinct([line.reference, ...related.map((one) => one.reference)]);
    // The reference and the text of a journal with many lines are those of the statement, and name no line.
    if (journal.reference && (isAlone || references.length === 0)) references.push(journal.reference);
    const ownTexts = distinct(related.map(({ description }) => description));
    const texts = isAlone || ownTexts.length === 0 ? distinct([journal.description, ...ownTexts]) : ownTexts;
    const parties = distinct(related.map(({ party }) => party && taking.parties.get(party.code)?.name));
    const account = taking.keyOf(line.account) ?? line.account;
    const id = isAlone ? journal.id : `${journal.id} line ${position}`;
    const ownDate = related.find(({ date }) => date)?.date;
    const shown = { account, amount, date: ownDate, foreign };
    const contraAccounts = (contras[at] ?? []).flatMap((one) => taking.accounts.get(one.account) ?? []);
    // On a bank account every line is a payment, whatever it is for.
    const isCash = taking.isStatement || isMoney(taking.accounts.get(line.account));
    const unnamed = parties.filter((name) => !texts.some((text) => text.includes(name)));
    return {
      side: taking.side,
      id,
      journalId: journal.id,
      position,
      siblings: chosen.length,
      account,
      bookedOn: line.account,
      amount,
      money: moneyHash([{ account, amount }]),
      date: journal.date,
      day: dayOf(journal.date),
      ownDay: dayOf(ownDate ?? journal.date),
      isUndated: !isAlone && ownDate === undefined && !taking.isStatement,
      nature: isCash ? undefined : natureOf(journal, contraAccounts, texts.join(' ')),
      clues: cluesOf(references[0] ?? '', [...texts, ...references.slice(1)], parties.join(' ; ')),
      journal: compact({
        id,
        daybook: journal.daybook,
        number: journal.number,
        date: journal.date,
        reference: references[0],
        description: [...unnamed.slice(0, 1), ...texts.slice(0, 1)].join(': ') || undefined,
        lines: [compact(shown)],
      }),
    };
  });
}
