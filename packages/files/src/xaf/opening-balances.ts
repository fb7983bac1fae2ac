import type { Account, OpeningBalance } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { children, textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { elementsAt } from '../xml/by-code.js';
import { ControlTotals } from '../xml/control-totals.js';
import { CODE, DATE, Fields } from '../xml/fields.js';
import { takeAmount, XAF_TOTALS } from './amounts.js';

export function readOpeningBalances(pass: Pass, root: XmlElement, accounts: readonly Account[]): OpeningBalance[] {
  const declared = new Set(accounts.map(({ code }) => code));
  return elementsAt(root, 'company', 'openingBalance').flatMap((section) => {
    const totals = new ControlTotals();
    const date =
      new Fields(pass, 'the opening balance').optional(section, 'opBalDate', DATE) ??
      DATE.parse(textOf(root, 'header', 'startDate') ?? '');
    const balances = children(section, 'obLine').map((line, index) => {
      const fields = new Fields(pass, `entry ${index + 1} of the opening balance`);
      const account = fields.required(line, 'accID', CODE);
      if (!declared.has(account)) {
        const message = `Account ${account} has an opening balance, but the file does not declare it.`;
        pass.findings.add({ code: 'undeclared-account', message, account }, account);
      }
      return compact({ account, amount: takeAmount(line, fields, totals), date });
    });
    totals.check(pass, section, XAF_TOTALS);
    return balances;
  });
}
