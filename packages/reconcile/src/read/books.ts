import type { Account, Capabilities, Ledger, StatedBalances } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Mapper } from '../align/mapping/mapper.js';
import type { CodeKind } from '../align/mapping/mapping.js';
import type { Settings, SideSummary } from '../report.js';
import { type Catalogue, readCatalogue } from './catalogue.js';
import { type Extract, type Reading, readExtract } from './extract.js';
import { type KeptBalances, readKeptBalances } from './kept-balances.js';
import type { Movements } from './movements.js';
import { noteMapped } from './scan.js';

type Codes = Readonly<Record<CodeKind, Set<string>>>;

/** One side, read whole, in the codes that are compared. */
export interface Books extends Extract, KeptBalances {
  readonly summary: SideSummary;
  readonly holds: Capabilities['holds'];
  readonly holdsOnly: Capabilities['holdsOnly'];
  readonly mapper: Mapper;
  /** Before mapping. */
  readonly catalogue: Catalogue;
  readonly accounts: ReadonlyMap<string, Account>;
  readonly taxAccounts: ReadonlySet<string>;
  readonly declared: Codes;
  readonly used: Codes;
  /** The accounts that have a party on some line, and those that have each type of dimension. */
  readonly partyAccounts: ReadonlySet<string>;
  readonly dimensionAccounts: ReadonlyMap<string, ReadonlySet<string>>;
}

const TAX_NAME = /\b(btw|vat|moms|alv|mva|omzetbelasting|voorbelasting|arvonlisävero)/i;

const noCodes = (): Codes => ({
  accounts: new Set(),
  parties: new Set(),
  dimensions: new Set(),
  daybooks: new Set(),
  taxCodes: new Set(),
});

function declaredIn(catalogue: Catalogue, mapper: Mapper): Pick<Books, 'accounts' | 'taxAccounts' | 'declared'> {
  const declared = noCodes();
  const accounts = new Map<string, Account>();
  const taxAccounts = new Set<string>();
  const add = (set: Set<string>, code: string | undefined): unknown => code !== undefined && set.add(code);
  for (const account of catalogue.accounts) {
    const code = mapper.code('accounts', account.code);
    if (code === undefined) continue;
    declared.accounts.add(code);
    if (!accounts.has(code)) accounts.set(code, account);
    if (account.type !== 'profit-and-loss' && TAX_NAME.test(account.name ?? '')) taxAccounts.add(code);
  }
  for (const party of catalogue.parties) add(declared.parties, mapper.party(party)?.code);
  for (const { type, code } of catalogue.dimensions.flatMap((one) => mapper.dimension(one) ?? []))
    declared.dimensions.add(`${type}:${code}`);
  for (const { code } of catalogue.daybooks) add(declared.daybooks, mapper.code('daybooks', code));
  for (const { code, accounts: booked = [] } of catalogue.taxCodes) {
    add(declared.taxCodes, mapper.code('taxCodes', code));
    for (const account of booked) add(taxAccounts, mapper.code('accounts', account));
  }
  return { declared, accounts, taxAccounts };
}

function usedIn({
  accounts,
  daybooks,
  taxCodes,
}: Movements): Pick<Books, 'used' | 'partyAccounts' | 'dimensionAccounts'> {
  const used = { ...noCodes(), accounts: new Set(accounts.keys()), daybooks, taxCodes };
  const partyAccounts = new Set<string>();
  const dimensionAccounts = new Map<string, Set<string>>();
  for (const [account, { party, dimension }] of accounts) {
    if (party.size > 0) partyAccounts.add(account);
    for (const code of party.keys()) used.parties.add(code);
    for (const [type, totals] of dimension) {
      if (!dimensionAccounts.get(type)?.add(account)) dimensionAccounts.set(type, new Set([account]));
      for (const code of totals.keys()) used.dimensions.add(`${type}:${code}`);
    }
  }
  return { used, partyAccounts, dimensionAccounts };
}

export const statedAccounts = ({ opening = [], movements = [], closing = [] }: StatedBalances): string[] => [
  ...new Set([...opening, ...movements, ...closing].map(({ account }) => account)),
];

export async function readBooks(ledger: Ledger, settings: Settings, reading: Reading): Promise<Books> {
  const { name, mapper } = reading;
  const call = { signal: reading.signal };
  const extract = await readExtract(ledger, settings, reading);
  const { mismatches, tally } = extract;
  const lone = tally.findings.toSorted((a, b) => ((a.journal ?? '') < (b.journal ?? '') ? -1 : 1));
  const findings = [...(mismatches ?? []), ...((await ledger.findings?.(call)) ?? []), ...lone];
  const catalogue = await readCatalogue(ledger, call);
  const kept = await readKeptBalances(ledger, settings, reading, extract.entries);
  const { holds, holdsOnly } = ledger.capabilities;
  const balancesOnly = holdsOnly === 'balances' || undefined;
  const usage = usedIn(extract.movements);
  const withBalances = [
    ...kept.opening.map(({ account }) => account),
    ...(balancesOnly ? statedAccounts(kept.stated) : []),
  ];
  for (const account of withBalances) {
    const mapped = mapper.code('accounts', account);
    if (mapped !== undefined && balancesOnly) usage.used.accounts.add(mapped);
    noteMapped(extract.mappedFrom, account, mapped);
  }
  const complete = mismatches && mismatches.length === 0;
  return {
    ...extract,
    ...kept,
    summary: compact({ name, ...tally.totals, complete, balancesOnly, findings }),
    holds,
    holdsOnly,
    mapper,
    catalogue,
    ...usage,
    ...declaredIn(catalogue, mapper),
  };
}
