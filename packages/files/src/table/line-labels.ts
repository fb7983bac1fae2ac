import type { Amount, DimensionRef, Line, PartyRef } from '@crossledger/core';
import { compact, parseDecimal } from '@crossledger/core/adapter';
import { signedLike } from '../xaf/line-labels.js';
import { remembered } from './remembered.js';
import type { Values } from './values.js';

/** The currency that a row names, also in GnuCash's `CURRENCY::EUR`. */
export const currencyNamed = remembered(
  (text) => /(?:^|::)([A-Z]{3})$/.exec(text.toUpperCase().replace('€', 'EUR'))?.[1],
);

function partyOf(values: Values, account: string): PartyRef | undefined {
  const customer = values.code('customer');
  if (customer !== undefined) return { role: 'customer', code: customer };
  const supplier = values.code('supplier');
  if (supplier !== undefined) return { role: 'supplier', code: supplier };
  const code = values.code('party') ?? (isBalanceSheet(account) ? values.code('partyOrCostCentre') : undefined);
  return code === undefined ? undefined : { role: 'other', code };
}

/** Twinfield's second dimension is a party on the balance sheet, which Dutch charts number below 4. */
const isBalanceSheet = (account: string): boolean => account >= '0' && account < '4';

function dimensionsOf(values: Values, account: string): DimensionRef[] | undefined {
  const costCentre =
    values.code('costCentre') ?? (isBalanceSheet(account) ? undefined : values.code('partyOrCostCentre'));
  const project = values.code('project');
  const dimensions: DimensionRef[] = [];
  if (costCentre !== undefined) dimensions.push({ type: 'cost-centre', code: costCentre });
  if (project !== undefined) dimensions.push({ type: 'project', code: project });
  return dimensions.length > 0 ? dimensions : undefined;
}

function taxOf(values: Values, amount: Amount): Line['tax'] {
  const [rate, taxAmount] = [values.label('taxRate'), values.label('taxAmount')];
  const written = values.code('taxCode');
  // A column called "Moms" or "ALV" holds codes in one program and amounts in another.
  const code = written && /\d[.,]\d\d$/.test(values.text('taxCode')) ? undefined : written;
  if ((code ?? rate ?? taxAmount) === undefined) return undefined;
  return compact({
    code,
    rate: rate && parseDecimal(rate),
    amount: taxAmount && signedLike(amount, taxAmount, undefined),
  });
}

function foreignOf(values: Values, amount: Amount): Line['foreign'] {
  const written = values.label('foreignAmount');
  const foreign = written && signedLike(amount, written, undefined);
  const currency = foreign && currencyNamed(values.text('currency'));
  return currency && foreign && foreign !== amount ? { currency, amount: foreign } : undefined;
}

/** A line with all that its row says about it. Fields are set one by one, which is much faster than `compact`. */
export function lineOf(values: Values, account: string, amount: Amount, description: string | undefined): Line {
  const line: { -readonly [Field in keyof Line]: Line[Field] } = { account, amount };
  const reference = values.text('reference');
  const party = partyOf(values, account);
  const dimensions = dimensionsOf(values, account);
  const tax = taxOf(values, amount);
  const foreign = foreignOf(values, amount);
  if (description !== undefined) line.description = description;
  if (reference !== '') line.reference = reference;
  if (party) line.party = party;
  if (dimensions) line.dimensions = dimensions;
  if (tax) line.tax = tax;
  if (foreign) line.foreign = foreign;
  return line;
}
