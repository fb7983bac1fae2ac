import { type Amount, absAmount, addAmounts, negateAmount, signOfAmount, sumAmounts } from '@crossledger/core';
import type { Entry } from '../../ledger/books.js';
import { childOf, childrenOf, childText, type XmlNode } from '../../xml/parse.js';
import { isInvoice } from '../office/chart.js';
import type { Office } from '../office/office.js';
import { BadRequest } from '../soap/faults.js';
import { type Saving, warn } from './fields.js';
import type { Header } from './header.js';
import type { NewLine } from './lines.js';
import { onSide } from './money.js';
import { registerOf } from './register.js';
import { transactionOf } from './view.js';

const MAX_LINES = 1000;

/** One transaction over the limit stops the whole request, before anything is saved. */
export function checkSize(transaction: XmlNode, { variants }: Office): void {
  const lines = childrenOf(childOf(transaction, 'lines'), 'line');
  const codesOn = (type: string): Set<string> =>
    new Set(lines.flatMap((line) => (line.attributes.type === type && childText(line, 'vatcode')) || []));
  const supplied = codesOn('vat').add('#');
  const generated = variants.vatLinesCount ? [...codesOn('detail')].filter((code) => !supplied.has(code)).length : 0;
  if (lines.length + generated > MAX_LINES) throw new BadRequest(`A transaction has at most ${MAX_LINES} lines.`);
}

function checkBalance(lines: readonly NewLine[], { root, echo }: Saving): void {
  const check = (text: string, amounts: Amount[]): void => {
    const gap = sumAmounts(amounts);
    const side = signOfAmount(gap) < 0 ? 'debet' : 'credit';
    if (gap !== '0.00') echo.refuse(root, `${text} Er ontbreekt ${absAmount(gap)} ${side}.`);
  };
  const [values, baseValues] = [lines.map((line) => line.value), lines.map((line) => line.baseValue)];
  check('De boeking is niet in balans.', values);
  check('De boeking balanceert niet in de basisvaluta.', baseValues);
}

/** What a total line says about the VAT lines, by element. */
export function vatTotals(total: NewLine, lines: readonly NewLine[]): [string, Amount][] {
  const vatLines = lines.filter(({ type }) => type === 'vat');
  const sum = (field: 'value' | 'baseValue'): Amount =>
    onSide(total.side, negateAmount(sumAmounts(vatLines.map((line) => line[field]))));
  return [
    ['vattotal', sum('value')],
    ['vatbasetotal', sum('baseValue')],
  ];
}

function checkInvoiceNumber({ fields, daybook }: Header, total: NewLine, saving: Saving): void {
  const [element, number] = [fields.element('invoicenumber'), fields.text('invoicenumber')];
  if (element === undefined || number === undefined) return;
  const { office } = saving;
  const register = registerOf(office);
  const clashes = (entry: Entry): boolean => {
    const other = transactionOf(entry, register.keyOf(entry), office);
    if (other.category !== daybook.category) return false;
    const scope = office.variants.invoiceNumberScope;
    if (scope === 'party') return other.relation?.code === total.dim2?.code;
    return scope === 'company' || other.daybook.code === daybook.code;
  };
  if (register.withReference(number, office.books).some(clashes)) {
    warn(element, `Factuurnummer ${number} komt reeds voor.`, saving);
  }
}

/** The checks that need all the lines, generated ones included. */
export function checkWhole(header: Header, lines: readonly NewLine[], saving: Saving): void {
  checkBalance(lines, saving);
  const total = lines.find(({ type }) => type === 'total');
  if (total === undefined) return;
  for (const [name, expected] of vatTotals(total, lines)) {
    if ((total.fields.amount(name) ?? expected) !== expected)
      total.fields.refuse(name, `Het btw-totaal is ${expected}.`);
  }
  if (isInvoice(header.daybook.category)) checkInvoiceNumber(header, total, saving);
  else if (saving.office.variants.closeValueChecked) {
    const expected = addAmounts(header.startValue, total.value);
    if (header.closeValue !== expected) header.fields.refuse('closevalue', `Het eindsaldo moet ${expected} zijn.`);
  }
}
