import { CrossledgerError } from '@crossledger/core';
import { isErrorCell } from '@crossledger/files';
import { type CodeKind, type Mapping, type MappingRow, mappingOfRows } from '@crossledger/reconcile';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** The header's line, and each column's position. */
interface Columns {
  readonly after: number;
  readonly type: number;
  readonly from: number;
  readonly to: number;
  readonly whenDimension?: number;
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
  whenDimension: /^whendimension$/,
};
const IGNORE = /^\(?(ignored?|skip|negeren|ohita|ignorera)\)?$/i;
const EXPONENT = /^\d([.,]\d+)?E\+\d+$/;
const NO_VALUE = /^(n\/a|nan|-?inf)$/i;
const LAYOUT = 'A mapping has the columns type, from and to; `crossledger map LEFT RIGHT` drafts one.';

const plain = (text = ''): string => text.toLowerCase().replace(/[^\p{L}]/gu, '');
const kindOf = (text = ''): CodeKind | undefined => KINDS.find(([, names]) => names.test(plain(text)))?.[0];

function findColumns(name: string, rows: readonly Row[]): Columns {
  for (const { line, cells } of rows.slice(0, 50)) {
    const at = (header: RegExp): number => cells.findIndex((cell) => header.test(plain(cell)));
    if (at(HEADERS.from) >= 0 && at(HEADERS.to) >= 0)
      return {
        after: line,
        type: at(HEADERS.type),
        from: at(HEADERS.from),
        to: at(HEADERS.to),
        whenDimension: at(HEADERS.whenDimension),
      };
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

/** Without the guard of a CSV cell, or the decimals and thousands marks that a spreadsheet gives a number. */
const codeIn = (cell = ''): string =>
  cell
    .replace(/^'/, '')
    .replace(/^(\d+)[.,]0$/, '$1')
    .replace(/^(\d{1,3})[\s,](\d{3})$/, '$1$2');

/** In a table an account range can have a dash, as in `4000-4999`. */
function asRange(written: string): string {
  const [, low = '', high = ''] = /^(\d+)\s*[-–…]\s*(\d+)$/.exec(written) ?? [];
  const isRange = Number(low) < Number(high) && high.length - low.length <= 1 && low.length >= 3;
  return isRange ? `${low}..${high}` : written;
}

export function mappingFromTable(name: string, rows: readonly Row[]): Mapping {
  const at = findColumns(name, rows);
  const rules: MappingRow[] = [];
  const latest = new Map<string, { to: string | null; line: number }>();
  for (const { line, cells } of rows) {
    const fault = (problem: string, hint: string): Error =>
      new CrossledgerError('invalid-input', `The mapping ${name}, line ${line}: ${problem}.`, { hint });
    const [written, target] = [codeIn(cells[at.from]), codeIn(cells[at.to])];
    const isComment = cells[0]?.startsWith('#') === true && !isErrorCell(cells[0]);
    if (line <= at.after || isComment) continue;
    const error = [written, target, cells[at.whenDimension ?? -1] ?? ''].find(isErrorCell);
    if (error) throw fault(`"${error}" is a spreadsheet's error, not a code`, 'Fill in the code, or remove the row.');
    const rounded = [written, target].find((code) => EXPONENT.test(code));
    if (rounded) throw fault(`"${rounded}" has an exponent, so it may be rounded`, 'Save that column as text.');
    // A draft leaves "to" empty where it found nothing, and such a code stays as it is.
    if (target === '') continue;
    if (written === '') throw fault(`there is no code to map to "${target}"`, 'Fill in "from".');
    const type = cells[at.type] || 'account';
    const kind = kindOf(type);
    if (kind === 'accounts' && NO_VALUE.test(target))
      throw fault(`"${target}" is no account`, 'Fill in the code, leave "to" empty to keep it, or write ignore.');
    if (kind === undefined) throw fault(`"${type}" is no type`, 'Write account, party, dimension, daybook or tax.');
    const whenDimension = cells[at.whenDimension ?? -1] || undefined;
    if (whenDimension !== undefined && kind !== 'accounts')
      throw fault('only an account can depend on a dimension', 'Leave "whenDimension" empty.');

    const qualifier = QUALIFIERS.find(([, names]) => names.test(plain(type)))?.[0];
    const code = kind === 'accounts' ? asRange(written) : written;
    const from = qualifier ? `${qualifier}:${code}` : code;
    const to = IGNORE.test(target) ? null : target;
    const key = JSON.stringify([kind, from, whenDimension]);
    const earlier = latest.get(key);
    const isSplit = kind === 'accounts' && to !== null && earlier?.to !== null;
    if (earlier && earlier.to !== to && !isSplit) {
      throw fault(
        `${written} already has another target on line ${earlier.line}`,
        'Only an account can have several targets, and "ignore" cannot be one of them.',
      );
    }
    latest.set(key, { to, line });
    rules.push({ kind, from, to, whenDimension });
  }
  return mappingOfRows(rules, `The mapping ${name} is wrong`);
}
