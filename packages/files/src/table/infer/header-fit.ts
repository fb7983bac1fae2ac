import type { Meaning } from './header-meaning.js';
import type { Idea } from './vocabulary.js';

interface Rule {
  /** The header has one of these ideas, */
  readonly any: readonly Idea[];
  /** and this one, */
  readonly also?: Idea;
  /** and none of these. */
  readonly never: readonly Idea[];
  /** What makes one such header likelier than another. */
  readonly weights?: Readonly<Partial<Record<Idea, number>>>;
}

const NO_FIGURE: readonly Idea[] = ['amount', 'balance', 'date', 'currency'];
const NO_ACCOUNT: readonly Idea[] = [...NO_FIGURE, 'kind', 'tax', 'bank', 'party', 'costCentre', 'project', 'side'];
const NO_AMOUNT: readonly Idea[] = ['tax', 'balance', 'otherFigure', 'date', 'kind', 'id', 'number'];
const NO_LABEL: readonly Idea[] = [...NO_FIGURE, 'account', 'kind', 'tax'];
const ACCOUNT_WEIGHTS = { ledger: 3, number: 1, name: -2, text: -2, reference: -2 };
const AMOUNT_WEIGHTS = { base: 4, foreign: -5, document: -1, net: -1, gross: -1, reference: -2 };

const RULES = {
  date: {
    any: ['date'],
    never: ['period', 'tax'],
    weights: { posting: 2, journal: 2, document: -0.5, voucher: -0.25, reference: -3, entered: -3, otherDate: -6 },
  },
  account: { any: ['account'], never: [...NO_ACCOUNT, 'contra', 'debit', 'credit'], weights: ACCOUNT_WEIGHTS },
  contraAccount: { any: ['contra'], never: NO_ACCOUNT, weights: { ...ACCOUNT_WEIGHTS, account: 2 } },
  debitAccount: { any: ['debit'], never: NO_ACCOUNT, weights: { ...ACCOUNT_WEIGHTS, account: 4 } },
  creditAccount: { any: ['credit'], never: NO_ACCOUNT, weights: { ...ACCOUNT_WEIGHTS, account: 4 } },
  debit: { any: ['debit'], never: NO_AMOUNT, weights: AMOUNT_WEIGHTS },
  credit: { any: ['credit'], never: NO_AMOUNT, weights: AMOUNT_WEIGHTS },
  amount: { any: ['amount', 'net', 'gross'], never: [...NO_AMOUNT, 'debit', 'credit'], weights: AMOUNT_WEIGHTS },
  side: { any: ['side'], never: ['tax', 'balance', 'date', 'party'] },
  balance: { any: ['balance'], never: ['foreign', 'otherFigure', 'debit', 'credit', 'account'], weights: { base: 2 } },
  number: {
    any: ['voucher', 'document', 'journal', 'number', 'id', 'reference'],
    never: [...NO_LABEL, 'party', 'bank', 'contra', 'line', 'period', 'year', 'costCentre', 'project', 'text', 'side'],
    weights: {
      voucher: 4,
      document: 3,
      journal: 2,
      number: 1,
      id: 0.5,
      reference: -1,
      batch: -3,
      foreign: -3,
      name: -1,
    },
  },
  daybook: {
    any: ['journal'],
    never: [...NO_LABEL, 'line', 'voucher', 'bank', 'reference'],
    weights: { number: 1, id: 1, name: -1, text: -2 },
  },
  accountName: { any: ['name', 'text'], also: 'account', never: [...NO_ACCOUNT, 'contra', 'debit', 'credit'] },
  description: {
    any: ['text'],
    never: [...NO_LABEL, 'party', 'costCentre', 'project', 'contra'],
    weights: { line: 1, posting: 1, journal: -1 },
  },
  reference: { any: ['reference'], never: [...NO_LABEL, 'party', 'line', 'otherFigure'] },
  period: { any: ['period'], never: [...NO_LABEL, 'otherDate'] },
  year: { any: ['year'], never: [...NO_LABEL, 'period'] },
  customer: { any: ['customer'], never: [...NO_LABEL, 'supplier', 'reference'], weights: { name: -1 } },
  supplier: { any: ['supplier'], never: [...NO_LABEL, 'customer', 'reference'], weights: { name: -1 } },
  costCentre: { any: ['costCentre'], never: [...NO_LABEL, 'name', 'text'] },
  project: { any: ['project'], never: [...NO_LABEL, 'name', 'text'] },
  currency: { any: ['currency'], never: ['otherFigure', 'date', 'account'] },
} as const satisfies Record<string, Rule>;

export type Purpose = keyof typeof RULES;

/** The fit of a header that names a purpose and says nothing more. */
export const PLAIN_FIT = 10;
const UNKNOWN_WORD = -0.75;

/** How well a header names a purpose. It is 0 where it does not. */
export function headerFit({ ideas, unknownWords }: Meaning, purpose: Purpose): number {
  const { any, also, never, weights = {} }: Rule = RULES[purpose];
  const has = (idea: Idea): boolean => ideas.has(idea);
  if (!any.some(has) || never.some(has) || (also !== undefined && !has(also))) return 0;
  const weight = [...ideas].reduce((sum, idea) => sum + (weights[idea] ?? 0), 0);
  return Math.max(1, PLAIN_FIT + weight + UNKNOWN_WORD * unknownWords);
}

/** The header says nothing that we understand, so only the values can tell what the column is. */
export const isMute = ({ ideas }: Meaning): boolean =>
  [...ideas].every((idea) => idea === 'filler' || idea === 'number');
