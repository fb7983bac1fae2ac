import type { Sign } from './balances/entries.js';
import { groupBy } from './group-by.js';
import { isNought } from './rough-row.js';

/** A journal's net amount per account. These figures only vote. */
export interface Nets {
  readonly line: number;
  readonly nets: readonly (readonly [account: string, net: number])[];
}

/** 1 for the accounts on which plus is debit, and -1 for those on which it is credit. */
export type AccountSigns = ReadonlyMap<string, Sign>;

/** Every choice of signs is tried, so the work doubles with each account. */
const MOST_OPEN_ACCOUNTS = 10;
/** Whole names only: a bank loan is no bank account, and accrued expenses are no costs. */
const DEBIT_NAME =
  /^(?:(?:business |petty )?(?:bank|checking|chequing|savings|cash)(?: account)?|accounts receivable(?: \(a\/r\))?|cost of (?:goods sold|sales)|rent(?: expense)?|advertising|utilities|bank charges)$/i;
const CREDIT_NAME = /^(?:sales(?: revenue| of product income)?|revenue|accounts payable(?: \(a\/p\))?)$/i;

export const balancesWith = ({ nets }: Nets, signOf: (account: string) => number | undefined): boolean =>
  isNought(nets.reduce((sum, [account, net]) => sum + net * (signOf(account) ?? 1), 0));

/** The signs for the journal's accounts that have none yet, under which it balances. */
function* solutions(journal: Nets, known: AccountSigns): Generator<AccountSigns> {
  const open = journal.nets.map(([account]) => account).filter((account) => !known.has(account));
  if (open.length === 0 || open.length > MOST_OPEN_ACCOUNTS) return;
  for (let turned = 0; turned < 2 ** open.length; turned++) {
    const signs = new Map<string, Sign>(open.map((account, i) => [account, (turned >> i) & 1 ? -1 : 1]));
    if (balancesWith(journal, (account) => known.get(account) ?? signs.get(account))) yield signs;
  }
}

/** Spreads signs from journal to journal along the accounts that they share. */
class SignSpread {
  readonly known = new Map<string, Sign>();
  readonly #uses: ReadonlyMap<string, readonly { readonly journal: Nets }[]>;
  readonly #solve: (journal: Nets, known: AccountSigns) => AccountSigns | undefined;

  constructor(journals: readonly Nets[], solve: (journal: Nets, known: AccountSigns) => AccountSigns | undefined) {
    const uses = journals.flatMap((journal) => journal.nets.map(([account]) => ({ account, journal })));
    this.#uses = groupBy(uses, ({ account }) => account);
    this.#solve = solve;
  }

  from(start: AccountSigns | undefined): void {
    const queue: Nets[] = [];
    const learn = (signs: AccountSigns | undefined): void => {
      for (const [account, sign] of signs ?? []) {
        this.known.set(account, sign);
        for (const { journal } of this.#uses.get(account) ?? []) queue.push(journal);
      }
    };
    learn(start);
    for (const journal of queue) learn(this.#solve(journal, this.known));
  }
}

function anySolution(journal: Nets, known: AccountSigns): AccountSigns | undefined {
  const [first] = solutions(journal, known);
  return first;
}

function onlySolution(journal: Nets, known: AccountSigns): AccountSigns | undefined {
  const [first, second] = solutions(journal, known);
  return second === undefined ? first : undefined;
}

/** Some signs under which many of the journals balance. Others may do as well. */
export function signsThatBalance(journals: readonly Nets[]): AccountSigns {
  const spread = new SignSpread(journals, anySolution);
  for (const journal of journals) spread.from(anySolution(journal, spread.known));
  return spread.known;
}

function signOfName(name: string): Sign | undefined {
  if (DEBIT_NAME.test(name)) return 1;
  return CREDIT_NAME.test(name) ? -1 : undefined;
}

/** The sign of every account, if the journals and the well-known accounts leave exactly one choice. */
export function provenSigns(journals: readonly Nets[], names: ReadonlyMap<string, string>): AccountSigns | undefined {
  const spread = new SignSpread(journals, onlySolution);
  for (const [account, name] of names) {
    const sign = signOfName(name);
    if (sign === undefined) continue;
    if (!spread.known.has(account)) spread.from(new Map([[account, sign]]));
    if (spread.known.get(account) !== sign) return undefined;
  }
  return [...names.keys()].every((account) => spread.known.has(account)) ? spread.known : undefined;
}
