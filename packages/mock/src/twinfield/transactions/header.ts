import {
  type Amount,
  type CalendarDate,
  comparePeriods,
  formatPeriod,
  type Period,
  parsePeriod,
  periodOfDate,
} from '@crossledger/core';
import { childOf, childText } from '../../xml/parse.js';
import { ensureChild, NO_SUCH_OFFICE, setChild } from '../documents/echo.js';
import type { Category, WireDaybook } from '../office/chart.js';
import { namesOf, USER } from '../office/values.js';
import { Fields, type Saving, warn } from './fields.js';

export interface Header {
  readonly fields: Fields;
  readonly daybook: WireDaybook;
  readonly currency: string;
  readonly date: CalendarDate;
  /** Absent only when it has been refused. */
  readonly period?: Period;
  readonly dueDate?: CalendarDate;
  readonly regime: string;
  readonly startValue: Amount;
  readonly closeValue: Amount;
}

export const FREE_TEXTS = ['freetext1', 'freetext2', 'freetext3'];
const SHARED = ['office', 'code', 'currency', 'date', 'period', 'number', ...FREE_TEXTS];
const INVOICE = ['invoicenumber', 'duedate', 'paymentreference'];
const STATEMENT = ['statementnumber', 'startvalue', 'closevalue'];
const BY_CATEGORY: Readonly<Record<Category, readonly string[]>> = {
  sales: INVOICE,
  purchase: INVOICE,
  bank: STATEMENT,
  cash: STATEMENT,
  journal: ['regime'],
};
const REGIMES = ['Generic', 'Fiscal', 'Commercial', 'Economic'];

function holds(period: Period, date: CalendarDate, { office: { chart, variants } }: Saving): boolean {
  if (period.start && period.end) return period.start <= date && date <= period.end;
  return !variants.systemPeriodWarning || periodOfDate(chart.periods, date)?.year === period.year;
}

function readPeriod(fields: Fields, date: CalendarDate, saving: Saving): Period | undefined {
  const { periods } = saving.office.chart;
  const named = fields.parsed('period', parsePeriod);
  if (named === undefined && fields.code('period')) return undefined;
  const period = named ? periods.find((other) => comparePeriods(other, named) === 0) : periodOfDate(periods, date);
  if (period === undefined) {
    const missing = named ? formatPeriod(named) : date.slice(0, 7).replace('-', '/');
    return fields.refuse('period', `De boeking kan niet gemaakt worden omdat periode ${missing} niet bestaat`);
  }
  setChild(fields.node, 'period', saving.office.spellPeriod(period));
  if (period.status === 'closed') fields.refuse('period', `Period ${period.year}/${period.number} is closed.`);
  if (!holds(period, date, saving)) {
    const day = date.split('-').reverse().join('-');
    const text = `Datum ${day} valt buiten de opgegeven periode (${formatPeriod(period)}).`;
    warn(ensureChild(fields.node, 'date'), text, saving);
  }
  return period;
}

function checkOptionalFields(fields: Fields, daybook: WireDaybook, { office }: Saving): void {
  const { freeTexts } = office.variants;
  if (Array.isArray(freeTexts) ? !freeTexts.includes(daybook.code) : !freeTexts) {
    // Even an empty element is refused.
    for (const name of FREE_TEXTS.filter((one) => fields.element(one))) {
      fields.refuse(name, `Element ${name} is niet toegestaan in dagboek ${daybook.code}.`);
    }
  }
  if (fields.element('paymentreference')) fields.require('paymentreference');
  if (fields.code('number')) fields.refuse('number', 'The mock does not change saved transactions.');
  fields.matching('statementnumber', /^\d{1,9}$/);
}

/** Checks and enriches the header. Nothing comes back when the lines cannot be judged. */
export function readHeader(saving: Saving): Header | undefined {
  const { root, office, echo } = saving;
  const node = childOf(root, 'header');
  if (node === undefined) return echo.refuse(root, 'Element header is verplicht.');
  if (childText(node, 'office') !== office.code) return echo.refuse(root, NO_SUCH_OFFICE);
  echo.enrich(ensureChild(node, 'office'), namesOf(office));
  const code = childText(node, 'code') ?? '';
  const daybook = office.chart.daybooks.get(code);
  if (daybook === undefined) return echo.refuse(ensureChild(node, 'code'), `Dagboek ${code} bestaat niet.`);
  echo.enrich(ensureChild(node, 'code'), namesOf(daybook));

  const fields = new Fields(node, [...SHARED, ...BY_CATEGORY[daybook.category]], saving);
  fields.require('currency', 'date');
  checkOptionalFields(fields, daybook, saving);
  const currency = fields.parsed('currency', (text) => office.chart.currencies.get(text));
  if (currency) echo.enrich(ensureChild(node, 'currency'), namesOf(currency));
  const regime =
    fields.parsed('regime', (text) => REGIMES.find((one) => one.toLowerCase() === text.toLowerCase())) ?? 'Generic';
  const [date, dueDate] = [fields.date('date'), fields.date('duedate')];
  const [startValue, closeValue] = [fields.amount('startvalue') ?? '0.00', fields.amount('closevalue') ?? '0.00'];
  const period = date === undefined ? undefined : readPeriod(fields, date, saving);

  setChild(node, 'origin', 'import');
  echo.enrich(setChild(node, 'user', USER.code), namesOf(USER));
  ensureChild(node, 'regime').text ||= 'generic';
  if (BY_CATEGORY[daybook.category] === STATEMENT) {
    for (const name of STATEMENT) ensureChild(node, name).text ||= name === 'statementnumber' ? '0' : '0.00';
  }
  if (currency === undefined || date === undefined) return undefined;
  return { fields, daybook, currency: currency.code, date, period, dueDate, regime, startValue, closeValue };
}
