import type { AccountSigns } from './account-sides.js';
import type { Coded } from './codes.js';
import type { Habits } from './habits.js';
import type { TableLayout } from './layout.js';
import type { JournalEnds } from './recurrences.js';
import type { Side } from './side-words.js';
import type { Label } from './total-rows.js';

export interface Conventions extends Pick<TableLayout, 'decimal' | 'dateOrder' | 'notes'>, Habits {
  readonly ends: JournalEnds;
  /** The one currency that all postings name. */
  readonly currency: string | undefined;
  /** Present where plus is each account's usual side. */
  readonly accountSigns?: AccountSigns;
  /** The survey cannot tell the two above, so the postings must be read once before a journal is given out. */
  readonly needsRehearsal: boolean;
  readonly hasSixDigitDates: boolean;
  /** What the options say that a plus means. */
  readonly plus: Side | undefined;
  /** Texts that start like a code and a name, but are one name. */
  readonly wholeNames: ReadonlySet<string>;
  /** The accounts of cells such as `Rent (469)`. */
  readonly trailingCodes: ReadonlyMap<string, Coded>;
  /** The dated rows that are totals or balances, by their line. */
  readonly datedFigures: ReadonlyMap<number, Label>;
}
