import { formatPeriod, type PeriodRef } from '@crossledger/core';
import { element, optional, type XmlElement } from '@crossledger/wire';
import { z } from 'zod';

/** Other operators, such as `in`, end in a server fault. */
export type BrowseCriterion =
  | { readonly field: string; readonly operator: 'equal' | 'like'; readonly from: string }
  | { readonly field: string; readonly operator: 'between' | 'notbetween'; readonly from: string; readonly to: string };

/** A field is named in full (`fin.trs.line.dim1`), or without `fin.trs.`. */
export interface BrowseQuery<Field extends string = string> {
  /** Such as `030_3`. */
  readonly code: string;
  readonly columns: readonly Field[];
  /** A definition's defaults are not applied: without `head.status` equal to `normal`, drafts come too. */
  readonly criteria?: readonly BrowseCriterion[] | undefined;
}

const name = z.string().min(1);
const bound = z.string().max(40);
export const browseQuerySchema = z.strictObject({
  code: name,
  columns: z.array(name).min(1),
  criteria: z
    .array(
      z.discriminatedUnion('operator', [
        z.strictObject({ field: name, operator: z.enum(['equal', 'like']), from: bound }),
        z.strictObject({ field: name, operator: z.enum(['between', 'notbetween']), from: bound, to: bound }),
      ]),
    )
    .optional(),
});

export function fullName(field: string): string {
  return /^(head|line|mng)\./.test(field) ? `fin.trs.${field}` : field;
}

export function equal(field: string, from: string): BrowseCriterion {
  return { field, operator: 'equal', from };
}

export function between(field: string, from: string, to: string): BrowseCriterion {
  return { field, operator: 'between', from, to };
}

/** The criterion `normal` would leave out a transaction that someone has open, so statuses are sifted here. */
export const isBooked = (status: string | undefined): boolean => status?.toLowerCase() !== 'draft';

/** Both ends included. */
export interface PeriodRange {
  readonly from: PeriodRef;
  readonly to: PeriodRef;
}

export function inPeriods(range: PeriodRange | undefined): BrowseCriterion[] {
  return range ? [between('head.yearperiod', formatPeriod(range.from), formatPeriod(range.to))] : [];
}

function column(field: string, visible: boolean, criterion: BrowseCriterion | undefined): XmlElement {
  return element('column', [
    element('field', fullName(field)),
    element('visible', String(visible)),
    optional('operator', criterion?.operator),
    criterion && element('from', criterion.from),
    criterion && 'to' in criterion ? element('to', criterion.to) : undefined,
  ]);
}

export function columnsDocument({ code, columns, criteria = [] }: BrowseQuery): XmlElement {
  const onShown = columns.map((field) => criteria.find((one) => fullName(one.field) === fullName(field)));
  const shown = columns.map((field, i) => column(field, true, onShown[i]));
  const hidden = criteria.filter((one) => !onShown.includes(one)).map((one) => column(one.field, false, one));
  return element('columns', [...shown, ...hidden], { code, optimize: 'true' });
}
