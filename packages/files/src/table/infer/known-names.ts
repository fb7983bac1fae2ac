import { type Columns, hasTwoAccounts } from '../columns.js';
import type { ColumnRole } from '../roles.js';
import { contradictsHeadings } from './account-column.js';
import { areSame, mainColumn, pairFigures, sidedFigures } from './amounts.js';
import type { Column } from './column.js';
import type { Evidence } from './evidence.js';
import { isMostlyOfOneDay, keysOf } from './number-column.js';
import { postingsOf } from './one-account.js';
import { holds, prove } from './proof.js';
import type { InferredReading } from './reading.js';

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
  const column = (role: ColumnRole): Column | undefined => evidence.columns[known.at[role] ?? -1];
  const [date, account, amount, debit, credit] = (['date', 'account', 'amount', 'debit', 'credit'] as const).map(
    column,
  );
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
  if (isPaired) return false;
  if (hasOtherAccounts(known, evidence)) return true;

  const figures = debit && credit ? pairFigures(debit, credit) : amount ? sidedFigures(amount, column('side')) : [];
  const hasSameAmounts = areSame({ figures }, inferred.amounts);
  if (isInBase && !hasSameAmounts) return true;
  const postings = postingsOf(figures, date, account ? [account] : []);
  const number = known.journalAt === undefined ? column('number') : undefined;
  const proof = prove(postings, keysOf({ number, daybook: column('daybook') }, postings.days));
  // "Journal number" can be a batch of many days' vouchers.
  const isBatch = !isMostlyOfOneDay(proof) && roles.number?.meaning.ideas.has('voucher') === true;
  if (holds(proof) && !isBatch) return false;
  return confirmedBy === 'journals' && (!hasSameAmounts || (number !== undefined && number !== roles.number));
}
