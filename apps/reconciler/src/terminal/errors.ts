import { lines } from '@crossledger/reports/internal/text';
import type { Io } from '../io.js';

/** The cause in one line and the mend in another. A stack trace comes only with `CROSSLEDGER_DEBUG=1`. */
export function describeError(error: unknown, { env }: Pick<Io, 'env'>): string {
  if (!(error instanceof Error)) return lines([`Error: ${String(error)}`]);
  const trace = env.CROSSLEDGER_DEBUG ? `${error.stack}\n` : '';
  if (error.name !== 'CrossledgerError') {
    const advice = 'This is a fault in Crossledger. Run it again with CROSSLEDGER_DEBUG=1 and report the trace.';
    return lines([`Error: ${error.message}`, advice]) + trace;
  }
  const hint = 'hint' in error && typeof error.hint === 'string' ? [error.hint] : [];
  return lines([`Error: ${error.message}`, ...hint]) + trace;
}
