import { childText, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { NO_SUCH_OFFICE, refusedRequest } from '../documents/echo.js';
import { currencyNamed } from '../office/currencies.js';
import type { Office } from '../office/office.js';
import { namedTag, shortName } from '../office/values.js';

export function listOffices(offices: readonly Office[]): Markup {
  const items = offices.map((office) => namedTag('office', office));
  return tag('offices', items, { result: 1 });
}

/** The vendor does not document this answer. The company has no reporting currency. */
export function readOffice(request: XmlNode, office: Office): Markup {
  const named = childText(request, 'office') ?? (office.variants.officeReadNeedsOffice ? '' : office.code);
  if (named !== office.code || childText(request, 'code') !== office.code) {
    return refusedRequest(request, NO_SUCH_OFFICE, office.variants);
  }
  const general = [
    namedTag('basecurrency', currencyNamed(office.currency)),
    tag('reportingcurrency', '', { name: '', shortname: '' }),
    tag('demo', 'False'),
  ];
  const names = [tag('code', office.code), tag('name', office.name), tag('shortname', shortName(office.name))];
  return tag('office', [...names, tag('general', general)], { status: 'active', result: 1 });
}
