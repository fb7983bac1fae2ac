import type { Roles } from './amounts.js';
import type { Column } from './column.js';
import { byFit, type Candidate, type Evidence } from './evidence.js';
import { isMute, PLAIN_FIT } from './header-fit.js';
import { filledDown, holds, type Postings, type Proof, prove } from './proof.js';

/** What parts the postings into journals. Without a number, it is the days. */
export interface Numbering {
  readonly roles: Pick<Roles, 'number' | 'daybook'>;
  readonly keys: readonly string[];
  readonly proof: Proof;
}

const LONGEST_NUMBER = 64;
const MOST_CANDIDATES = 8;
/** A header that fits this well says voucher or document, and not only number or reference. */
const VOUCHER_FIT = PLAIN_FIT + 2;
/** Over fewer days, a customer's code stays on one day as well as a voucher's number does. */
const FEWEST_DAYS = 3;
const MOST_OF_SEVERAL_DAYS = 0.34;

const holdsNumbers = (column: Column): boolean =>
  column.mostly((text) => /\d/.test(text) && text.length <= LONGEST_NUMBER && !/^-?\d+[.,]\d\d$/.test(text)) &&
  !column.holdsDates(false);

export function numberCandidates(evidence: Evidence, taken: readonly (Column | undefined)[]): Candidate[] {
  // The reader would take NULL for a number, and join all rows that have none.
  const suits = (column: Column): boolean => !taken.includes(column) && !column.spellsNothing && holdsNumbers(column);
  const unnamed = evidence.unnamed('number', (column) => suits(column) && column.mostly((text) => !/\s/.test(text)));
  const named = evidence.named('number', 'number', suits);
  const others = unnamed.filter(({ column }) => !named.some((one) => one.column === column));
  return [...named, ...others].sort(byFit).slice(0, MOST_CANDIDATES);
}

function daybookBeside(evidence: Evidence, number: Column | undefined): Column | undefined {
  const journals = new Set(number?.texts).size;
  const suits = (column: Column): boolean => {
    const daybooks = new Set(column.texts.filter(Boolean)).size;
    const isFew = number === undefined ? daybooks * 2 <= column.texts.length : daybooks < journals;
    return column !== number && !column.isEmpty && !column.holdsDates(false) && (isFew || !holdsNumbers(column));
  };
  return evidence.named('daybook', 'daybook', suits)[0]?.column;
}

export function keysOf({ number, daybook }: Numbering['roles'], days: readonly string[]): readonly string[] {
  if (number === undefined) return days;
  const daybooks = filledDown(daybook?.texts ?? []);
  let key = '';
  return number.texts.map((text, row) => {
    if (text !== '') key = `${daybooks[row]}\n${text}`;
    else if (days[row] !== days[row - 1]) key = days[row] ?? '';
    return key;
  });
}

function numberedBy(evidence: Evidence, postings: Postings, number: Column | undefined): Numbering {
  const daybook = daybookBeside(evidence, number);
  const numbering = (roles: Numbering['roles']): Numbering => {
    const keys = keysOf(roles, postings.days);
    return { roles, keys, proof: prove(postings, keys) };
  };
  const inDaybooks = numbering({ number, daybook });
  if (daybook === undefined || evidence.isChosen('daybook')) return inDaybooks;
  const alone = numbering({ number });
  return holds(alone.proof) && !holds(inDaybooks.proof) ? alone : inDaybooks;
}

export const isMostlyOfOneDay = ({ journals, ofSeveralDays }: Proof): boolean =>
  ofSeveralDays <= MOST_OF_SEVERAL_DAYS * journals;
const share = ({ balanced, journals }: Proof): number => balanced / Math.max(journals, 1);

/** The numbering under which the journals balance, or else the one that the headers name. */
export function numberingOf(evidence: Evidence, postings: Postings, candidates: readonly Candidate[]): Numbering {
  const tried = candidates.map(({ column, fit }) => ({ fit, ...numberedBy(evidence, postings, column) }));
  const byDay = numberedBy(evidence, postings, undefined);
  const [first] = tried;
  if (first !== undefined && evidence.isChosen('number')) return first;

  // A daybook or a batch balances too, but over many days. A voucher's number can only come back on another day.
  const namesVoucher = ({ fit, roles }: (typeof tried)[number]): boolean =>
    fit >= VOUCHER_FIT && (['voucher', 'document'] as const).some((idea) => roles.number?.meaning.ideas.has(idea));
  const proven = tried.filter(
    (one) =>
      holds(one.proof) &&
      (namesVoucher(one) || (isMostlyOfOneDay(one.proof) && one.proof.journals >= byDay.proof.journals)),
  );
  const [best] = proven.sort(
    (a, b) =>
      share(b.proof) - share(a.proof) ||
      Number(isMostlyOfOneDay(b.proof)) - Number(isMostlyOfOneDay(a.proof)) ||
      Number(b.fit >= VOUCHER_FIT) - Number(a.fit >= VOUCHER_FIT) ||
      b.proof.journals - a.proof.journals ||
      b.fit - a.fit,
  );
  if (best !== undefined) return best;
  // An extract of some accounts has only parts of journals, so nothing balances in it.
  return (holds(byDay.proof) ? undefined : tried.find(namesVoucher)) ?? byDay;
}

/** Every row has a value, some share one, and those stand together on one day. */
function partsIntoVouchers(postings: Postings, { texts }: Column): boolean {
  const { journals, ofSeveralDays, ofOneRow } = prove(postings, texts);
  const runs = texts.filter((text, row) => text !== texts[row - 1]).length;
  const isInRuns = texts.every(Boolean) && runs === new Set(texts).size;
  return isInRuns && ofSeveralDays === 0 && ofOneRow < journals && new Set(postings.days).size >= FEWEST_DAYS;
}

/** Rows with two accounts balance by themselves, so a header says what numbers them, or else one column's values do. */
export function namedNumbering(evidence: Evidence, postings: Postings, candidates: readonly Candidate[]): Numbering {
  const tried = candidates
    .filter(({ fit }) => fit >= VOUCHER_FIT)
    .map(({ column }) => numberedBy(evidence, postings, column));
  const isUsable = ({ proof }: Numbering): boolean => evidence.isChosen('number') || isMostlyOfOneDay(proof);
  const [only, rival] = candidates.filter(
    ({ column }) => isMute(column.meaning) && partsIntoVouchers(postings, column),
  );
  return tried.find(isUsable) ?? numberedBy(evidence, postings, rival ? undefined : only?.column);
}
