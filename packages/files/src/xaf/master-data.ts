import type { Account, Daybook, Dimension, JournalKind, Period, TaxCode } from '@crossledger/core';
import { comparePeriods, formatPeriod } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import type { MasterData, Pass } from '../format.js';
import { byCode, elementsAt } from '../xml/by-code.js';
import { DATE, Fields, periodIn } from '../xml/fields.js';
import { readHeader } from './header.js';
import { readParties } from './parties.js';

/** Goods (G), production (T) and other (Z) daybooks are general ones in the neutral model. */
const KINDS: Readonly<Record<string, JournalKind>> = {
  B: 'bank',
  C: 'cash',
  G: 'general',
  M: 'general',
  O: 'opening',
  P: 'purchase',
  S: 'sales',
  T: 'general',
  Y: 'payroll',
  Z: 'general',
};

/** Each dimension's number in the list of basics, and its element on a line. */
export const DIMENSIONS = [
  { type: 'cost-centre', basicType: 2, inVersion3: 'costID', inVersion4: 'cost' },
  { type: 'project', basicType: 4, inVersion3: 'projID', inVersion4: 'project' },
  { type: 'product', basicType: 3, inVersion3: 'prodID', inVersion4: 'product' },
] as const;

export function kindOfLetter(letter = ''): JournalKind | undefined {
  return KINDS[letter.toUpperCase()];
}

export function daybookKind(daybook: XmlElement | undefined): JournalKind | undefined {
  return kindOfLetter(textOf(daybook, 'jrnTp'));
}

export function accountType(written = ''): Account['type'] {
  if (/^(b|bal|balans|activa|passiva)$/i.test(written)) return 'balance-sheet';
  return /^(p|pnl|w|v\/w|w\/v|kosten|opbrengsten)$/i.test(written) ? 'profit-and-loss' : undefined;
}

function toAccount(element: XmlElement, code: string): Account {
  const heading = textOf(element, 'leadDescription');
  const type = accountType(textOf(element, 'accTp'));
  return compact({ code, name: textOf(element, 'accDesc'), type, path: heading ? [heading] : undefined });
}

function toDaybook(element: XmlElement, code: string): Daybook {
  return compact({ code, name: textOf(element, 'desc'), kind: daybookKind(element) });
}

function toTaxCode(element: XmlElement, code: string): TaxCode {
  const accounts = [...new Set(['vatToPayAccID', 'vatToClaimAccID'].flatMap((name) => textOf(element, name) ?? []))];
  return compact({ code, name: textOf(element, 'vatDesc'), accounts: accounts.length > 0 ? accounts : undefined });
}

function readDimensions(root: XmlElement, fields: Fields): Dimension[] {
  const basics = elementsAt(root, 'company', 'generalLedger', 'basics', 'basic');
  return DIMENSIONS.flatMap(({ type, basicType }) => {
    const ofType = basics.filter((basic) => Number(textOf(basic, 'basicType')) === basicType);
    return byCode(ofType, 'basicID', fields, (basic, code) =>
      compact({ type, code, name: textOf(basic, 'basicDesc') }),
    );
  });
}

function readPeriods(root: XmlElement, year: number, fields: Fields): Period[] {
  const periods = new Map<number, Period>();
  for (const element of elementsAt(root, 'company', 'periods', 'period')) {
    const period = fields.optional(element, 'periodNumber', periodIn(year));
    if (period === undefined) continue;
    const start = fields.optional(element, 'startDatePeriod', DATE);
    const end = fields.optional(element, 'endDatePeriod', DATE);
    if (periods.has(period.number)) fields.leftOut('period', `repeats ${formatPeriod(period)}`);
    else periods.set(period.number, compact({ ...period, name: textOf(element, 'periodDesc'), start, end }));
  }
  return [...periods.values()].sort(comparePeriods);
}

/** What the file declares. Without a table of periods, those that the journals use stand in. */
export function readMasterData(
  pass: Pass,
  root: XmlElement,
  used: Omit<MasterData, 'company'>,
  isVersion4: boolean,
): MasterData {
  const { year, company } = readHeader(pass, root);
  const fields = new Fields(pass, 'the master data');
  const periods = readPeriods(root, year, fields);
  return {
    company,
    accounts: byCode(elementsAt(root, 'company', 'generalLedger', 'ledgerAccount'), 'accID', fields, toAccount),
    parties: readParties(root, used.parties, fields),
    // Version 4.0 has no list of dimensions.
    dimensions: isVersion4 ? used.dimensions : readDimensions(root, fields),
    periods: periods.length > 0 ? periods : used.periods,
    daybooks: byCode(elementsAt(root, 'company', 'transactions', 'journal'), 'jrnID', fields, toDaybook),
    taxCodes: byCode(elementsAt(root, 'company', 'vatCodes', 'vatCode'), 'vatID', fields, toTaxCode),
  };
}
