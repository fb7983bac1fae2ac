import type { Account, PartyRole } from '@crossledger/core';
import type { MasterData } from '../../ledger/books.js';
import { derived } from './derived.js';

export const DEFAULT_ACCOUNT_ROLES = [
  'TradePayables',
  'PurchaseVATReceivable',
  'RoundingOffDifference',
  'VATpayable',
  'TaxAccount',
  'AdvancePayments',
  'SalesReceivables',
  'SalesVATDebt',
  'Inventory',
  'SalesDiscount',
  'SalesExchangeRateDifferences',
  'Collection',
  'PurchasesDiscounts',
  'PurchasesExchangeRateDifferences',
  'PurchaseInvoiceAccrual',
  'SalesInvoiceAccrual',
  'PurchaseDomesticDefault',
  'PurchaseEUDefault',
  'PurchaseOutsideEUDefault',
  'SalesDomesticDefault',
  'SalesEUDefault',
  'SalesOutsideEUDefault',
] as const;

export type DefaultAccountRole = (typeof DEFAULT_ACCOUNT_ROLES)[number];

export const accountsByNumber = derived(
  (accounts: readonly Account[]): ReadonlyMap<string, Account> => new Map(accounts.map((one) => [one.code, one])),
);

/** The defaults that the master data points to, or else the usual Finnish numbers where the chart has them. */
export const defaultAccounts = derived(
  (masterData: MasterData): Partial<Record<DefaultAccountRole | 'Bank', string>> => {
    const { accounts, parties, taxCodes } = masterData;
    const existing = (...numbers: (string | undefined)[]): string | undefined =>
      numbers.find((number) => number !== undefined && accountsByNumber(accounts).has(number));
    const control = (role: PartyRole): string | undefined =>
      parties.find((party) => party.role === role && party.controlAccount)?.controlAccount;
    const tax = (kind: 'sales' | 'purchase'): string | undefined =>
      taxCodes.find((taxCode) => taxCode.kind === kind && taxCode.accounts?.length)?.accounts?.[0];
    const named = (pattern: RegExp): string | undefined => accounts.find(({ name = '' }) => pattern.test(name))?.code;
    return {
      SalesReceivables: existing(control('customer'), '1701'),
      TradePayables: existing(control('supplier'), '2871'),
      SalesVATDebt: existing(tax('sales'), '2939'),
      PurchaseVATReceivable: existing(tax('purchase'), '1763'),
      RoundingOffDifference: existing(named(/rounding|pyöristys|avrund|afrond/i), '8570'),
      SalesDomesticDefault: existing('3000', '8000'),
      PurchaseDomesticDefault: existing('7000', '4000'),
      Bank: existing('1910', named(/^(bank|pankkitili)$/i)),
    };
  },
);
