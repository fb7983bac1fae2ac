import { cellText, hasDigit } from '../rows.js';
import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import { byFit, type Candidate, type Evidence } from './evidence.js';

const IBAN = /^[A-Z]{2}\d\d[A-Z\d ]{11,}$/;
const CODES_BONUS = 1.5;
const SPARSE = -8;
const CONSTANT = -5;

export const mayHoldAccounts = (column: Column): boolean =>
  !column.isEmpty &&
  !column.holdsDates(false) &&
  !column.mostly((text) => IBAN.test(text)) &&
  (column.holdsCodes || !column.holdsMoney || column.meaning.ideas.has('account'));

const filled = ({ texts }: Column): number => texts.filter(Boolean).length;
const isConstant = ({ examples }: Column): boolean => new Set(examples).size === 1;

/** Each value of one goes with one value of the other, as with a code and its name. */
export function goTogether(a: Column, b: Column): boolean {
  const rows = [...a.texts.keys()].filter((row) => a.texts[row] && b.texts[row]);
  const distinct = (keyOf: (row: number) => string | undefined): number => new Set(rows.map(keyOf)).size;
  const pairs = distinct((row) => `${a.texts[row]}\n${b.texts[row]}`);
  return pairs === distinct((row) => a.texts[row]) && pairs === distinct((row) => b.texts[row]);
}

export const choicesOf = (columns: readonly Column[]): { account: Column }[] => columns.map((account) => ({ account }));

/** Under headings that name the accounts, a column "Account" can hold the customer or the contra account. */
export function contradictsHeadings({ labelledAccounts }: Evidence, { texts }: Column): boolean {
  const rows = [...texts.keys()].filter((row) => texts[row] && labelledAccounts[row]);
  const others = rows.filter((row) => texts[row]?.[0] !== labelledAccounts[row]?.[0]);
  const holdsCodes = rows.some((row) => hasDigit(texts[row] ?? ''));
  return holdsCodes && new Set(labelledAccounts.filter(Boolean)).size > 1 && others.length * 2 > rows.length;
}

/** The column that has the accounts in the headings, and nothing in the postings. */
export function headingColumn(evidence: Evidence): Column | undefined {
  const suits = ({ isEmpty, at }: Column): boolean =>
    isEmpty && evidence.otherRows.some(({ cells }) => /^\d/.test(cellText(cells[at])));
  return evidence.named('account', 'account', suits)[0]?.column;
}

/** The column whose header names the ledger account. */
export function namedAccount(evidence: Evidence): Column | Doubt | undefined {
  const named = evidence.named(
    'account',
    'account',
    (column) => mayHoldAccounts(column) && !contradictsHeadings(evidence, column),
  );
  const most = Math.max(...named.map(({ column }) => filled(column)));
  const weighed = ({ column, fit }: Candidate): Candidate => {
    const bySpread = (filled(column) * 2 < most ? SPARSE : 0) + (isConstant(column) ? CONSTANT : 0);
    return { column, fit: fit + bySpread + (column.holdsCodes ? CODES_BONUS : 0) };
  };
  const [best, ...others] = named.map(weighed).sort(byFit);
  if (best === undefined) return undefined;
  const rivals = others.filter(({ column, fit }) => fit === best.fit && !goTogether(column, best.column));
  if (rivals.length > 0)
    return new Doubt('rivals', 'account', choicesOf([best, ...rivals].map(({ column }) => column)));
  // Odoo has "Code" beside the name in "Account".
  const isItsCode = (column: Column): boolean =>
    /^(code|no|nr)$/.test(column.meaning.words.join(' ')) &&
    column.holdsCodes &&
    filled(column) === filled(best.column) &&
    goTogether(column, best.column);
  const code = best.column.holdsCodes || evidence.isChosen('account') ? undefined : evidence.free.find(isItsCode);
  return code ?? best.column;
}
