import { badFile, quoted } from '../refusals.js';
import { amountOf, type Entry } from './entries.js';
import type { Figure } from './figures.js';

/** Tells what columns are from how their amounts relate, row by row. */
export class Evidence {
  readonly #name: string;
  readonly #accounts: readonly Entry[];

  constructor(name: string, entries: readonly Entry[]) {
    this.#name = name;
    // A total often fills only some of the columns.
    this.#accounts = entries.filter(
      ({ code, name, sign }) => code !== undefined || (name !== '' && sign === undefined),
    );
  }

  /** The number of rows in which the two sums differ. */
  misfits(left: readonly Figure[], right: readonly Figure[]): number {
    return this.#accounts.filter((entry) => amountOf(entry, left) !== amountOf(entry, right)).length;
  }

  equal(left: readonly Figure[], right: readonly Figure[]): boolean {
    return this.misfits(left, right) === 0;
  }

  isZero(figure: Figure): boolean {
    return this.equal([figure], []);
  }

  /** Without those that repeat an earlier one, as a net column does a debit and a credit column. */
  distinct(figures: readonly Figure[]): Figure[] {
    return figures.filter((figure, i) => !figures.slice(0, i).some((earlier) => this.equal([figure], [earlier])));
  }

  /** The one figure for a role. The file is refused if several could have it. */
  only(figures: readonly Figure[], role: 'opening' | 'movement' | 'closing'): Figure | undefined {
    const filled = figures.filter((figure) => this.#accounts.some(({ amounts }) => amounts.has(figure)));
    const [first = figures[0], ...rivals] = this.distinct(filled);
    if (first === undefined || rivals.length === 0) return first;
    const places = [first, ...rivals].map(({ column }) => `${quoted(column.header)} (${column.at + 1})`).join(', ');
    const pair = role === 'movement' ? 'debit=HEADER --column credit' : `${role}Debit=HEADER --column ${role}Credit`;
    throw badFile(
      `${this.#name} is ambiguous: the ${role} figures can be in any of the columns ${places}.`,
      `Name the right one with --column ${first.credit ? pair : role}=HEADER, or give its position for HEADER.`,
    );
  }

  /** For a column that can hold movements as well as balances. */
  undecided({ column }: Figure): Error {
    return badFile(
      `${this.#name} is ambiguous: ${quoted(column.header)} can hold movements or closing balances.`,
      'Name it with --column movement=HEADER or --column closing=HEADER. For a pair, the roles are debit and credit, or closingDebit and closingCredit.',
    );
  }
}
