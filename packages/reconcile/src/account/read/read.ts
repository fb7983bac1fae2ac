import { type CallOptions, type Company, CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { ifReadable } from '../../read/catalogue.js';
import { hasOwnBalances, type Range } from '../../read/own-balances.js';
import type { Settings } from '../../report.js';
import { bothSides, SIDES, type Side, type Sides } from '../../sides.js';
import { type Covered, overlapOf, rangeOfStatement, withMargins } from '../align/range.js';
import { type Chosen, chooseAccounts, type Outline } from './choice.js';
import type { Taking } from './lines.js';
import { proposeAccounts } from './propose.js';
import { type AccountBooks, readSide } from './side.js';

export interface Source {
  readonly ledger: Ledger;
  readonly name: string;
  readonly company: Company;
  onProgress(lines: number): void;
}

/** Both sides' chosen accounts, and what is known about them. */
export interface ChosenBooks {
  readonly books: Sides<AccountBooks>;
  /** With the accounts that were proposed. */
  readonly settings: Settings;
  readonly chosen: Sides<Chosen>;
  /** By the code that it is compared under. */
  readonly names: ReadonlyMap<string, string>;
  readonly bank: Side | undefined;
  /** The days that each side has lines for, where it is a statement. */
  readonly covered: Sides<Range>;
  readonly currency: string | undefined;
  readonly notes: readonly Finding[];
}

type Charts = Pick<Taking, 'accounts' | 'parties'> & Outline;

async function chartsOf({ ledger, name }: Source, call: CallOptions): Promise<Charts> {
  if (ledger.capabilities.holdsOnly === 'balances') {
    throw new CrossledgerError('invalid-input', `${name} has only balances, so it has no lines to compare.`, {
      hint: 'Use an export with journals, or compare the whole books.',
    });
  }
  const accounts = await ifReadable(ledger, 'accounts', () => ledger.accounts(call));
  const parties = await ifReadable(ledger, 'parties', () => ledger.parties(call));
  return {
    name,
    isStatement: ledger.capabilities.isStatement === true,
    codes: accounts.map(({ code }) => code),
    accounts: new Map(accounts.map((account) => [account.code, account])),
    parties: new Map(parties.map((party) => [party.code, party])),
  };
}

/** Whether a side is compared through its foreign amounts. One that names no currency is if it has any in this one. */
async function isKeptInAnother(
  { ledger, company }: Source,
  currency: string,
  chosen: Chosen,
  call: CallOptions,
): Promise<boolean> {
  if (company.currency !== undefined) return company.currency !== currency;
  for await (const { lines } of ledger.journals({ accounts: [...chosen.keys()], ...call }))
    if (lines.some(({ account, foreign }) => chosen.has(account) && foreign?.currency === currency)) return true;
  return false;
}

function commonCurrency({ left, right }: Sides<Source>): string | undefined {
  const [ours, theirs] = [left.company.currency, right.company.currency];
  if (!ours || !theirs || ours === theirs) return ours ?? theirs;
  const message = `The books are kept in different currencies: ${left.name} in ${ours} and ${right.name} in ${theirs}.`;
  throw new CrossledgerError('invalid-input', message, {
    hint: `Give the currency that the entries are in, as in --currency ${ours}. The other side then needs them as foreign amounts.`,
  });
}

async function eachSide<T>(read: (side: Side) => Promise<T>): Promise<Sides<T>> {
  return { left: await read('left'), right: await read('right') };
}

export async function readChosenBooks(
  sources: Sides<Source>,
  asked: Settings,
  call: CallOptions,
): Promise<ChosenBooks> {
  const currency = asked.currency ?? commonCurrency(sources);
  const charts = await eachSide((side) => chartsOf(sources[side], call));
  const statements = SIDES.filter((side) => charts[side].isStatement);
  const ledgers = bothSides((side) => sources[side].ledger);
  const proposal =
    asked.accounts === undefined && statements[0]
      ? await proposeAccounts(ledgers, charts, statements[0], call)
      : undefined;
  const settings = proposal ? { ...asked, accounts: proposal.accounts } : asked;
  const chosen = chooseAccounts(charts, settings);
  // Two statements are compared whole, since one that is shorter than the other has lost something.
  const covered = await eachSide<Covered>(async (side) =>
    statements.length === 1 && charts[side].isStatement ? rangeOfStatement(ledgers[side], call) : {},
  );
  const margins = withMargins(overlapOf([asked, covered.left, covered.right]));

  const books = await eachSide(async (side) => {
    const isForeign =
      asked.currency !== undefined && (await isKeptInAnother(sources[side], asked.currency, chosen[side], call));
    // A system's own balances spare reading its past, but they have no foreign amounts.
    const readsAll = isForeign || !hasOwnBalances(ledgers[side]);
    return readSide(ledgers[side], {
      ...call,
      taking: { ...charts[side], side, keyOf: (account) => chosen[side].get(account) },
      chosen: chosen[side],
      range: readsAll ? { to: margins.to } : margins,
      isMirrored: side === 'right' && asked.mirror === true,
      foreign: isForeign ? asked.currency : undefined,
      onProgress: sources[side].onProgress,
    });
  });
  const names = SIDES.filter((side) => statements.length === SIDES.length || !charts[side].isStatement).flatMap(
    (side) =>
      [...chosen[side]].flatMap(([code, key]): [string, string][] => {
        const name = charts[side].accounts.get(code)?.name;
        return name ? [[key, name]] : [];
      }),
  );
  const assumed = SIDES.flatMap((side): Finding[] => {
    const { to, lastEntry } = covered[side];
    const message = `${sources[side].name} states no end, and has no entry after ${lastEntry}.`;
    return lastEntry && (asked.to ?? to ?? '') > lastEntry ? [{ code: 'end-assumed', message }] : [];
  });
  const bank = statements.length === 1 ? statements[0] : undefined;
  return {
    books,
    settings,
    chosen,
    names: new Map(names),
    bank,
    covered,
    currency,
    notes: [...(proposal?.notes ?? []), ...assumed],
  };
}
