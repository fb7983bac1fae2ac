import type { Line, TaxLabel } from '@crossledger/core';
import { element, optional, type XmlElement } from '@crossledger/wire';
import { withComma } from '../client/values.js';
import type { DimensionItem, DimensionItems } from '../dimensions/dimension-items.js';
import { isVatCode, isZeroRated, NO_VAT } from '../tax/vat-codes.js';
import { type Remarks, TEXT_LENGTH } from './remarks.js';

/** Code and rate are always sent: without a code Netvisor applies the account's own, which changes the VAT return. */
function vatPercent(tax: TaxLabel | undefined, at: string, remarks: Remarks): XmlElement {
  if (tax?.code === undefined || !isVatCode(tax.code)) {
    if (tax !== undefined) {
      const message = 'Netvisor has only its own VAT codes, so a line with another tax label is booked without one.';
      remarks.warn({ code: 'tax-dropped', field: 'lines[].tax', message });
    }
    return element('vatpercent', '0', { vatcode: NO_VAT });
  }

  // Which other rates a code takes changes with the law, so that is left to Netvisor.
  const { code, rate = '0' } = tax;
  if (isZeroRated(code) ? rate !== '0' : tax.rate === undefined) {
    const message = `VAT code ${code} ${isZeroRated(code) ? `takes the rate 0, not ${rate}` : 'needs a rate'}.`;
    remarks.problems.push({ code: 'invalid-tax-rate', field: `${at}tax.rate`, message });
  }
  if (tax.amount !== undefined) {
    const message = 'Netvisor has no tax amount in the tax label of a line, only the code and the rate.';
    remarks.warn({ code: 'tax-amount-dropped', field: 'lines[].tax.amount', message });
  }
  return element('vatpercent', withComma(rate), { vatcode: code });
}

/** A VAT code makes a line a tax base. Other systems also label the VAT itself, which would then count as turnover. */
export function withoutBaseLabel(line: Line, vatAccounts: readonly string[], remarks: Remarks): Line {
  const code = line.tax?.code;
  if (!vatAccounts.includes(line.account) || code === undefined || !isVatCode(code)) return line;
  if (code === NO_VAT || code === '100') return line;
  const message = 'In Netvisor only the base line has a VAT code, so a line on a VAT account is booked without one.';
  remarks.warn({ code: 'tax-dropped', field: 'lines[].tax', message });
  return { ...line, tax: undefined };
}

/** Netvisor silently creates any name that it does not know, so only names from its own list are written. */
export function heldDimensions(
  line: Pick<Line, 'amount' | 'dimensions'>,
  at: string,
  items: DimensionItems,
  remarks: Remarks,
): DimensionItem[] {
  const { dimensions = [] } = line;
  // A line holds one item per dimension, for its whole amount. `lossWarnings` reports the splits left out here.
  const shares = dimensions.filter(({ amount }) => amount !== undefined && amount !== line.amount);
  const split = new Set(shares.map(({ type }) => type));
  const written = new Set<string>();
  return dimensions.flatMap((ref, i) => {
    const { type, code } = ref;
    const item = items.find(ref);
    if (item === undefined || split.has(type)) return [];
    const field = `${at}dimensions[${i}]`;
    if (item.dimension.active === false) {
      remarks.problems.push({ code: 'inactive-dimension', field, message: `${type} ${code} is hidden in Netvisor.` });
    }
    if (written.has(type)) {
      remarks.problems.push({ code: 'invalid', field, message: `Netvisor holds one value of ${type} on a line.` });
    }
    written.add(type);
    return item;
  });
}

/** A line in the element order of Netvisor's DTD. `at` is its place in the draft, like `lines[1].`. */
export function toVoucherLine(line: Line, at: string, items: DimensionItems, remarks: Remarks): XmlElement {
  return element('voucherline', [
    element('linesum', withComma(line.amount), { type: 'net' }),
    optional('description', remarks.fit(line.description, TEXT_LENGTH, 'lines[].description')),
    element('accountnumber', line.account),
    vatPercent(line.tax, at, remarks),
    ...heldDimensions(line, at, items, remarks).map(({ dimension, itemName }) =>
      element('dimension', [element('dimensionname', dimension.type), element('dimensionitem', itemName)]),
    ),
  ]);
}
