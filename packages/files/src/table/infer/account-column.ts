import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import { byFit, type Candidate, type Evidence } from './evidence.js';
import { journalsBy, type Postings } from './proof.js';

const IBAN = /^[A-Z]{2}\d\d[A-Z\d ]{11,}$/;
const CODES_BONUS = 1.5;
const SPARSE = -8;
const CONSTANT = -5;
const SHORTEST_CODE = 3;

export const mayHoldAccounts = (column: Column): boolean =>
  !column.isEmpty &&
  !column.holdsDates(false) &&
  !column.mostly((text) => IBAN.test(text)) &&
  (column.holdsCodes || !column.holdsMoney || column.meaning.ideas.has('account'));

const filled = ({ texts }: Column): number => texts.filter(Boolean).length;
export const isConstant = ({ examples }: Column): boolean => new Set(examples).size === 1;

/** Each value of one goes with one value of the other, as with a code and its name. */
export function goTogether(a: Column, b: Column): boolean {
  const rows = [...a.texts.keys()].filter((row) => a.texts[row] && b.texts[row]);
  const distinct = (keyOf: (row: number) => string | undefined): number => new Set(rows.map(keyOf)).size;
  const pairs = distinct((row) => `${a.texts[row]}\n${b.texts[row]}`);
  return pairs === distinct((row) => a.texts[row]) && pairs === distinct((row) => b.texts[row]);
}

const choicesOf = (candidates: readonly Candidate[]): { account: Column }[] =>
  candidates.map(({ column }) => ({ account: column }));

/** The column whose header names the ledger account. */
export function namedAccount(evidence: Evidence): Column | Doubt | undefined {
  const named = evidence.named('account', 'account', mayHoldAccounts);
  const most = Math.max(...named.map(({ column }) => filled(column)));
  const weighed = ({ column, fit }: Candidate): Candidate => {
    const bySpread = (filled(column) * 2 < most ? SPARSE : 0) + (isConstant(column) ? CONSTANT : 0);
    return { column, fit: fit + bySpread + (column.holdsCodes ? CODES_BONUS : 0) };
  };
  const [best, ...others] = named.map(weighed).sort(byFit);
  if (best === undefined) return undefined;
  const rivals = others.filter(({ column, fit }) => fit === best.fit && !goTogether(column, best.column));
  if (rivals.length > 0) return new Doubt('rivals', 'account', choicesOf([best, ...rivals]));
  // Odoo has "Code" beside the name in "Account".
  const isItsCode = (column: Column): boolean =>
    /^(code|no|nr)$/.test(column.meaning.words.join(' ')) &&
    column.holdsCodes &&
    filled(column) === filled(best.column) &&
    goTogether(column, best.column);
  const code = best.column.holdsCodes || evidence.isChosen('account') ? undefined : evidence.free.find(isItsCode);
  return code ?? best.column;
}

function countsRows({ figures }: Column): boolean {
  return figures.length > 2 && figures.every((figure, row) => row === 0 || figure - (figures[row - 1] ?? 0) === 1);
}

/** The one column of codes that every posting has, and that differs within journals. */
export function accountByValues(
  evidence: Evidence,
  postings: Postings,
  keys: readonly string[],
  taken: readonly (Column | undefined)[],
): Column | Doubt {
  const journals = journalsBy(postings, keys);
  const differsWithin = ({ texts }: Column): boolean =>
    journals.filter((rows) => rows.some((row) => texts[row] !== texts[rows[0] ?? 0])).length * 2 > journals.length;
  const suits = (column: Column): boolean =>
    !taken.includes(column) &&
    mayHoldAccounts(column) &&
    journals.every((rows) => rows.every((row) => column.texts[row])) &&
    differsWithin(column) &&
    !countsRows(column);
  const isCoded = (column: Column): boolean =>
    column.holdsCodes && column.mostly((text) => text.length >= SHORTEST_CODE);
  const coded = evidence.unnamed('account', (column) => suits(column) && isCoded(column));
  const [only, second] = coded;
  if (only !== undefined && second === undefined) return only.column;
  if (only !== undefined) return new Doubt('rivals', 'account', choicesOf(coded));
  return new Doubt(
    'missing',
    'account',
    evidence.free.filter(suits).map((account) => ({ account })),
  );
}
