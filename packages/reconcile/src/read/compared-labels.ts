/** Which labels count in one comparison: those that both sides can hold, and do. */
export interface ComparedLabels {
  readonly period: boolean;
  readonly lineDates: boolean;
  readonly taxRates: boolean;
  readonly taxCodes: boolean;
  readonly foreign: boolean;
  readonly partyAccounts: ReadonlySet<string>;
  hasDimension(type: string, account: string): boolean;
}
