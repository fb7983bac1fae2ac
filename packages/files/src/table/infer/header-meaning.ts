import { IDEAS, type Idea, VOCABULARY } from './vocabulary.js';

/** What the words of a header say. */
export interface Meaning {
  readonly words: readonly string[];
  readonly ideas: ReadonlySet<Idea>;
  readonly unknownWords: number;
}

const LONGEST_HEADER = 100;
const PLAIN_LETTERS: Readonly<Record<string, string>> = { ø: 'o', æ: 'ae', ß: 'ss', ł: 'l' };
/** XAF's `trDt` is the day of booking. Its `effDate`, which would sound more like it, is the day of the deal. */
const FIELD_NAMES = new Map([
  ['trDt', 'journal posting date'],
  // The Czech for debit starts with the Polish for credit.
  ['Má dáti', 'debit'],
  ['Dal', 'credit'],
]);
const PATTERNS = IDEAS.map((idea) => ({
  idea,
  pattern: new RegExp(`^(?:${VOCABULARY[idea].replaceAll('*', '.*')})$`),
}));

/** `G/L Account No.`, `gl_account_no` and `GLAccountNo` all give gl, account and no. */
function wordsOf(header: string): string[] {
  return header
    .slice(0, LONGEST_HEADER)
    .replace(/\((?:ohne|without|zonder) [^)]*\)/i, '')
    .replace(/(?<!\p{L})(\p{L})[/.](\p{L})(?!\p{L})/gu, (_, first, second) => `${first}${second}`.toLowerCase())
    .replace(/MwSt|USt/g, (tax) => `${tax.toLowerCase()} `)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .replace(/#|n[°º]/gi, ' no ')
    .toLowerCase()
    .replace(/[øæßł]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .split(/\P{L}+/u)
    .filter(Boolean);
}

/** Ideas that only a combination of words gives. */
function addCombined(ideas: Set<Idea>, words: readonly string[]): void {
  if (ideas.has('debit') && ideas.has('credit')) {
    ideas.add('side');
    ideas.delete('debit');
    ideas.delete('credit');
  }
  // "Base HT" is what tax is charged on, not an amount in the base currency.
  if (words.includes('base') && words.includes('ht')) ideas.add('tax');
  const isFigure = ideas.has('amount') || ideas.has('debit') || ideas.has('credit');
  if (ideas.has('currency') && (ideas.has('ledger') || words.includes('accounting'))) ideas.add('base');
  // "Amount in currency" is foreign, and "Amount in local currency" is not.
  if (isFigure && ideas.has('currency') && !ideas.has('base')) ideas.add('foreign');
  const isLedgerOnly = ideas.has('ledger') && !isFigure && !ideas.has('date') && !ideas.has('journal');
  // Oracle's "Ledger ID" is a set of books.
  if (isLedgerOnly && !ideas.has('id') && !ideas.has('voucher') && !ideas.has('document')) ideas.add('account');
}

export function meaningOf(header: string): Meaning {
  const words = wordsOf(FIELD_NAMES.get(header) ?? header);
  const ideasByWord = words.map((word) => PATTERNS.filter(({ pattern }) => pattern.test(word)).map(({ idea }) => idea));
  const ideas = new Set(ideasByWord.flat());
  addCombined(ideas, words);
  return { words, ideas, unknownWords: ideasByWord.filter((own) => own.length === 0).length };
}
