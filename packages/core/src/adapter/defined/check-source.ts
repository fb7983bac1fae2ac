import { JOURNAL_FIELDS } from '../../capabilities.js';
import { CrossledgerError } from '../../errors.js';
import { fieldOf } from '../unknown-values.js';
import type { LedgerSource, WritableLedgerSource } from './source.js';

const KEYS: Readonly<Record<keyof WritableLedgerSource, 'required function' | 'function' | 'setting'>> = {
  company: 'required function',
  journals: 'required function',
  accounts: 'function',
  parties: 'function',
  dimensions: 'function',
  periods: 'function',
  daybooks: 'function',
  taxCodes: 'function',
  openItems: 'function',
  openingBalances: 'function',
  findings: 'function',
  balances: 'function',
  book: 'function',
  holds: 'setting',
  holdsOnly: 'setting',
  settleMs: 'setting',
};

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

function refuse(problem: string): never {
  throw new CrossledgerError('invalid-config', `defineLedger ${problem}.`, {
    hint: "Correct the connector's call of defineLedger.",
    notProcessed: true,
  });
}

/** In plain JavaScript, a misspelt key would silently turn a list or a check off. */
export function checkSource(source: LedgerSource): void {
  // An instance of a class has fields for its own use.
  const isLiteral = Object.getPrototypeOf(source) === Object.prototype;
  const unknownKeys = isLiteral ? Object.keys(source).filter((key) => !Object.hasOwn(KEYS, key)) : [];
  if (unknownKeys.length > 0) refuse(`does not know ${quoted(unknownKeys)}. It knows ${Object.keys(KEYS).join(', ')}`);

  for (const [key, kind] of Object.entries(KEYS)) {
    const value = fieldOf(source, key);
    const mustBeFunction = kind === 'required function' || (kind === 'function' && value !== undefined);
    if (mustBeFunction && typeof value !== 'function') refuse(`needs "${key}" to be a function`);
  }

  const unknownFields = source.holds?.filter((field) => !JOURNAL_FIELDS.includes(field)) ?? [];
  if (unknownFields.length > 0)
    refuse(`does not know ${quoted(unknownFields)} in holds. It knows ${JOURNAL_FIELDS.join(', ')}`);
}
