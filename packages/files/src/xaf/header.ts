import type { Company } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { badFile, EXPORT_AGAIN, quoted } from '../refusals.js';
import { CURRENCY, DATE, Fields } from '../xml/fields.js';

export interface Header {
  readonly year: number;
  readonly company: Company;
}

/** `2023-2024` is named by its first year. A name that the dates rule out would put journals in another year's books. */
export function fiscalYear(pass: Pass, header: XmlElement | undefined, fields: Fields): number {
  const written = textOf(header, 'fiscalYear');
  const named = /[1-9]\d{3}/.exec(written ?? '')?.[0];
  const first = fields.optional(header, 'startDate', DATE)?.slice(0, 4);
  const last = fields.optional(header, 'endDate', DATE)?.slice(0, 4);
  if (named && (!first || !last || (first <= named && named <= last))) return Number(named);
  if (first === undefined || first < '1000') {
    throw badFile(`${pass.name} has no <header> with a <fiscalYear> or a <startDate>.`, EXPORT_AGAIN);
  }
  const problem = written ? `The fiscal year ${quoted(written)} does not fit the dates` : 'There is no fiscal year';
  pass.findings.add({
    code: 'fiscal-year',
    message: `${problem} in the header; ${first} is used, from the start date.`,
  });
  return Number(first);
}

export function readHeader(pass: Pass, root: XmlElement): Header {
  const header = child(root, 'header');
  const fields = new Fields(pass, 'the header');
  return {
    year: fiscalYear(pass, header, fields),
    company: compact({
      code: textOf(root, 'company', 'companyIdent') ?? textOf(root, 'company', 'Commercenr'),
      name: textOf(root, 'company', 'companyName'),
      currency: fields.optional(header, 'curCode', CURRENCY),
    }),
  };
}
