import { namedAccount } from './account-column.js';
import type { Column } from './column.js';
import { type AccountPair, booksBoth, contraPair, isMirrored, unnamedPair } from './contra.js';
import { dateColumn } from './date-column.js';
import { Doubt } from './doubt.js';
import type { Candidate, Evidence } from './evidence.js';
import { isMute } from './header-fit.js';
import { withLabels } from './labels.js';
import { withOneAccount } from './one-account.js';
import { daysOf } from './proof.js';
import type { InferredReading } from './reading.js';
import { accountPair, withTwoAccounts } from './two-accounts.js';

type Outcome = InferredReading | Doubt;

const isConfirmed = (outcome: Outcome): boolean =>
  !(outcome instanceof Doubt) && ['journals', 'running-balance'].includes(outcome.confirmedBy);

/** Two words that take turns may be debit and credit in a language that we do not know. */
const mayHoldSides = (column: Column): boolean =>
  isMute(column.meaning) &&
  new Set(column.examples).size === 2 &&
  column.mostly((text) => /^\D{1,7}$|^[012]$/.test(text));

/** No header says that the rows book on both accounts, so the rows must show it. */
function withContra(evidence: Evidence, date: Column, pair: AccountPair, single: Outcome): Outcome {
  const double = withTwoAccounts(evidence, date, pair);
  if (double instanceof Doubt) return double.choices.length > 0 ? double : single;
  const postings = { amounts: double.amounts.figures, days: daysOf(date) };
  if (isMirrored(pair, postings)) return single;
  const { roles } = double.amounts;
  const isSideOpen = roles.side === undefined && evidence.free.some(mayHoldSides);
  if (booksBoth(pair, postings) && !isSideOpen) return double;
  return new Doubt('one-or-two', 'account', [
    { date, account: pair.debit, ...roles },
    { date, ...pair, ...roles },
  ]);
}

function postingColumns(evidence: Evidence, date: Candidate): Outcome {
  const account = namedAccount(evidence);
  const pair = accountPair(evidence);
  if (pair !== undefined && (account === undefined || evidence.chosen('debit')))
    return withTwoAccounts(evidence, date.column, pair);
  if (account instanceof Doubt) return account;

  const single = withOneAccount(evidence, date, account);
  const hasRivals = single instanceof Doubt && single.kind === 'rivals';
  if (isConfirmed(single) || (hasRivals && account !== undefined)) return single;
  if (pair !== undefined) return withTwoAccounts(evidence, date.column, pair);
  const contra = account === undefined ? unnamedPair(evidence) : contraPair(evidence, account);
  const hasSideColumns = !(single instanceof Doubt) && single.roles.amount === undefined;
  return contra === undefined || hasSideColumns ? single : withContra(evidence, date.column, contra, single);
}

/** Works out the columns from their headers and values, and tries the readings against each other. */
export function inferReading(evidence: Evidence): Outcome {
  const date = dateColumn(evidence);
  if (date instanceof Doubt) return date;
  const reading = postingColumns(evidence, date);
  return reading instanceof Doubt ? reading : { ...reading, roles: withLabels(evidence, reading) };
}
