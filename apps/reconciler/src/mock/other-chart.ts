import type { Account, Journal, PostEntry } from '@crossledger/core';
import { createMockLedger, type MockLedgerOptions } from '@crossledger/mock';
import type { Mapping } from '@crossledger/reconcile';

/** Only the other chart has it. */
export const CLEARING_ACCOUNT = '1990';

const FIRST_RESULT_ACCOUNT = '3000';

/** Each account's code and name, and then the sample company's accounts that it replaces. */
const CHART: readonly (readonly [string, string, ...string[]])[] = [
  ['1161', 'Machinery', '0110'],
  ['1169', 'Accumulated depreciation', '0115'],
  ['1701', 'Trade receivables', '1300'],
  ['1763', 'VAT receivable', '1510'],
  ['1900', 'Cash', '1000'],
  ['1910', 'Bank', '1100'],
  [CLEARING_ACCOUNT, 'Payments in transit'],
  ['2001', 'Share capital', '0500'],
  ['2621', 'Bank loan', '0700'],
  ['2871', 'Trade payables', '1600'],
  ['2921', 'Wage tax payable', '1700'],
  ['2939', 'VAT payable', '1530'],
  ['3000', 'Coffee sales', '8000', '8010'],
  ['3100', 'Machine service', '8020'],
  ['4010', 'Green coffee', '7000'],
  ['4050', 'Packaging', '7100'],
  ['5000', 'Wages', '4000'],
  ['6870', 'Depreciation', '4700'],
  ['7230', 'Rent', '4100'],
  ['7390', 'Energy', '4200'],
  ['8040', 'Transport', '4300'],
  ['8620', 'Office costs', '4500'],
  ['9440', 'Bank charges and interest', '4800'],
];

const NEW_CODES: Readonly<Record<string, string>> = Object.fromEntries(
  CHART.flatMap(([code, , ...replaced]) => replaced.map((old) => [old, code])),
);

/** From the sample company's chart to the other. */
export const CHART_MAPPING = { accounts: NEW_CODES } satisfies Mapping;

const newCode = (account: string): string => NEW_CODES[account] ?? account;

/** The sample company's empty books, with the other chart. */
export async function booksWithOtherChart(): Promise<MockLedgerOptions> {
  const sample = createMockLedger();
  return {
    accounts: CHART.map(
      ([code, name]): Account => ({
        code,
        name,
        type: code < FIRST_RESULT_ACCOUNT ? 'balance-sheet' : 'profit-and-loss',
      }),
    ),
    parties: (await sample.parties()).map((party) =>
      party.controlAccount ? { ...party, controlAccount: newCode(party.controlAccount) } : party,
    ),
    taxCodes: (await sample.taxCodes()).map((taxCode) => ({
      ...taxCode,
      accounts: (taxCode.accounts ?? []).map(newCode),
    })),
  };
}

export function inOtherChart({ key, draft }: PostEntry<Journal>): PostEntry<Journal> {
  return { key, draft: { ...draft, lines: draft.lines.map((line) => ({ ...line, account: newCode(line.account) })) } };
}
