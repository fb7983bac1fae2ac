import { absAmount, formatPeriod } from '@crossledger/core';
import { transactionsIn } from '../browse/browse.js';
import { DIMENSION_TYPES, type Listed } from '../office/chart.js';
import type { Office } from '../office/office.js';
import { type Named, wireTimestamp } from '../office/values.js';
import { linesOf } from '../transactions/view.js';

export type Options = ReadonlyMap<string, string>;

export interface FinderRow extends Named {
  /** The cells after code and name. */
  readonly more?: readonly string[];
  readonly bankAccounts?: readonly (string | undefined)[];
  readonly address?: readonly (string | undefined)[];
}

/** A list of the values that an option takes, or the kind of value. */
export type OptionRule = readonly string[] | 'flag' | 'timestamp' | 'text';

export interface FinderType {
  readonly options: Readonly<Record<string, OptionRule>>;
  /** The titles of the cells in `more`. */
  titles?(options: Options): string[];
  rows(office: Office, options: Options): FinderRow[];
}

function isOn(options: Options, name: string): boolean {
  return /^(1|true)$/.test(options.get(name) ?? '');
}

function allows(options: Options, name: string, value: string | number | undefined): boolean {
  return !options.has(name) || options.get(name) === String(value);
}

function modified<T extends Listed>(items: Iterable<T>, options: Options): T[] {
  const since = options.get('modifiedsince');
  return [...items].filter(({ modifiedAt }) => since === undefined || wireTimestamp(modifiedAt) >= since);
}

const dimensions: FinderType = {
  options: {
    dimtype: Object.keys(DIMENSION_TYPES),
    level: ['1', '2', '3', '4', '5', '6'],
    section: ['financials'],
    group: 'text',
    includehidden: 'flag',
    modifiedsince: 'timestamp',
  },
  titles: (options) => [
    ...(isOn(options, 'includehidden') ? ['Status'] : []),
    ...(options.has('modifiedsince') ? ['Gewijzigd', 'Revisie'] : []),
  ],
  rows: ({ chart }, options) =>
    // No dimension belongs to a group.
    modified(options.has('group') ? [] : chart.dimensions, options)
      .filter(({ type }) => allows(options, 'dimtype', type) && allows(options, 'level', DIMENSION_TYPES[type].level))
      .filter(({ hidden }) => !hidden || isOn(options, 'includehidden'))
      .map(({ code, name, hidden, modifiedAt, party }) => ({
        code,
        name,
        more: [
          ...(isOn(options, 'includehidden') ? [hidden ? 'hide' : 'active'] : []),
          ...(options.has('modifiedsince') ? [wireTimestamp(modifiedAt), '0'] : []),
        ],
        bankAccounts: party?.bankAccounts?.flatMap(({ iban, number }) => [iban, number]),
        address: [...(party?.address?.lines ?? []), party?.address?.postcode, party?.address?.city],
      })),
};

export const FINDER_TYPES: ReadonlyMap<string, FinderType> = new Map(
  Object.entries<FinderType>({
    DIM: dimensions,
    OFF: {
      options: { includeid: 'flag' },
      titles: (options) => [...(isOn(options, 'includeid') ? ['Id'] : []), 'Land', 'Btw-periode', 'Eerste kwartaal'],
      rows: ({ code, name, id }, options) => [
        { code, name, more: [...(isOn(options, 'includeid') ? [id] : []), 'NL', 'quarter', '1'] },
      ],
    },
    TRS: {
      options: { category: ['sales', 'purchase', 'journal'], hidden: 'flag', modifiedsince: 'timestamp' },
      rows: ({ chart, variants }, options) =>
        modified(chart.daybooks.values(), options)
          .filter(({ category }) => allows(options, 'category', category))
          .filter(({ category }) => variants.daybookFinderListsBanks || (category !== 'bank' && category !== 'cash')),
    },
    BNK: {
      options: { banktype: ['0', '1', '-1'] },
      rows: ({ chart }, options) =>
        [...chart.daybooks.values()].filter(
          ({ category }) =>
            (category === 'bank' && options.get('banktype') !== '1') ||
            (category === 'cash' && options.get('banktype') !== '0'),
        ),
    },
    VAT: {
      options: { vattype: ['sales', 'purchase'], modifiedsince: 'timestamp' },
      rows: ({ chart }, options) =>
        modified(chart.vatCodes.values(), options).filter(({ kind }) => !kind || allows(options, 'vattype', kind)),
    },
    CUR: {
      options: { modifiedsince: 'timestamp' },
      rows: ({ chart }, options) => modified(chart.currencies.values(), options),
    },
    IVT: {
      options: { dim1: 'text', dim2: 'text' },
      titles: () => ['Debiteur', 'Naam', 'Debet/credit'],
      // The second cell is the open amount without its sign, and a sales invoice shows as C.
      rows: (office, options) =>
        transactionsIn(office).flatMap((head) =>
          linesOf(head).flatMap(({ type, open = '0.00', dim1, dim2 }) => {
            const wanted = allows(options, 'dim1', dim1.code) && allows(options, 'dim2', dim2?.code);
            if (type !== 'total' || open === '0.00' || !dim2 || !wanted) return [];
            const more = [dim2.code, dim2.name, open.startsWith('-') ? 'D' : 'C'];
            return { code: head.journal.reference ?? '', name: absAmount(open), more };
          }),
        ),
    },
    PRD: {
      options: { includeclosed: 'flag', includesystem: 'flag' },
      rows: ({ chart }, options) =>
        chart.periods
          .filter(({ status }) => status !== 'closed' || isOn(options, 'includeclosed'))
          .filter(({ number }) => (number !== 0 && number !== 55) || isOn(options, 'includesystem'))
          .map((period) => ({ code: formatPeriod(period), name: period.name ?? '' })),
    },
  }),
);
