import type { Finding } from './results.js';

/** After any of these, the lines that were read may not be the source's books. */
const BLOCKING_CODES: ReadonlySet<string> = new Set([
  'balance-mismatch',
  'changed-journal',
  'closing-balance',
  'control-total',
  'gap',
  'mixed-currencies',
  'partial-file',
  'unknown-heading',
]);

/** Whether a finding means that its source misses its own totals, or was not read whole. */
export function isBlocking({ code, blocking }: Finding): boolean {
  return blocking ?? BLOCKING_CODES.has(code);
}
