import { crc32 } from 'node:zlib';
import { type Amount, type Journal, negateAmount } from '@crossledger/core';
import type { Findings } from '../findings.js';

/** A checksum keeps a long file's memory small. A rare collision gives a finding too many, never one too few. */
const checksumOf = ({ lines }: Journal, turn: (amount: Amount) => Amount = (amount) => amount): number =>
  crc32(
    lines
      .map(({ account, amount }) => `${account} ${turn(amount)}`)
      .sort()
      .join('\n'),
  );

/** Some programs cancel a journal by reversing it, and mark only one of the two. Leaving that one out would be wrong. */
export class VoidReversals {
  readonly #counted = new Set<number>();
  readonly #voided: { readonly id: string; readonly reversal: number }[] = [];

  add(journal: Journal): void {
    if (journal.status !== 'void') this.#counted.add(checksumOf(journal));
    else if (journal.lines.some(({ amount }) => amount !== '0.00'))
      this.#voided.push({ id: journal.id, reversal: checksumOf(journal, negateAmount) });
  }

  report(findings: Findings): void {
    for (const { id } of this.#voided.filter(({ reversal }) => this.#counted.has(reversal))) {
      const message = `Journal ${id} is void and not counted, but its exact opposite is counted. If both are in the books, say so with --column status=`;
      findings.add({ code: 'unclear-status', message, journal: id, blocking: true });
    }
  }
}
