import { badFile, option, quoted, USE_A_KNOWN_FORMAT } from '../../refusals.js';
import { type ColumnRole, ROLES } from '../roles.js';
import type { Roles } from './amounts.js';
import type { Column } from './column.js';
import type { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
import type { InferredReading } from './reading.js';

const MOST_COLUMNS = 30;
const MOST_CHOICES = 4;
const EXAMPLES = 2;
const POSTING_ROLES: readonly ColumnRole[] = ['date', 'number', 'account', 'debit', 'credit', 'amount', 'side'];

export const nameOf = ({ header, at }: Column): string => (header === '' ? `column ${at + 1}` : quoted(header));

function described({ at, header, examples }: Column): string {
  const values = [...new Set(examples)].slice(0, EXAMPLES).map(quoted).join(', ');
  return [at + 1, header && quoted(header), `(${values || 'empty'})`].filter(Boolean).join(' ');
}

/** Positions need no quoting in any shell, and also name a column whose header is empty or comes twice. */
function flagsFor(roles: Roles): string {
  return ROLES.flatMap((role) => (roles[role] ? `--column ${role}=${roles[role].at + 1}` : [])).join(' ');
}

const rolesIn = (roles: Roles): string =>
  POSTING_ROLES.flatMap((role) => (roles[role] ? `${role} is ${nameOf(roles[role])}` : [])).join(', ');

function hintFor({ kind, role, choices }: Doubt): string {
  const flags = choices.slice(0, MOST_CHOICES).map(flagsFor).join(', or with ');
  if (kind === 'one-or-two') {
    const [one = {}, two = {}] = choices;
    const plus = one.side ? '' : ' --plus debit';
    return `If each row is one posting, as on an account card, say so with ${flagsFor(one)}${plus}. If it books on both accounts, say so with ${flagsFor(two)}`;
  }
  if (kind === 'unbalanced')
    return `If the file has only some of the accounts, confirm those columns with ${flags}. Otherwise name the right ones in the same way.`;
  if (kind === 'unproven') return `If that is right, say so with ${flags}`;
  if (kind === 'rivals')
    return `Name the ${role === 'amount' ? "one in the company's currency" : 'right one'} with ${flags}`;
  if (flags !== '') return `Name it by its header or position, probably with ${flags}`;
  if (role === 'side')
    return `Name it with --column side=HEADER. If all amounts are on one side, say which with ${option('plus', 'debit or credit')}.`;
  const pair = role === 'amount' ? ', or with --column debit=HEADER --column credit=HEADER' : '';
  return `Name it with --column ${role}=HEADER${pair}. A position will do for HEADER.`;
}

/** Names the role that is in doubt, shows the columns, and gives the flags that settle it. */
export function refusalOf(name: string, { columns, header, rows }: Evidence, doubt: Doubt): Error {
  const { kind, role, choices } = doubt;
  const shown = rows.length === 0 ? columns : columns.filter((column) => !column.isEmpty);
  const list = `${shown.slice(0, MOST_COLUMNS).map(described).join('; ')}${shown.length > MOST_COLUMNS ? '; …' : ''}`;
  const overview =
    shown.length === 0
      ? 'It has no rows.'
      : `${header.line === 0 ? 'Its columns are' : `Line ${header.line} has the columns`} ${list}.`;
  if (kind === 'missing' && role === 'date' && choices.length === 0 && header.named < 2) {
    return badFile(
      `${name} is not a ledger file that Crossledger knows: no column has dates. ${overview}`,
      `For a table with other headers, name the columns, as in --column date=HEADER. ${USE_A_KNOWN_FORMAT}`,
    );
  }
  const rivals = choices.flatMap((choice) => choice[role] ?? choice.debit ?? []).map(nameOf);
  const problem = {
    missing: `has no column that is known as ${role === 'amount' ? 'amount, or debit and credit' : role}`,
    rivals: `has more than one column for ${role}: ${rivals.join(', ')}`,
    'one-or-two': 'has two accounts on each row, and does not show whether a row books on both or only on the first',
    unbalanced: `does not balance when read as its headers suggest (${rolesIn(choices[0] ?? {})}), and does not show that it is an extract`,
    unproven: `seems to have its ${role} in ${rivals.join(', ')}, but no header says so and the journals do not balance`,
  }[kind];
  return badFile(`${name} ${problem}. ${overview}`, hintFor(doubt));
}

/** What was inferred, what confirmed it, and how to change it. */
export function noteOn({ roles, notes }: InferredReading): string {
  return `The columns were inferred from their headers and values: ${rolesIn(roles)}. ${notes.join(' ')} --column ROLE=HEADER changes one.`;
}
