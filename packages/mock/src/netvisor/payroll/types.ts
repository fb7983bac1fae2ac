import type { CalendarDate } from '@crossledger/core';

/** Hours, a salary entry or a payslip's line. */
export interface PayrollRecord {
  readonly kind: 'hours' | 'entry' | 'payslip';
  readonly employee: number;
  readonly date: CalendarDate;
  /** The number of the entry type or the salary type. */
  readonly type: number;
  readonly amount: string;
}
