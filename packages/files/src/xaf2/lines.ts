import { type Amount, addAmounts, type CalendarDate, type Line, negateAmount, type PartyRole } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import { signedLike } from '../xaf/line-labels.js';
import type { ControlTotals } from '../xml/control-totals.js';
import { AMOUNT, CODE, CURRENCY, DATE, DECIMAL, type Fields } from '../xml/fields.js';

const DIMENSIONS = [
  ['cost-centre', 'costDesc'],
  ['project', 'projectDesc'],
  ['product', 'productDesc'],
] as const;

export interface LineSetting {
  readonly date: CalendarDate;
  readonly currency: string | undefined;
  readonly roles: ReadonlyMap<string, PartyRole>;
  readonly negativeCredits: boolean;
  readonly totals: ControlTotals;
}

function foreignOf(line: XmlElement, amount: Amount, own: string | undefined, fields: Fields): Line['foreign'] {
  const element = child(line, 'currency') ?? line;
  const currency = fields.optional(element, 'currencyCode', CURRENCY);
  if (currency === undefined || currency === own) return undefined;
  const [debit, credit] = ['Debit', 'Credit'].map((side) => fields.optional(element, `currency${side}Amount`, AMOUNT));
  if ((debit ?? credit) === undefined) return undefined;
  return { currency, amount: signedLike(amount, addAmounts(debit ?? '0', negateAmount(credit ?? '0')), undefined) };
}

export function toLine(line: XmlElement, fields: Fields, setting: LineSetting): Line {
  const side = (name: string): Amount => (textOf(line, name) ? fields.required(line, name, AMOUNT) : '0.00');
  const credit = side('creditAmount');
  const amount = setting.totals.addLine(side('debitAmount'), setting.negativeCredits ? negateAmount(credit) : credit);
  const date = fields.optional(line, 'effectiveDate', DATE);
  const party = textOf(line, 'custSupID');
  const vat = child(line, 'vat');
  const taxAmount = fields.optional(vat, 'vatAmount', AMOUNT);
  const tax = compact({
    code: textOf(vat, 'vatCode'),
    rate: fields.optional(vat, 'vatPercentage', DECIMAL),
    amount: taxAmount && signedLike(amount, taxAmount, undefined),
  });
  const dimensions = DIMENSIONS.flatMap(([type, name]) => {
    const code = textOf(line, name);
    return code === undefined ? [] : { type, code };
  });
  return compact({
    account: fields.required(line, 'accountID', CODE),
    amount,
    id: textOf(line, 'recordID'),
    description: textOf(line, 'description'),
    reference: textOf(line, 'documentID'),
    date: date === setting.date ? undefined : date,
    party: party === undefined ? undefined : { role: setting.roles.get(party) ?? 'other', code: party },
    dimensions: dimensions.length > 0 ? dimensions : undefined,
    tax: Object.keys(tax).length > 0 ? tax : undefined,
    foreign: foreignOf(line, amount, setting.currency, fields),
  });
}
