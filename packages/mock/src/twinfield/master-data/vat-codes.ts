import { type CalendarDate, roundAmount } from '@crossledger/core';
import { childText, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { NO_SUCH_OFFICE, refusedRequest, refusedRoot } from '../documents/echo.js';
import type { WireDimension, WireVatCode } from '../office/chart.js';
import type { Office } from '../office/office.js';
import { guidOf, namedTag, shortName, USER, wireDate, wireTimestamp } from '../office/values.js';

const ALWAYS = '1900-01-01';

/** One rate per date, oldest first. Of alternatives without a date, Twinfield can hold only the first. */
function datedRates({ rates = [] }: WireVatCode): Map<CalendarDate, string> {
  const dated = new Map<CalendarDate, string>();
  for (const { from = ALWAYS, rate } of rates) if (!dated.has(from)) dated.set(from, rate);
  return dated;
}

export function vatRateOn(vatCode: WireVatCode, date: CalendarDate): string | undefined {
  return [...datedRates(vatCode)].filter(([from]) => from <= date).at(-1)?.[1];
}

/** Where the code's VAT line is booked. */
export function vatAccount({ accounts = [] }: WireVatCode, { chart }: Office): WireDimension | undefined {
  return accounts.map((code) => chart.dimension(code, 'BAS', 'PNL')).find(Boolean);
}

/** The accounts of the code's VAT lines, each with its share in per cent. */
export function vatShares(vatCode: WireVatCode, office: Office): (readonly [WireDimension, '100' | '-100'])[] {
  const own = vatAccount(vatCode, office);
  if (own === undefined) return [];
  const opposite =
    office.settings.reverseCharge?.includes(vatCode.code) &&
    office.chart.dimension(vatCode.accounts?.[1] ?? '', 'BAS', 'PNL');
  return opposite
    ? [
        [own, '100'],
        [opposite, '-100'],
      ]
    : [[own, '100']];
}

function nineDecimals(rate: string): string {
  const rounded = roundAmount(rate, 9);
  return rounded.padEnd(rounded.indexOf('.') + 10, '0');
}

/** A type or a percentage that the books lack stays empty. */
export function readVatCode(request: XmlNode, office: Office): Markup {
  if (childText(request, 'office') !== office.code) return refusedRequest(request, NO_SUCH_OFFICE, office.variants);
  const code = childText(request, 'code') ?? '';
  const vatCode = office.chart.vatCodes.get(code);
  if (!vatCode) return refusedRoot('vat', `Btw ${code} bestaat niet of is (nog) niet actief.`, office.variants);

  const names = [tag('name', vatCode.name), tag('shortname', shortName(vatCode.name))];
  const shares = vatShares(vatCode, office).map(([account, share], i) => {
    const dim1 = namedTag('dim1', account, { dimensiontype: account.type });
    return tag('account', [dim1, tag('percentage', `${share}.0`), tag('linetype', 'vat')], { id: i + 1 });
  });
  const accounts = tag('accounts', shares);
  const rates = datedRates(vatCode);
  const percentages = [...(rates.size > 0 ? rates : new Map([[ALWAYS, '']]))].map(([from, rate]) =>
    tag(
      'percentage',
      [tag('date', wireDate(from)), tag('percentage', rate && nineDecimals(rate)), ...names, accounts],
      {
        status: 'active',
      },
    ),
  );
  const children = [
    tag('code', code),
    ...names,
    tag('uid', guidOf(`${office.code} VAT ${code}`)),
    tag('modified', wireTimestamp(vatCode.modifiedAt)),
    tag('touched', 0),
    namedTag('user', USER),
    tag('type', vatCode.kind),
    tag('percentages', percentages),
  ];
  return tag('vat', children, { status: 'active', result: 1 });
}
