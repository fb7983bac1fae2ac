import { CrossledgerError } from '@crossledger/core';
import type { CodeKind, Mapping } from '@crossledger/reconcile';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const KINDS: readonly (readonly [CodeKind, RegExp])[] = [
  ['accounts', /^(accounts?|grootboek|rekening|tili|konto)$/],
  ['parties', /^(party|parties|relatie|customers?|suppliers?)$/],
  ['dimensions', /^(dimensions?|dimensie|costcent(re|er)s?|projects?)$/],
  ['daybooks', /^(daybooks?|dagboek|tositelaji|serie)$/],
  ['taxCodes', /^(tax(codes?)?|vat(codes?)?|btw(code)?|alv|moms)$/],
];
/** A type that is narrower than its kind is the same as writing `customer:` before the code. */
const QUALIFIERS: readonly (readonly [string, RegExp])[] = [
  ['customer', /^customer/],
  ['supplier', /^supplier/],
  ['cost-centre', /^costcent/],
  ['project', /^project/],
];
const SUFFIX = '(account|code|rekening|tili|konto)?$';
const HEADERS = {
  type: /^(type|kind|entity|soort|laji|typ)$/,
  from: new RegExp(`^(from|left|source|old|van|oude?|bron|vanha|lähde|från|gammalt?)${SUFFIX}`),
  to: new RegExp(`^(to|right|target|new|naar|nieuwe?|doel|uusi|kohde|till|nytt?)${SUFFIX}`),
};
const IGNORE = /^\(?(ignored?|skip|negeren|ohita|ignorera)\)?$/i;
const LAYOUT = 'A mapping has the columns type, from and to; `crossledger map LEFT RIGHT` drafts one.';

const plain = (text = ''): string => text.toLowerCase().replace(/[^\p{L}]/gu, '');
const kindOf = (text = ''): CodeKind | undefined => KINDS.find(([, names]) => names.test(plain(text)))?.[0];

function findColumns(name: string, rows: readonly Row[]): { after: number; type: number; from: number; to: number } {
  for (const { line, cells } of rows.slice(0, 50)) {
    const at = (header: RegExp): number => cells.findIndex((cell) => header.test(plain(cell)));
    if (at(HEADERS.from) >= 0 && at(HEADERS.to) >= 0)
      return { after: line, type: at(HEADERS.type), from: at(HEADERS.from), to: at(HEADERS.to) };
  }
  const [first = '', second = '', third] = rows[0]?.cells ?? [];
  if (kindOf(first) && third !== undefined) return { after: 0, type: 0, from: 1, to: 2 };
  if (/\d/.test(first) && second !== '' && !third) return { after: 0, type: -1, from: 0, to: 1 };
  throw new CrossledgerError(
    'invalid-input',
    `The mapping ${name} ${rows.length === 0 ? 'is empty' : 'has no header with "from" and "to"'}.`,
    { hint: LAYOUT },
  );
}

/** Without the guard of a CSV cell, or the decimals that a spreadsheet gives a number. */
const codeIn = (cell = ''): string =>
  cell
    .replace(/^'/, '')
    .replace(/^(\d+)[.,]0$/, '$1')
    .replace(/^(\d{1,3})\s(\d{3})$/, '$1$2');

export function mappingFromTable(name: string, rows: readonly Row[]): Mapping {
  const at = findColumns(name, rows);
  const rules = new Map<CodeKind, Map<string, { to: string | null; line: number }>>();
  for (const { line, cells } of rows) {
    const fault = (problem: string, hint: string): Error =>
      new CrossledgerError('invalid-input', `The mapping ${name}, line ${line}: ${problem}.`, { hint });
    const [written, target] = [codeIn(cells[at.from]), codeIn(cells[at.to])];
    // A draft leaves "to" empty where it found nothing, and such a code stays as it is.
    if (line <= at.after || target === '' || cells[0]?.startsWith('#')) continue;
    if (written === '') throw fault(`there is no code to map to "${target}"`, 'Fill in "from".');
    const type = cells[at.type] || 'account';
    const kind = kindOf(type);
    if (kind === undefined) throw fault(`"${type}" is no type`, 'Write account, party, dimension, daybook or tax.');

    const qualifier = QUALIFIERS.find(([, names]) => names.test(plain(type)))?.[0];
    const [, low = '', high = ''] = /^(\d+)\s*[-–…]\s*(\d+)$/.exec(written) ?? [];
    const code =
      kind === 'accounts' && Number(low) < Number(high) && high.length - low.length <= 1 && low.length >= 3
        ? `${low}..${high}`
        : written;
    const from = qualifier ? `${qualifier}:${code}` : code;
    const to = IGNORE.test(target) ? null : target;
    const known = rules.get(kind) ?? new Map<string, { to: string | null; line: number }>();
    const earlier = known.get(from);
    rules.set(kind, known);
    if (earlier && earlier.to !== to) {
      throw fault(
        `${written} already has another target on line ${earlier.line}`,
        'A code can go to one code only. To map one to many, swap the two ledgers.',
      );
    }
    known.set(from, { to, line });
  }
  return Object.fromEntries(
    [...rules].map(([kind, known]) => [kind, Object.fromEntries([...known].map(([from, { to }]) => [from, to]))]),
  );
}
