import type { Amount, DimensionRef, Line, PartyRef } from '@crossledger/core';
import { compact, parseDecimal } from '@crossledger/core/adapter';
import { signedLike } from '../xaf/line-labels.js';
import type { Values } from './values.js';

/** The currency that a row names, also in GnuCash's `CURRENCY::EUR`. */
export function currencyOf(values: Values): string | undefined {
  return /(?:^|::)([A-Z]{3})$/.exec(values.text('currency').toUpperCase().replace('€', 'EUR'))?.[1];
}

function partyOf(values: Values, account: string): PartyRef | undefined {
  for (const role of ['customer', 'supplier'] as const) {
    const code = values.code(role);
    if (code !== undefined) return { role, code };
  }
  const code = values.code('party') ?? (isBalanceSheet(account) ? values.code('partyOrCostCentre') : undefined);
  return code === undefined ? undefined : { role: 'other', code };
}

/** Twinfield's second dimension is a party on the balance sheet, which Dutch charts number below 4. */
const isBalanceSheet = (account: string): boolean => /^[0-3]/.test(account);

/** All that a row says about a line beside its account, amount and text. */
export function lineLabels(values: Values, account: string, amount: Amount): Omit<Line, 'account' | 'amount'> {
  const costCentre =
    values.code('costCentre') ?? (isBalanceSheet(account) ? undefined : values.code('partyOrCostCentre'));
  const project = values.code('project');
  const dimensions: DimensionRef[] = [];
  if (costCentre !== undefined) dimensions.push({ type: 'cost-centre', code: costCentre });
  if (project !== undefined) dimensions.push({ type: 'project', code: project });

  const [rate, taxAmount, foreign] = [
    values.label('taxRate'),
    values.label('taxAmount'),
    values.label('foreignAmount'),
  ];
  const tax = compact({
    // A column called "Moms" or "ALV" holds codes in one program and amounts in another.
    code: /\d[.,]\d\d$/.test(values.text('taxCode')) ? undefined : values.code('taxCode'),
    rate: rate && parseDecimal(rate),
    amount: taxAmount && signedLike(amount, taxAmount, undefined),
  });
  const currency = currencyOf(values);
  const foreignAmount = foreign && signedLike(amount, foreign, undefined);
  return compact({
    reference: values.text('reference') || undefined,
    party: partyOf(values, account),
    dimensions: dimensions.length > 0 ? dimensions : undefined,
    tax: Object.keys(tax).length > 0 ? tax : undefined,
    foreign: currency && foreignAmount && foreignAmount !== amount ? { currency, amount: foreignAmount } : undefined,
  });
}
