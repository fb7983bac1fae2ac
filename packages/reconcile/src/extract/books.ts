import type { Account, Balance, Journal } from '@crossledger/core';
import type { Mapper } from '../mapping/mapper.js';
import type { CodeKind } from '../mapping/mapping.js';
import type { Extract } from './extract.js';
import { isWithin, type Range } from './own-balances.js';

type Codes = Readonly<Record<CodeKind, Set<string>>>;

/** One side in the codes that are compared. */
export interface Books {
  readonly extract: Extract;
  readonly journals: readonly Journal[];
  /** The journals in the range that the mapping ignores whole. */
  readonly ignored: readonly Journal[];
  readonly ignoredLines: number;
  readonly opening: readonly Balance[];
  readonly accounts: ReadonlyMap<string, Account>;
  readonly taxAccounts: ReadonlySet<string>;
  readonly declared: Codes;
  readonly used: Codes;
  /** The accounts that have a party on some line, and those that have each type of dimension. */
  readonly partyAccounts: ReadonlySet<string>;
  readonly dimensionAccounts: ReadonlyMap<string, ReadonlySet<string>>;
  readonly has: { readonly period: boolean; readonly tax: boolean; readonly foreign: boolean };
}

const TAX_NAME = /\b(btw|vat|moms|alv|mva|omzetbelasting|voorbelasting|arvonlisävero)/i;

const noCodes = (): Codes => ({
  accounts: new Set(),
  parties: new Set(),
  dimensions: new Set(),
  daybooks: new Set(),
  taxCodes: new Set(),
});

function declaredIn({ catalogue }: Extract, mapper: Mapper): Pick<Books, 'accounts' | 'taxAccounts' | 'declared'> {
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

export function mapBooks(extract: Extract, mapper: Mapper, range: Range): Books {
  const journals: Journal[] = [];
  const ignored: Journal[] = [];
  const used = noCodes();
  const partyAccounts = new Set<string>();
  const dimensionAccounts = new Map<string, Set<string>>();
  const has = { period: false, tax: false, foreign: false };
  let ignoredLines = 0;

  for (const original of extract.journals) {
    const journal = mapper.journal(original);
    const inRange = isWithin(range, original.date);
    if (inRange) ignoredLines += original.lines.length - (journal?.lines.length ?? 0);
    if (journal === undefined) {
      if (inRange) ignored.push(original);
      continue;
    }
    journals.push(journal);
    has.period ||= journal.period !== undefined;
    if (journal.daybook && inRange) used.daybooks.add(journal.daybook);
    for (const { account, party, dimensions, tax, foreign } of journal.lines) {
      if (inRange) used.accounts.add(account);
      if (party) partyAccounts.add(account);
      if (party && inRange) used.parties.add(party.code);
      for (const { type, code } of dimensions ?? []) {
        if (inRange) used.dimensions.add(`${type}:${code}`);
        if (!dimensionAccounts.get(type)?.add(account)) dimensionAccounts.set(type, new Set([account]));
      }
      if (tax?.code && inRange) used.taxCodes.add(tax.code);
      has.tax ||= tax !== undefined;
      has.foreign ||= foreign !== undefined;
    }
  }
  const opening = extract.opening.flatMap(({ account, amount }) => {
    const code = mapper.code('accounts', account);
    return code === undefined ? [] : { account: code, amount };
  });
  return {
    extract,
    journals,
    ignored,
    ignoredLines,
    opening,
    used,
    partyAccounts,
    dimensionAccounts,
    has,
    ...declaredIn(extract, mapper),
  };
}
