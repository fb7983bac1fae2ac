import type { Pass } from '../format.js';
import type { StatedBalances } from './balances/stated-balances.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import type { VoucherGroups } from './grouping.js';
import type { RunningSums } from './total-rows.js';

/** A table that is being read, with what its rows so far have added up to. */
export interface Report {
  readonly pass: Pass;
  readonly at: Columns['at'];
  readonly conventions: Conventions;
  readonly groups: VoucherGroups;
  readonly sums: RunningSums;
  readonly balances: StatedBalances;
}
