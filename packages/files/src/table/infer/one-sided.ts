import { type Columns, hasTwoAccounts } from '../columns.js';
import type { Roles } from './amounts.js';
import { contraPair, isMirrored } from './contra.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
import { isCard, knownPostings, knownRoles } from './known-names.js';
import { holds, prove } from './proof.js';
import type { InferredReading } from './reading.js';
import { hasCardRows } from './row-shapes.js';

const POSTING_ROLES = ['date', 'account', 'debit', 'credit', 'amount', 'side'] as const;

/**
 * Journals that do not balance are what a wrong column gives too. So an inferred reading that nothing confirms stands
 * only where the file shows that it has one side of each entry.
 */
export function unbalancedDoubt(evidence: Evidence, { roles, confirmedBy }: InferredReading): Doubt | undefined {
  if (confirmedBy !== 'nothing') return undefined;
  const { date, account, debit, credit, amount, side, number, daybook } = roles;
  const isTold = POSTING_ROLES.every((role) => roles[role] === undefined || evidence.isChosen(role));
  const isOfOneAccount = new Set(account?.texts.filter(Boolean)).size <= 1;
  if (isTold || isOfOneAccount || hasCardRows(evidence)) return undefined;
  return new Doubt('unbalanced', 'amount', [{ date, number, daybook, account, debit, credit, amount, side }]);
}

/** Under known headers too, rows that do not balance and name a second account may book on both. */
export function contraDoubt(evidence: Evidence, known: Columns, reading: InferredReading | Doubt): Doubt | undefined {
  const { date, account, amount, side, debit } = knownRoles(known, evidence);
  if (!date || !account || !amount || debit || hasTwoAccounts(known) || evidence.isChosen('account')) return undefined;
  const inferred = reading instanceof Doubt ? undefined : reading;
  if (inferred?.confirmedBy === 'journals' || inferred?.confirmedBy === 'running-balance') return undefined;
  const postings = knownPostings(known, evidence, date);
  if (holds(prove(postings)) || isCard(known, evidence)) return undefined;

  const paired: Roles = inferred?.confirmedBy === 'construction' ? inferred.roles : {};
  const pair =
    paired.debit && paired.credit ? { debit: paired.debit, credit: paired.credit } : contraPair(evidence, account);
  if (pair === undefined || isMirrored(pair, postings)) return undefined;
  return new Doubt('one-or-two', 'account', [
    { date, account, amount, side },
    { date, ...pair, amount, side },
  ]);
}
