import { CrossledgerError, type Finding, type Ledger } from '@crossledger/core';
import { isBlocking } from '@crossledger/core/adapter';
import { checkedJournals } from '../connections/checked-journals.js';
import type { Source } from '../connections/source.js';
import type { Context } from '../context.js';

const FINDINGS_SHOWN = 3;

/** A source to export journals from, by date only. Their read throws at its end when they miss its own balances. */
export function wholeOrFailing({ listener }: Context, { name, ledger }: Source): Ledger {
  function judge(findings: readonly Finding[]): void {
    const messages = findings.slice(0, FINDINGS_SHOWN).map(({ message }) => message);
    if (findings.some(isBlocking))
      throw new CrossledgerError(
        'bad-response',
        `The export failed: ${name} was not read whole. ${messages.join(' ')}`,
        {
          hint: 'Discard any output, and run it again when nobody is booking. `crossledger inspect` lists every account.',
        },
      );
    for (const message of messages) listener.tell(`Warning (${name}): ${message}`);
  }
  return {
    ...ledger,
    company: (call) => ledger.company(call),
    journals: (filter = {}) => checkedJournals(ledger, filter, judge),
  };
}
