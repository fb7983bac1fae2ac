import { choicesOf, mayHoldAccounts } from './account-column.js';
import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
import { isMute } from './header-fit.js';
import { journalsBy, type Postings } from './proof.js';

const SHORTEST_CODE = 3;
/** Accounts come back, where texts are mostly new. */
const MOST_DISTINCT = 0.8;
/** Tally has its accounts under "Particulars", and programs for small firms call them categories. */
const LOOSE_HEADER = /^(?:particulars|[ck]ategor(?:y|ie?|ia))$/;

const distinct = ({ texts }: Column): number => new Set(texts).size;

function countsRows({ figures }: Column): boolean {
  return figures.length > 2 && figures.every((figure, row) => row === 0 || figure - (figures[row - 1] ?? 0) === 1);
}

/** `770.01` looks like money, but amounts are not all of one length. */
function holdsDottedCodes(column: Column): boolean {
  const lengths = new Set(column.examples.map((text) => /^(\d{3,})(?:\.\d\d+)*$/.exec(text)?.[1]?.length));
  return lengths.size === 1 && !lengths.has(undefined) && distinct(column) < column.texts.length;
}

/** Two values alone are more likely to be the sides. */
const holdsNames = (column: Column): boolean =>
  column.mostly((text) => /\p{L}{2}/u.test(text)) &&
  distinct(column) > 2 &&
  distinct(column) <= MOST_DISTINCT * column.texts.length;

/** The columns whose header leaves open that they hold the accounts. */
export const openColumns = (evidence: Evidence): Column[] =>
  evidence.free.filter(({ meaning }) => isMute(meaning) || LOOSE_HEADER.test(meaning.words.join(' ')));

/** The one column of codes, or else of names, that every posting has and that differs within journals. */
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
    (mayHoldAccounts(column) || holdsDottedCodes(column)) &&
    journals.every((rows) => rows.every((row) => column.texts[row])) &&
    differsWithin(column) &&
    !countsRows(column);
  const isCoded = (column: Column): boolean =>
    (column.holdsCodes || holdsDottedCodes(column)) && column.mostly((text) => text.length >= SHORTEST_CODE);

  const possible = evidence.free.filter(suits);
  const open = evidence.isChosen('account') ? [] : openColumns(evidence).filter((column) => possible.includes(column));
  const coded = open.filter(isCoded);
  const found = coded.length > 0 ? coded : open.filter(holdsNames);
  const [only, second] = found;
  if (only === undefined) return new Doubt('missing', 'account', choicesOf(possible));
  return second === undefined ? only : new Doubt('rivals', 'account', choicesOf(found));
}
