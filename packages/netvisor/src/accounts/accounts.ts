import type { Account } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import { Fields } from '../client/values.js';

function headingsAbove(account: XmlElement, byKey: ReadonlyMap<string, XmlElement>): string[] {
  const fatherOf = (entry: XmlElement): XmlElement | undefined => byKey.get(textOf(entry, 'fathernetvisorkey') ?? '0');
  const above = new Set<XmlElement>();
  for (let father = fatherOf(account); father && !above.has(father); father = fatherOf(father)) above.add(father);
  return [...above].reverse().flatMap((heading) => textOf(heading, 'name') ?? []);
}

function toAccount(entry: XmlElement, byKey: ReadonlyMap<string, XmlElement>): Account {
  const fields = new Fields(entry, `the account with key ${textOf(entry, 'netvisorkey')}`);
  const cumulative = fields.flag('iscumulative');
  const path = headingsAbove(entry, byKey);
  return compact<Account>({
    code: fields.required('text', 'number'),
    name: fields.text('name'),
    type: cumulative === undefined ? undefined : cumulative ? 'balance-sheet' : 'profit-and-loss',
    path: path.length > 0 ? path : undefined,
    active: fields.flag('isactive'),
  });
}

export interface Chart {
  /** By NetvisorKey. */
  readonly accounts: ReadonlyMap<string, Account>;
  /** The company's default control accounts. */
  readonly receivables?: string;
  readonly payables?: string;
  readonly vatAccounts: readonly string[];
}

/** The chart of accounts. Headings share Netvisor's list, some with a number, and become each account's `path`. */
export async function readChart(client: NetvisorClient, signal?: AbortSignal): Promise<Chart> {
  const answer = await client.read({ resource: 'accountlist', payload: 'accountlist', signal });
  const list = child(answer, 'accounts');
  if (list === undefined) throw badAnswer('accountlist.nv gave no <accounts>');
  const byKey = new Map(children(list, 'account').map((entry, i) => [textOf(entry, 'netvisorkey') ?? `#${i}`, entry]));
  const accounts = [...byKey]
    .filter(([, entry]) => textOf(entry, 'accounttype')?.toLowerCase() !== 'accountgroup')
    .map(([key, entry]) => [key, toAccount(entry, byKey)] as const);
  return {
    accounts: new Map(accounts),
    receivables: textOf(answer, 'companydefaultaccounts', 'salesreceivables'),
    payables: textOf(answer, 'companydefaultaccounts', 'tradepayables'),
    vatAccounts: ['salesvatdebt', 'purchasevatreceivable', 'vatpayable'].flatMap(
      (role) => textOf(answer, 'companydefaultaccounts', role) ?? [],
    ),
  };
}
