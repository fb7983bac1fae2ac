import type { Findings } from '../findings.js';
import type { Entry } from '../json/entries.js';
import type { SieRecord } from './record.js';

/** Where each record of a balance has its amount. */
const AMOUNT_AT: ReadonlyMap<string, number> = new Map([
  ['#IB', 3],
  ['#UB', 3],
  ['#RES', 3],
  ['#OIB', 4],
  ['#OUB', 4],
  ['#PSALDO', 5],
  ['#PBUDGET', 5],
]);
const WITH_CENTS = /\.\d\d$/;

/** Whole files can lack their last line end too, so only a last record that is itself incomplete shows a cut. */
export class LastRecord {
  readonly #findings: Findings;
  #amounts = 0;
  #amountsWithCents = 0;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  take(record: SieRecord, { text, unterminated }: Entry): void {
    if (unterminated && this.#isIncomplete(record, text)) {
      const message = `The file ends in the middle of line ${record.line}, so it is cut off.`;
      this.#findings.add({ code: 'partial-file', message });
    }
    const at = AMOUNT_AT.get(record.label);
    if (at === undefined) return;
    this.#amounts++;
    if (WITH_CENTS.test(record.text(at) ?? '')) this.#amountsWithCents++;
  }

  #isIncomplete(record: SieRecord, text: string): boolean {
    const hasOpenQuote = /\s"[^"]*$/.test(text) && text.split('"').length % 2 === 0;
    if (record.fields.length === 1 || hasOpenQuote) return true;
    const at = AMOUNT_AT.get(record.label);
    if (at === undefined) return false;
    const amount = record.text(at) ?? '';
    const othersHaveCents = this.#amounts > 0 && this.#amounts === this.#amountsWithCents;
    return othersHaveCents ? !WITH_CENTS.test(amount) : !/\d$/.test(amount);
  }
}
