import type { Account, OpeningBalance } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { children, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { ControlTotals } from './control-totals.js';
import { CODE, DATE, Fields } from './fields.js';
import { elementsAt } from './outline.js';

export function readOpeningBalances(pass: Pass, root: XmlElement, accounts: readonly Account[]): OpeningBalance[] {
  const declared = new Set(accounts.map(({ code }) => code));
  return elementsAt(root, 'company', 'openingBalance').flatMap((section) => {
    const totals = new ControlTotals();
    const date = new Fields(pass, 'the opening balance').optional(section, 'opBalDate', DATE);
    const balances = children(section, 'obLine').map((line, index) => {
      const fields = new Fields(pass, `entry ${index + 1} of the opening balance`);
      const account = fields.required(line, 'accID', CODE);
      if (!declared.has(account)) {
        const message = `Account ${account} has an opening balance, but the file does not declare it.`;
        pass.findings.add({ code: 'undeclared-account', message, account }, account);
      }
      return compact({ account, amount: totals.take(line, fields), date });
    });
    totals.check(pass, section);
    return balances;
  });
}
