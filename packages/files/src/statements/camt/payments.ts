import { type Amount, absAmount, compareAmounts, signOfAmount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { AMOUNT } from '../../xml/fields.js';
import { netOf, type Payment } from '../statement.js';
import { accountCode, joinTexts, meaningful, referenceIn, tidy } from '../texts.js';
import { currencyOf, DIRECTION, directed } from './money.js';

const AMOUNT_KINDS = ['TxAmt', 'CntrValAmt', 'InstdAmt', 'PrtryAmt'];

export const accountIn = (account: XmlElement | undefined): string | undefined => {
  const id = child(account, 'Id');
  return accountCode(
    textOf(id, 'IBAN') ?? textOf(id, 'Othr', 'Id') ?? textOf(id, 'BBAN') ?? textOf(id, 'PrtryAcct', 'Id'),
  );
};

const directionOf = (amount: Amount): 'in' | 'out' => (signOfAmount(amount) < 0 ? 'out' : 'in');

function sizeOf(element: XmlElement | undefined): Amount | undefined {
  const amount = AMOUNT.parse(textOf(element) ?? '');
  return amount && absAmount(amount);
}

function amountsIn(parent: XmlElement | undefined, kinds: readonly string[]): XmlElement[] {
  return kinds.flatMap((kind) => child(parent, 'AmtDtls', kind, 'Amt') ?? []);
}

function foreignIn(parent: XmlElement | undefined, amount: Amount, currency: string | undefined): Payment['foreign'] {
  const stated = [...amountsIn(parent, ['InstdAmt', 'TxAmt']), ...(parent ? children(parent, 'Amt') : [])];
  const other = stated.find((element) => (currencyOf(element) ?? currency) !== currency);
  const [code, size] = [currencyOf(other), sizeOf(other)];
  return code && size && /^[A-Z]{3}$/.test(code)
    ? { currency: code, amount: directed(size, directionOf(amount)) }
    : undefined;
}

/** A returned payment keeps the roles of the original, so the other party is then on the opposite side. */
function partyIn(detail: XmlElement | undefined, amount: Amount, isReturn: boolean): Partial<Payment> {
  const parties = child(detail, 'RltdPties');
  const [usual, opposite] = directionOf(amount) === 'in' ? ['Dbtr', 'Cdtr'] : ['Cdtr', 'Dbtr'];
  const named = (isReturn ? [opposite, usual] : [usual]).map((role) => ({
    partyName: tidy(textOf(parties, role, 'Nm') ?? textOf(parties, role, 'Pty', 'Nm')),
    partyAccount: accountIn(child(parties, `${role}Acct`)),
  }));
  return named.find(({ partyName, partyAccount }) => partyName ?? partyAccount) ?? {};
}

function paymentOf(detail: XmlElement | undefined, amount: Amount, entry: XmlElement): Payment {
  const remittance = child(detail, 'RmtInf');
  const structured = children(remittance, 'Strd');
  const references = structured.flatMap(
    (one) => meaningful(textOf(one, 'CdtrRefInf', 'Ref') ?? textOf(one, 'CdtrRefInf', 'CdtrRef')) ?? [],
  );
  const documents = structured.flatMap((one) => children(one, 'RfrdDocInf')).flatMap((one) => textOf(one, 'Nb') ?? []);
  const notes = [...children(remittance, 'Ustrd'), ...structured.flatMap((one) => children(one, 'AddtlRmtInf'))];
  const remitted = joinTexts([...notes.map((note) => textOf(note)), ...references.slice(1), ...documents]);
  const text = remitted ?? tidy(textOf(detail, 'AddtlTxInf'));
  const isReturn = /^(true|1)$/.test(textOf(entry, 'RvslInd') ?? '') || child(detail, 'RtrInf') !== undefined;
  return {
    amount,
    reference: references[0] ?? referenceIn(text),
    endToEndId: meaningful(textOf(detail, 'Refs', 'EndToEndId')),
    otherReference: meaningful(textOf(detail, 'Refs', 'ChqNb')) ?? documents[0],
    text,
    ...partyIn(detail, amount, isReturn),
    foreign: foreignIn(detail, amount, currencyOf(child(entry, 'Amt'))),
  };
}

function chargesIn(parent: XmlElement): Amount {
  const records = children(parent, 'Chrgs').flatMap((charges) => [charges, ...children(charges, 'Rcrd')]);
  return sumAmounts(records.flatMap((record) => sizeOf(child(record, 'Amt')) ?? []));
}

/** The payments of a batch, where they explain the entry but for charges or a rest that is smaller than any of them. */
function batchOf(details: readonly XmlElement[], total: Amount, entry: XmlElement): Payment[] | undefined {
  const currency = currencyOf(child(entry, 'Amt'));
  const payments: Payment[] = [];
  for (const detail of details) {
    const stated = [...children(detail, 'Amt'), ...amountsIn(detail, AMOUNT_KINDS)];
    const size = sizeOf(stated.find((element) => (currencyOf(element) ?? currency) === currency));
    if (size === undefined) return undefined;
    const direction = DIRECTION.parse(textOf(detail, 'CdtDbtInd') ?? '') ?? directionOf(total);
    payments.push(paymentOf(detail, directed(size, direction), entry));
  }
  const rest = subtractAmounts(total, netOf(payments));
  if (signOfAmount(rest) === 0) return payments;
  const size = absAmount(rest);
  if (size === chargesIn(entry) || size === sumAmounts(details.map(chargesIn)))
    return [...payments, { amount: rest, text: 'Charges' }];
  const isSmall = payments.every(({ amount }) => compareAmounts(size, absAmount(amount)) < 0);
  return isSmall ? [...payments, { amount: rest, text: 'Rest of the batch' }] : undefined;
}

export function paymentsOf(entry: XmlElement, amount: Amount): Payment[] {
  const groups = children(entry, 'NtryDtls');
  const details = [entry, ...groups].flatMap((parent) => children(parent, 'TxDtls'));
  const batchId = meaningful(textOf(groups[0], 'Btch', 'PmtInfId'));
  if (details.length <= 1) {
    const payment = paymentOf(details[0], amount, entry);
    const foreign = payment.foreign ?? foreignIn(entry, amount, currencyOf(child(entry, 'Amt')));
    return [{ ...payment, otherReference: payment.otherReference ?? batchId, foreign }];
  }
  const batch = batchOf(details, amount, entry);
  if (batch !== undefined) return batch;
  const parts = details.map((detail) => paymentOf(detail, amount, entry));
  const text = joinTexts(parts.flatMap((part) => [part.partyName, part.reference, part.text, part.endToEndId]));
  return [{ amount, otherReference: batchId, text }];
}
