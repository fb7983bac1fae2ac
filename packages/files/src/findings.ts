import type { Finding } from '@crossledger/core';
import { isBlocking } from '@crossledger/core/adapter';

const MOST_PER_CODE = 1000;

/** Collects findings, one per subject however many lines repeat the fault. */
export class Findings {
  readonly #byCode = new Map<string, Map<string, Finding>>();
  /** The codes that have too many findings, and whether one of those left out is blocking. */
  readonly #overflowing = new Map<string, boolean>();

  add(finding: Finding, subject: string = finding.message): void {
    const known = this.#byCode.get(finding.code) ?? new Map<string, Finding>();
    this.#byCode.set(finding.code, known);
    if (known.has(subject)) return;
    if (known.size < MOST_PER_CODE) known.set(subject, finding);
    else this.#overflowing.set(finding.code, this.#overflowing.get(finding.code) || isBlocking(finding));
  }

  list(): Finding[] {
    const more = [...this.#overflowing].map(([code, blocking]) => ({
      code: 'more-findings',
      message: `Only the first ${MOST_PER_CODE} findings of the kind ${code} are listed.`,
      ...(blocking && { blocking }),
    }));
    return [...[...this.#byCode.values()].flatMap((known) => [...known.values()]), ...more];
  }
}
