import { type Columns, hasTwoAccounts } from '../columns.js';
import { ROLES } from '../roles.js';
import { contradictsHeadings } from './account-column.js';
import { areSame, mainColumn, pairFigures, type Roles, sidedFigures } from './amounts.js';
import type { Column } from './column.js';
import type { Evidence } from './evidence.js';
import { isMostlyOfOneDay, keysOf } from './number-column.js';
import { holds, type Postings, prove } from './proof.js';
import type { InferredReading } from './reading.js';
import { hasCardRows } from './row-shapes.js';
import { postingsOf } from './sample-postings.js';

export function knownRoles({ at }: Columns, { columns }: Evidence): Roles {
  return Object.fromEntries(ROLES.map((role) => [role, columns[at[role] ?? -1]]));
}

function figuresOf({ debit, credit, amount, side }: Roles): readonly number[] {
  if (debit && credit) return pairFigures(debit, credit);
  return amount ? sidedFigures(amount, side) : [];
}

export function knownPostings(known: Columns, evidence: Evidence, date: Column): Postings {
  const roles = knownRoles(known, evidence);
  return postingsOf(figuresOf(roles), date, roles.account ? [roles.account] : []);
}

/** A column of balances, headings that name accounts, and rows with their balances belong to account cards. */
export function isCard(known: Columns, evidence: Evidence): boolean {
  return knownRoles(known, evidence).balance?.isEmpty === false || hasCardRows(evidence);
}

/** The headings name other accounts than the column that is known as the account. */
export function hasOtherAccounts(known: Columns | undefined, evidence: Evidence): boolean {
  const account = evidence.columns[known?.at.account ?? -1];
  return account !== undefined && !evidence.isChosen('account') && contradictsHeadings(evidence, account);
}

/**
 * Whether the file shows that its known headers mislead. Otherwise they decide, so that a table keeps its journals
 * and their ids whatever words are learnt later.
 */
export function misleads(known: Columns, evidence: Evidence, inferred: InferredReading): boolean {
  const named = knownRoles(known, evidence);
  const { date, account, amount, daybook } = named;
  const { roles, confirmedBy } = inferred;
  const isPaired = confirmedBy === 'construction';
  if (date === undefined) return roles.date !== undefined && roles.date.examples.length > 0;
  if (evidence.header.rows.length > 1 && evidence.header.line === known.line) return true;

  const isEntryDate = date.meaning.ideas.has('entered') && roles.date?.meaning.ideas.has('posting') === true;
  if (isEntryDate && roles.date?.texts.some((text, row) => text !== date.texts[row])) return true;
  const isInBase = mainColumn(inferred.amounts)?.meaning.ideas.has('base') === true;
  if (hasTwoAccounts(known)) {
    if (!isPaired) return roles.account !== undefined;
    return isInBase && amount !== undefined && roles.amount !== undefined && !areSame(amount, roles.amount);
  }
  if (account === undefined && (isPaired || (roles.account !== undefined && !evidence.hasAccountHeadings))) return true;
  if (isPaired) return roles.debit === account && roles.amount === amount && !isCard(known, evidence);
  if (hasOtherAccounts(known, evidence)) return true;

  const hasSameAmounts = areSame({ figures: figuresOf(named) }, inferred.amounts);
  if (isInBase && !hasSameAmounts) return true;
  const postings = knownPostings(known, evidence, date);
  const number = known.journalAt === undefined ? named.number : undefined;
  const proof = prove(postings, keysOf({ number, daybook }, postings.days));
  // "Journal number" can be a batch of many days' vouchers.
  const isBatch = !isMostlyOfOneDay(proof) && roles.number?.meaning.ideas.has('voucher') === true;
  if (holds(proof) && !isBatch) return false;
  return confirmedBy === 'journals' && (!hasSameAmounts || (number !== undefined && number !== roles.number));
}
