import { type Amount, negateAmount, subtractAmounts } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { AMOUNT, Fields, SIDE } from './fields.js';

/** Adds up the lines of one section as they are read, to check the totals that it declares. */
export class ControlTotals {
  // Exporters add a negative amount to the side that it is written on.
  readonly #written = { D: new Total(), C: new Total() };
  #lines = 0;

  /** Counts a line, and gives its amount with debit positive. Sign and side multiply: -100 C is a debit. */
  take(line: XmlElement, fields: Fields): Amount {
    const amount = fields.required(line, 'amnt', AMOUNT);
    this.#lines++;
    if (amount === '0.00') return amount;
    const side = fields.required(line, 'amntTp', SIDE);
    this.#written[side].add(amount);
    return side === 'D' ? amount : negateAmount(amount);
  }

  check(pass: Pass, section: XmlElement, journals?: number): void {
    const report = (name: string, declared: string, found: string): void => {
      const message = `<${section.name}> declares a ${name} of ${declared}, but ${found}.`;
      pass.findings.add({ code: 'control-total', message });
    };
    const count = textOf(section, 'linesCount');
    if (count !== undefined && Number(count) !== this.#lines) {
      const remark = Number(count) === journals ? ' (it counts the journals)' : '';
      report('linesCount', count, `the lines number ${this.#lines}${remark}`);
    }
    const fields = new Fields(pass, `<${section.name}>`);
    for (const [name, { amount }] of Object.entries({ totalDebit: this.#written.D, totalCredit: this.#written.C })) {
      const declared = fields.optional(section, name, AMOUNT);
      if (declared === undefined || declared === amount) continue;
      report(name, declared, `the lines give ${amount}, a difference of ${subtractAmounts(amount, declared)}`);
    }
  }
}
