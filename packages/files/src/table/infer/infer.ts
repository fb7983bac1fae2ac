import { namedAccount } from './account-column.js';
import type { Column } from './column.js';
import { type AccountPair, booksBoth, contraPair, isMirrored, unnamedPair } from './contra.js';
import { dateColumn } from './date-column.js';
import { Doubt } from './doubt.js';
import type { Candidate, Evidence } from './evidence.js';
import { fourColumns } from './four-columns.js';
import { isMute } from './header-fit.js';
import { withLabels } from './labels.js';
import { withOneAccount } from './one-account.js';
import { daysOf, type Postings } from './proof.js';
import type { InferredReading } from './reading.js';
import { accountPair, withFourColumns, withTwoAccounts } from './two-accounts.js';

type Outcome = InferredReading | Doubt;

const isConfirmed = (outcome: Outcome): boolean =>
  !(outcome instanceof Doubt) && ['journals', 'running-balance'].includes(outcome.confirmedBy);

/** Two words that take turns may be debit and credit in a language that we do not know. */
const mayHoldSides = (column: Column): boolean =>
  isMute(column.meaning) &&
  new Set(column.examples).size === 2 &&
  column.mostly((text) => /^\D{1,7}$|^[012]$/.test(text));

/** One of its two values goes with every plus and the other with every minus, so it adds nothing. */
function repeatsSigns({ texts }: Column, { amounts }: Postings): boolean {
  const beside = (sign: number): Set<string> =>
    new Set(texts.filter((_, row) => Math.sign(amounts[row] ?? 0) === sign));
  const [plus, minus] = [beside(1), beside(-1)];
  return plus.size === 1 && minus.size === 1 && ![...plus].some((text) => minus.has(text));
}

/** No header says that the rows book on both accounts, so the rows must show it. */
function withContra(evidence: Evidence, date: Column, pair: AccountPair, single: Outcome): Outcome {
  const double = withTwoAccounts(evidence, date, pair);
  if (double instanceof Doubt) return double.choices.length > 0 ? double : single;
  const postings = { amounts: double.amounts.figures, days: daysOf(date) };
  if (isMirrored(pair, postings)) return single;
  const { roles } = double.amounts;
  // Exports that have both a sign and a side, as BMD does, give the amount without the tax that stands beside it.
  const hasTax = evidence.free.some(
    (column) => column.meaning.ideas.has('tax') && column.holdsMoney && column.figures.some(Boolean),
  );
  const isSideOpen =
    roles.side === undefined &&
    evidence.free.some((column) => mayHoldSides(column) && (hasTax || !repeatsSigns(column, postings)));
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
  const four = account === undefined ? fourColumns(evidence, date.column) : undefined;
  if (four !== undefined) return withFourColumns(evidence, date.column, four);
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
