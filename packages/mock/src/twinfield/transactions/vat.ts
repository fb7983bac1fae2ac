import {
  type Amount,
  absAmount,
  addAmounts,
  compareAmounts,
  multiplyAmount,
  negateAmount,
  roundAmount,
  signOfAmount,
  subtractAmounts,
  sumAmounts,
} from '@crossledger/core';
import { ensureChild, newNode, setChild } from '../documents/echo.js';
import { vatAccount, vatRateOn, vatShares } from '../master-data/vat-codes.js';
import type { WireVatCode } from '../office/chart.js';
import { Fields, type Saving } from './fields.js';
import type { Header } from './header.js';
import type { NewLine } from './lines.js';
import { AT_PAR, onSide, toBase } from './money.js';

/** Line by line, halves away from zero, with the remainder carried to the code's next line. */
function withVatValues(lines: readonly NewLine[], { date }: Header): NewLine[] {
  const carried = new Map<WireVatCode, Amount>();
  return lines.map((line) => {
    const { type, vatCode, fields } = line;
    if (type !== 'detail' || vatCode === undefined) return line;
    const rate = vatRateOn(vatCode, date);
    let { vatValue } = line;
    if (rate === undefined && (vatValue === undefined || vatCode.rates?.length)) {
      fields.refuse('vatcode', `Btw ${vatCode.code} bestaat niet of is (nog) niet actief.`);
    }
    if (vatValue === undefined) {
      const share = multiplyAmount(multiplyAmount(line.value, rate ?? '0'), '0.01');
      const exact = addAmounts(share, carried.get(vatCode) ?? '0');
      vatValue = roundAmount(exact);
      carried.set(vatCode, subtractAmounts(exact, vatValue));
    }
    return { ...line, vatValue, vatBaseValue: line.vatBaseValue ?? toBase(vatValue, line.exchange) };
  });
}

function sumOf(lines: readonly NewLine[], field: 'value' | 'baseValue' | 'vatValue' | 'vatBaseValue'): Amount {
  return sumAmounts(lines.map((line) => line[field] ?? '0'));
}

/** Moves a small gap into the VAT of the largest line that has any. */
function autoBalanced(lines: NewLine[], { office }: Saving): NewLine[] {
  const booked = lines.filter(({ type }) => type !== 'vat');
  const gap = addAmounts(sumOf(booked, 'value'), sumOf(booked, 'vatValue'));
  const baseGap = addAmounts(sumOf(booked, 'baseValue'), sumOf(booked, 'vatBaseValue'));
  if ([gap, baseGap].some((one) => compareAmounts(absAmount(one), office.variants.autoBalanceLimit) > 0)) return lines;
  const [largest] = booked
    .filter(({ vatValue = '0.00' }) => vatValue !== '0.00')
    .sort((a, b) => compareAmounts(absAmount(b.value), absAmount(a.value)));
  return lines.map((line) =>
    line === largest
      ? {
          ...line,
          vatValue: subtractAmounts(line.vatValue ?? '0', gap),
          vatBaseValue: subtractAmounts(line.vatBaseValue ?? '0', baseGap),
        }
      : line,
  );
}

function generatedLine(id: string, vatCode: WireVatCode, taxed: readonly NewLine[], saving: Saving): NewLine {
  const [value, turnover] = [sumOf(taxed, 'vatValue'), sumOf(taxed, 'value')];
  const side = (signOfAmount(value) || signOfAmount(turnover)) < 0 ? 'credit' : 'debit';
  const node = newNode('line', { type: 'vat', id });
  const fields = new Fields(node, [], saving);
  ensureChild(saving.root, 'lines').children.push(node);
  setChild(node, 'vatcode', vatCode.code);
  setChild(node, 'baseline', '1');
  setChild(node, 'vatturnover', onSide(side, turnover));
  setChild(node, 'vatbaseturnover', onSide(side, sumOf(taxed, 'baseValue')));
  const exchange = taxed[0]?.exchange ?? AT_PAR;
  return { fields, id, type: 'vat', side, value, baseValue: sumOf(taxed, 'vatBaseValue'), exchange, vatCode };
}

function reversed(line: NewLine): NewLine {
  return {
    ...line,
    vatValue: negateAmount(line.vatValue ?? '0'),
    vatBaseValue: negateAmount(line.vatBaseValue ?? '0'),
  };
}

function checkSupplied(supplied: readonly NewLine[], taxed: readonly NewLine[]): void {
  for (const [element, field, own] of [
    ['value', 'value', 'vatValue'],
    ['basevalue', 'baseValue', 'vatBaseValue'],
  ] as const) {
    const expected = sumOf(taxed, own);
    if (sumOf(supplied, field) === expected) continue;
    const side = signOfAmount(expected) < 0 ? 'credit' : 'debet';
    supplied[0]?.fields.refuse(element, `Het btw-bedrag wijkt af van de berekende ${absAmount(expected)} ${side}.`);
    return;
  }
}

/** Works out the VAT, checks the VAT lines that were sent against it, and adds the ones that were not. */
export function withVat(sent: readonly NewLine[], header: Header, saving: Saving): NewLine[] {
  const computed = withVatValues(sent, header);
  const lines = saving.root.attributes.autobalancevat === 'true' ? autoBalanced(computed, saving) : computed;
  let lastId = Math.max(0, ...lines.map(({ id }) => Number(id) || 0));
  for (const vatCode of new Set(lines.flatMap((line) => line.vatCode ?? []))) {
    const taxed = lines.filter((line) => line.vatCode === vatCode && line.type === 'detail');
    const supplied = lines.filter((line) => line.vatCode === vatCode && line.type === 'vat');
    const hasVat = sumOf(taxed, 'vatValue') !== '0.00' || sumOf(taxed, 'vatBaseValue') !== '0.00';
    if (supplied.length > 0) checkSupplied(supplied, taxed);
    else if (hasVat || vatAccount(vatCode, saving.office)) {
      lines.push(generatedLine(String(++lastId), vatCode, taxed, saving));
      const [, opposite] = vatShares(vatCode, saving.office);
      if (opposite)
        lines.push({ ...generatedLine(String(++lastId), vatCode, taxed.map(reversed), saving), dim1: opposite[0] });
    }
  }
  return lines.map((line) => {
    if (line.type !== 'vat' || line.dim1 || line.fields.code('dim1')) return line;
    const dim1 = line.vatCode && vatAccount(line.vatCode, saving.office);
    if (dim1 === undefined)
      line.fields.refuse('dim1', `Btw ${line.vatCode?.code ?? '#'} heeft geen grootboekrekening.`);
    return { ...line, dim1 };
  });
}
