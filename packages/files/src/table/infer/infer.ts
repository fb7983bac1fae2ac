import { namedAccount } from './account-column.js';
import type { Column } from './column.js';
import { dateColumn } from './date-column.js';
import { Doubt } from './doubt.js';
import type { Candidate, Evidence } from './evidence.js';
import { withLabels } from './labels.js';
import { withOneAccount } from './one-account.js';
import { filledDown } from './proof.js';
import type { InferredReading } from './reading.js';
import { type AccountPair, accountPair, contraPair, withTwoAccounts } from './two-accounts.js';

/** Each account's rows stand together, as in a ledger by account. */
function isByAccount(account: Column): boolean {
  const runs = filledDown(account.texts).filter((text, row, all) => text !== all[row - 1]);
  return runs.length === new Set(runs).size && runs.length * 2 <= account.texts.length;
}

/** Most rows have a counterpart with the two accounts the other way round. */
function isMirrored({ debit, credit }: AccountPair): boolean {
  const rows = [...debit.texts.keys()].filter((row) => debit.texts[row] && credit.texts[row]);
  const pairs = new Set(rows.map((row) => `${debit.texts[row]}\n${credit.texts[row]}`));
  return rows.filter((row) => pairs.has(`${credit.texts[row]}\n${debit.texts[row]}`)).length > 0.8 * rows.length;
}

function postingColumns(evidence: Evidence, date: Candidate): InferredReading | Doubt {
  const account = namedAccount(evidence);
  const pair = accountPair(evidence);
  if (pair !== undefined && (account === undefined || evidence.chosen('debit')))
    return withTwoAccounts(evidence, date.column, pair);
  if (account instanceof Doubt) return account;

  const single = withOneAccount(evidence, date, account);
  const isUnconfirmed = single instanceof Doubt ? single.kind === 'missing' : single.confirmedBy === 'nothing';
  if (!isUnconfirmed || account === undefined) return single;
  if (pair !== undefined) return withTwoAccounts(evidence, date.column, pair);
  const contra = contraPair(evidence, account);
  if (contra === undefined || isByAccount(account) || isMirrored(contra)) return single;
  if (!(single instanceof Doubt) && single.roles.amount === undefined) return single;
  return withTwoAccounts(evidence, date.column, contra);
}

/** Works out the columns from their headers and values, and tries the readings against each other. */
export function inferReading(evidence: Evidence): InferredReading | Doubt {
  const date = dateColumn(evidence);
  if (date instanceof Doubt) return date;
  const reading = postingColumns(evidence, date);
  return reading instanceof Doubt ? reading : { ...reading, roles: withLabels(evidence, reading) };
}
