import type { Login } from './auth/login.js';
import type { Office } from './office/office.js';
import type { FaultCode } from './soap/faults.js';
import type { Variants } from './variants.js';

/** What all the web services of one mock share. */
export interface Organisation {
  readonly login: Login;
  readonly offices: readonly Office[];
  readonly variants: Variants;
  /** For the next calls to answer, in order. */
  readonly plannedFaults: FaultCode[];
}
