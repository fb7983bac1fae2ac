import { mayHoldAccounts } from './account-column.js';
import type { Column } from './column.js';
import type { Evidence } from './evidence.js';
import type { Postings } from './proof.js';

export interface AccountPair {
  readonly debit: Column;
  readonly credit: Column;
}

/** The account and the contra account, by their headers. */
export function contraPair(evidence: Evidence, account: Column): AccountPair | undefined {
  if (evidence.isChosen('account') || evidence.isChosen('credit')) return undefined;
  const [contra] = evidence.named('credit', 'contraAccount', (column) => column.holdsCodes && account.holdsCodes);
  return contra && { debit: account, credit: contra.column };
}

/** The two columns of codes that are alike, under headers that say nothing. Debit comes first wherever books are kept. */
export function unnamedPair(evidence: Evidence): AccountPair | undefined {
  if (evidence.isChosen('account') || evidence.hasAccountHeadings) return undefined;
  const suits = (column: Column): boolean =>
    column.holdsCodes && mayHoldAccounts(column) && column.texts.every(Boolean);
  const columns = evidence.unnamed('debit', suits).map(({ column }) => column);
  const areAlike = (debit: Column, credit: Column): boolean => {
    const lengths = new Set(debit.examples.map(({ length }) => length));
    return (
      credit.mostly(({ length }) => lengths.has(length)) && debit.texts.some((text, row) => text !== credit.texts[row])
    );
  };
  const pairs = columns.flatMap((debit) =>
    columns.filter((credit) => credit.at > debit.at && areAlike(debit, credit)).map((credit) => ({ debit, credit })),
  );
  const sharesCodes = ({ debit, credit }: AccountPair): boolean => {
    const debited = new Set(debit.texts);
    return credit.texts.some((text) => debited.has(text));
  };
  const sharing = pairs.filter(sharesCodes);
  return sharing.length === 1 ? sharing[0] : pairs.findLast(({ debit, credit }) => credit.at === debit.at + 1);
}

/** The rows whose contra account has a row of its own that points back, on that day and on the other side. */
function mirroredRows({ debit, credit }: AccountPair, { amounts, days }: Postings): number[] {
  const key = (row: number, from: Column, to: Column, sign: number): string =>
    [days[row], from.texts[row], to.texts[row], sign * Math.sign(amounts[row] ?? 0)].join('\n');
  const rows = [...amounts.keys()].filter((row) => amounts[row]);
  const booked = new Set(rows.map((row) => key(row, debit, credit, 1)));
  return rows.filter((row) => booked.has(key(row, credit, debit, -1)));
}

/**
 * Whether each row must book on both accounts. An extract of some accounts has the same columns, but there an entry
 * between two of its accounts has a row on each. So there must be such entries, and none may have two rows.
 */
export function booksBoth(pair: AccountPair, postings: Postings): boolean {
  const accounts = new Set(pair.debit.texts);
  const isBetweenThem = (contra: string, row: number): boolean =>
    contra !== '' && contra !== pair.debit.texts[row] && accounts.has(contra);
  return pair.credit.texts.some(isBetweenThem) && mirroredRows(pair, postings).length === 0;
}

const MOSTLY_MIRRORED = 0.8;

/** Most entries have a row on each account, so booking both would double them. */
export const isMirrored = (pair: AccountPair, postings: Postings): boolean =>
  mirroredRows(pair, postings).length > MOSTLY_MIRRORED * postings.amounts.filter(Boolean).length;
