import { type CallOptions, CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Lists } from '../copy/manifest.js';
import { LIST_NAMES } from '../tables.js';
import type { Digits } from './staging.js';

/** All but journals and balances. A list that the user has no right to is left out, with a finding. */
export async function readLists(ledger: Ledger, call: CallOptions): Promise<Lists> {
  const findings: Finding[] = [...((await ledger.findings?.(call)) ?? [])];
  async function read<T>(table: keyof typeof LIST_NAMES, list: () => Promise<T> | undefined): Promise<T | undefined> {
    try {
      return ledger.capabilities.read.includes(LIST_NAMES[table]) ? await list() : undefined;
    } catch (error) {
      if (!(error instanceof CrossledgerError && error.code === 'permission')) throw error;
      findings.push({ code: 'list-left-out', message: `The copy has no ${table}. ${error.message}` });
      return undefined;
    }
  }
  return compact({
    accounts: await read('accounts', () => ledger.accounts(call)),
    parties: await read('parties', () => ledger.parties(call)),
    dimensions: await read('dimensions', () => ledger.dimensions(call)),
    periods: await read('periods', () => ledger.periods(call)),
    daybooks: await read('daybooks', () => ledger.daybooks(call)),
    tax_codes: await read('tax_codes', () => ledger.taxCodes(call)),
    opening_balances: await read('opening_balances', () => ledger.openingBalances?.(call)),
    stated_balances: await ledger.statedBalances?.(call),
    open_items: await read('open_items', () => ledger.openItems(call)),
    findings,
  });
}

export function countDigits(
  { parties = [], opening_balances = [], open_items = [], balances = [] }: Lists,
  digits: Digits,
): void {
  for (const { creditLimit } of parties) digits.add(creditLimit);
  for (const { amount } of [...opening_balances, ...balances]) digits.add(amount);
  for (const { amount, openAmount, foreign } of open_items)
    for (const one of [amount, openAmount, foreign?.amount]) digits.add(one);
}
