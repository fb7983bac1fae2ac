/** The roles that only a trial balance has. It shares `account`, `debit`, `period` and others with lists of lines. */
export const BALANCE_ROLES = [
  'opening',
  'openingDebit',
  'openingCredit',
  'movement',
  'closing',
  'closingDebit',
  'closingCredit',
] as const;

export type BalanceRole = (typeof BALANCE_ROLES)[number];
