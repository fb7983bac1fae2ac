import { CrossledgerError } from '../../errors.js';
import type { Ledger } from '../../ledger.js';
import type { Balance } from '../../model/balances.js';
import type { Journal } from '../../model/journal.js';
import { BalanceSums } from '../filtering.js';
import type { FoundMarker } from '../posting/target.js';

/** A booking between the two reads also makes journals and balances differ, so one mismatch is not final. */
const MAX_READS = 2;
const ACCOUNTS_SHOWN = 10;

export function allJournals(ledger: Ledger, signal?: AbortSignal): AsyncIterable<Journal> {
  return ledger.journals({ statuses: ['provisional', 'final', 'void'], signal });
}

function accountsThatDiffer(own: readonly Balance[], read: readonly Balance[]): string[] {
  const byAccount = (balances: readonly Balance[]): Map<string, string> =>
    new Map(balances.map(({ account, amount }) => [account, amount]));
  const [theirs, ours] = [byAccount(own), byAccount(read)];
  return [...new Set([...theirs.keys(), ...ours.keys()])].filter((code) => theirs.get(code) !== ours.get(code));
}

/** The markers of all journals. It throws when those miss the system's own balances: an unread key would be booked again. */
export async function readAllMarkers(ledger: Ledger, signal?: AbortSignal): Promise<FoundMarker[]> {
  const hasOwnBalances = ledger.capabilities.filters.balances.length > 0;
  let accounts: string[] = [];
  for (let read = 1; read <= MAX_READS; read++) {
    const found: FoundMarker[] = [];
    const sums = new BalanceSums();
    for await (const { id, marker, status, lines } of allJournals(ledger, signal)) {
      if (marker) found.push({ id, marker, void: status === 'void' });
      if (hasOwnBalances && status !== 'void') for (const line of lines) sums.add(line);
    }
    accounts = hasOwnBalances ? accountsThatDiffer(await ledger.balances({ signal }), sums.balances()) : [];
    if (accounts.length === 0) return found;
  }
  const shown = accounts.slice(0, ACCOUNTS_SHOWN).join(', ');
  throw new CrossledgerError(
    'bad-response',
    `The journals that were read do not give the system's own balances on ${shown}, so it is not known what is booked already.`,
    {
      hint: "Run it again when nobody is booking. If it fails again, check that the connector's journals reads every page.",
      retryable: true,
    },
  );
}
