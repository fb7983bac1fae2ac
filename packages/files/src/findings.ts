import type { Finding } from '@crossledger/core';

const MOST_PER_CODE = 1000;

/** Collects findings, one per subject however many lines repeat the fault. */
export class Findings {
  readonly #byCode = new Map<string, Map<string, Finding>>();
  readonly #overflowing = new Set<string>();

  add(finding: Finding, subject: string = finding.message): void {
    const known = this.#byCode.get(finding.code) ?? new Map<string, Finding>();
    this.#byCode.set(finding.code, known);
    if (known.has(subject)) return;
    if (known.size < MOST_PER_CODE) known.set(subject, finding);
    else this.#overflowing.add(finding.code);
  }

  list(): Finding[] {
    const more = [...this.#overflowing].map((code) => ({
      code: 'more-findings',
      message: `Only the first ${MOST_PER_CODE} findings of the kind ${code} are listed.`,
    }));
    return [...[...this.#byCode.values()].flatMap((known) => [...known.values()]), ...more];
  }
}
