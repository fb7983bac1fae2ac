import { type Amount, type OpeningBalance, type StatedBalances, subtractAmounts } from '@crossledger/core';
import { compact, endOfMonth } from '@crossledger/core/adapter';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { toBalances } from '../stated-balances.js';
import { elementsAt } from '../xml/by-code.js';
import { DATE, Fields } from '../xml/fields.js';

/** In Portugal, first-degree (R) and aggregating (A) accounts of the general (G) or analytical (A) books. */
const GROUPING_CATEGORY = /^[GA][RA]$/;

interface AccountBalances {
  readonly opening: OpeningBalance[];
  readonly closing: ReadonlyMap<string, Amount>;
  readonly stated: StatedBalances;
}

/** The chart without the Portuguese grouping accounts, which repeat the balances of the accounts under them. */
export function postingAccounts(root: XmlElement): XmlElement[] {
  const accounts = [
    ...elementsAt(root, 'MasterFiles', 'GeneralLedgerAccounts', 'Account'),
    // Portugal's name for an account before version 1.04.
    ...elementsAt(root, 'MasterFiles', 'GeneralLedger'),
  ];
  const parents = new Set(accounts.map((account) => textOf(account, 'GroupingCode')));
  const codes = accounts.map((account) => textOf(account, 'AccountID') ?? '');
  const hasChildren = (code: string): boolean =>
    parents.has(code) || codes.some((other) => other !== code && other.startsWith(code));
  const isGrouping = (account: XmlElement): boolean =>
    GROUPING_CATEGORY.test(textOf(account, 'GroupingCategory') ?? '') &&
    hasChildren(textOf(account, 'AccountID') ?? '');
  return accounts.filter((account) => !isGrouping(account));
}

function readRange(root: XmlElement, fields: Fields): Pick<StatedBalances, 'from' | 'to'> {
  const header = child(root, 'Header');
  const selection = child(header, 'SelectionCriteria');
  return compact({
    from: fields.optional(selection, 'SelectionStartDate', DATE) ?? fields.optional(header, 'StartDate', DATE),
    to: fields.optional(selection, 'SelectionEndDate', DATE) ?? fields.optional(header, 'EndDate', DATE),
  });
}

/** The days of a selection that is given in periods, where those are calendar months. */
function rangeOfPeriods(root: XmlElement): Pick<StatedBalances, 'from' | 'to'> {
  const selection = child(root, 'Header', 'SelectionCriteria');
  const firstDayOf = (period: string): string | undefined => {
    const month = textOf(selection, period)?.padStart(2, '0');
    return DATE.parse(`${textOf(selection, `${period}Year`)}-${month}-01`);
  };
  const last = firstDayOf('PeriodEnd');
  return compact({ from: firstDayOf('PeriodStart'), to: last && endOfMonth(last) });
}

/** The opening and closing balances that the accounts declare. Of an account that is listed twice, the first counts. */
export function readBalances(pass: Pass, root: XmlElement, periodsAreMonths: boolean): AccountBalances {
  const fields = new Fields(pass, 'the master data');
  const balance = (account: XmlElement, when: string): Amount | undefined => {
    const [debit, credit] = ['Debit', 'Credit'].map((side) => fields.money(account, `${when}${side}Balance`));
    return (debit ?? credit) && subtractAmounts(debit ?? '0', credit ?? '0');
  };
  const opening = new Map<string, Amount>();
  const closing = new Map<string, Amount>();
  for (const element of postingAccounts(root)) {
    const account = textOf(element, 'AccountID');
    const opens = balance(element, 'Opening') ?? '0.00';
    const closes = balance(element, 'Closing');
    if (account === undefined) {
      const hasMoney = opens !== '0.00' || (closes ?? '0.00') !== '0.00';
      if (hasMoney) fields.moneyLeftOut(element.name, 'has a balance but no <AccountID>');
    } else if (!opening.has(account)) {
      opening.set(account, opens);
      if (closes !== undefined) closing.set(account, closes);
    } else if (opening.get(account) !== opens || closing.get(account) !== closes) {
      fields.moneyLeftOut(element.name, `repeats the code ${account} with other balances`);
    }
  }
  const days = readRange(root, fields);
  const range = { ...(periodsAreMonths && rangeOfPeriods(root)), ...days };
  return {
    opening: toBalances(opening)
      .filter(({ amount }) => amount !== '0.00')
      .map((one) => compact({ ...one, date: days.from })),
    closing,
    stated: compact({ ...range, closing: closing.size > 0 ? toBalances(closing) : undefined }),
  };
}
