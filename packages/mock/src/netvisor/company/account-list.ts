import type { Account } from '@crossledger/core';
import { tag } from '../../xml/write.js';
import type { Resource } from '../protocol/resource.js';
import { DEFAULT_ACCOUNT_ROLES, defaultAccounts } from './accounts.js';
import { flatten } from './tree.js';

interface ChartRow {
  readonly key: number;
  readonly name: string;
  readonly cumulative: boolean;
  readonly father?: ChartRow;
  /** A heading has none. */
  readonly account?: Account;
}

export function chartOf(accounts: readonly Account[]): ChartRow[] {
  const rows: ChartRow[] = [];
  const headings = new Map<string, ChartRow>();
  for (const account of accounts) {
    // Netvisor always says which it is. In a Finnish chart, the balance sheet ends where the 3000s begin.
    const cumulative = account.type ? account.type === 'balance-sheet' : account.code < '3';
    let father: ChartRow | undefined;
    for (const name of account.path ?? [cumulative ? 'Tase' : 'Tuloslaskelma']) {
      const place = `${father?.key}/${name}`;
      father = headings.get(place) ?? { key: rows.length + 1, name, cumulative, father };
      if (!headings.has(place)) rows.push(father);
      headings.set(place, father);
    }
    rows.push({ key: rows.length + 1, name: account.name ?? '', cumulative, father, account });
  }
  return rows;
}

export const accountList: Resource = {
  method: 'GET',
  answer({ company: { books }, formats }) {
    const numbers = defaultAccounts(books.masterData);
    const chart = flatten(chartOf(books.masterData.accounts), ({ father }) => father);
    const accounts = chart.map(({ node: { key, name, cumulative, account }, father, sort, endSort }) =>
      tag('Account', [
        tag('NetvisorKey', key),
        tag('Number', account?.code),
        tag('Name', name),
        tag('AccountType', account ? 'account' : 'accountgroup'),
        tag('FatherNetvisorKey', father?.key ?? 0),
        tag('IsActive', formats.flag(account?.active !== false, '1/0')),
        tag('IsCumulative', formats.flag(cumulative, '1/0')),
        tag('Sort', sort),
        tag('EndSort', endSort),
        tag('IsNaturalNegative', formats.flag(false, '1/0')),
      ]),
    );
    const defaults = DEFAULT_ACCOUNT_ROLES.map((role) => tag(role, numbers[role]));
    return tag('AccountList', [tag('CompanyDefaultAccounts', defaults), tag('Accounts', accounts)]);
  },
};
