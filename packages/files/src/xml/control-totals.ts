import { type Amount, type Finding, subtractAmounts } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { Fields } from './fields.js';

/** A format's names for its totals, and what its count is of. */
export interface TotalNames {
  readonly count: string;
  readonly of: 'lines' | 'journals';
  readonly debit: string;
  readonly credit: string;
}

/** Adds up one section as it is read, to check the totals that it declares. */
export class ControlTotals {
  // Exporters add a negative amount to the side that it is written on.
  readonly debit = new Total();
  readonly credit = new Total();
  lines = 0;
  journals = 0;

  /** Counts a line that has an amount on either side, and gives its net with debit positive. */
  addLine(debit: Amount = '0.00', credit: Amount = '0.00'): Amount {
    this.lines++;
    if (debit !== '0.00') this.debit.add(debit);
    if (credit === '0.00') return debit;
    this.credit.add(credit);
    return debit === '0.00' && !credit.startsWith('-') ? `-${credit}` : subtractAmounts(debit, credit);
  }

  check(pass: Pass, section: XmlElement | undefined, names: TotalNames): void {
    if (section === undefined) return;
    const mismatch = (name: string, declared: string, found: string): Finding => ({
      code: 'control-total',
      message: `<${section.name}> declares a ${name} of ${declared}, but ${found}.`,
    });
    const count = textOf(section, names.count);
    if (count !== undefined && Number(count) !== this[names.of]) {
      const other = names.of === 'lines' ? 'journals' : 'lines';
      const countsOther = this[other] > 0 && Number(count) === this[other];
      const remark = countsOther ? ` (it counts the ${other})` : '';
      const finding = mismatch(names.count, count, `the ${names.of} number ${this[names.of]}${remark}`);
      // Banana counts its journals where XAF asks for lines. Nothing is missing then.
      pass.findings.add(countsOther && other === 'journals' ? { ...finding, blocking: false } : finding);
    }
    const fields = new Fields(pass, `<${section.name}>`);
    for (const side of ['debit', 'credit'] as const) {
      const [declared, { amount }] = [fields.money(section, names[side]), this[side]];
      if (declared === undefined || declared === amount) continue;
      const found = `the lines give ${amount}, a difference of ${subtractAmounts(amount, declared)}`;
      pass.findings.add(mismatch(names[side], declared, found));
    }
  }
}
